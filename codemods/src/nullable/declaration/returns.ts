import { syntax, ts } from '@turnout/analysis';
import { appendStatement } from '@turnout/analysis/edit/fragments';
import { keep, span } from '@turnout/analysis/edit/parts';
import { canFallOff } from '@turnout/analysis/flow/completion';
import { replaceNode } from '../text.js';
import type { TracedExit } from './candidate.js';
import { canAwait, type Exit } from './exits.js';
import { staysWrapped } from './unwrapped.js';
import { chain, type Job, wrap } from './wrapping.js';

/** Makes every way out of the function give an Option. `forwarded` exits give one already. */
export function rewriteReturns(job: Job, forwarded: ReadonlySet<Exit>): void {
  const { group } = job;
  const { fn, file, exits } = job.candidate;
  for (const exit of exits) rewriteExit(job, exit, forwarded.has(exit));
  for (const statement of syntax.ownReturns(fn)) {
    if (syntax.isOpenToNextLine(statement)) group.replace(span(statement, statement.end), ';');
    if (statement.expression) continue;
    const keyword = span(statement, statement.getStart(), statement.getStart() + 'return'.length);
    group.replace(keyword, `return ${group.importName('none', statement)}`);
  }
  if (ts.isBlock(fn.body) && canFallOff(fn, file.sema)) {
    appendStatement(group, fn.body, `return ${group.importName('none', fn.body)}`, file.style);
  }
}

function rewriteExit(job: Job, exit: TracedExit, isForwarded: boolean): void {
  const { group, flow, candidate } = job;
  if (exit.kind === 'empty') {
    replaceNode(group, exit.value, group.importName('none', exit.node));
  } else if (isForwarded || staysWrapped(exit, group, flow)) {
    if (exit.empty) replaceNode(group, exit.node, keep(exit.value));
  } else if (exit.kind === 'promise' && !canAwait(exit, candidate.fn, candidate.file.sema)) {
    chain(job, exit);
  } else {
    wrap(job, exit);
  }
}
