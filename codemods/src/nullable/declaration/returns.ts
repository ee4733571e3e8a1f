import { ts } from '@turnout/analysis';
import { keep, span } from '../../engine/parts.js';
import { continuesStatement } from '../../layout/page.js';
import { ownReturns } from '../../syntax/functions.js';
import { appendStatement } from '../../syntax/statements.js';
import { replaceNode } from '../text.js';
import { canFallOff } from '../values/falling-off.js';
import type { TracedExit } from './candidate.js';
import { canAwait, type Exit } from './exits.js';
import { staysWrapped } from './unwrapped.js';
import { chain, type Job, wrap } from './wrapping.js';

/** Makes every way out of the function give an Option. `forwarded` exits give one already. */
export function rewriteReturns(job: Job, forwarded: ReadonlySet<Exit>): void {
  const { group } = job;
  const { fn, file, exits } = job.candidate;
  for (const exit of exits) rewriteExit(job, exit, forwarded.has(exit));
  for (const statement of ownReturns(fn)) {
    if (reliesOnLineBreak(statement)) group.replace(span(statement, statement.end), ';');
    if (statement.expression) continue;
    const keyword = span(statement, statement.getStart(), statement.getStart() + 'return'.length);
    group.replace(keyword, `return ${group.importName('none', statement)}`);
  }
  if (ts.isBlock(fn.body) && canFallOff(fn, file.checker)) {
    appendStatement(group, fn.body, `return ${group.importName('none', fn.body)}`, file.style);
  }
}

function rewriteExit(job: Job, exit: TracedExit, isForwarded: boolean): void {
  const { group, tracer, candidate } = job;
  if (exit.kind === 'empty') {
    replaceNode(group, exit.value, group.importName('none', exit.node));
  } else if (isForwarded || staysWrapped(exit, group, tracer)) {
    if (exit.empty) replaceNode(group, exit.node, keep(exit.value));
  } else if (exit.kind === 'promise' && !canAwait(exit, candidate.fn)) {
    chain(job, exit);
  } else {
    wrap(job, exit);
  }
}

/** A bare `return` ends at the line break, but `return none` would run on into a bracket. */
function reliesOnLineBreak(statement: ts.ReturnStatement): boolean {
  const { text } = statement.getSourceFile();
  return text[statement.end - 1] !== ';' && continuesStatement(text.slice(statement.end));
}
