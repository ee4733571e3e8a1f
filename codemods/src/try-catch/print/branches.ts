import { ts } from '@turnout/analysis';
import { identifiersNamed } from '../../engine/edit/names.js';
import { indentationOf } from '../../engine/parts.js';
import { habitsOf } from '../../layout/habits.js';
import type { Line, Page } from '../../layout/page.js';
import { canComplete } from '../../syntax/completion.js';
import { isFunctionWithBody } from '../../syntax/functions.js';
import { isWithin } from '../../syntax/walk.js';
import type { Site } from '../site.js';
import { standsInBlock } from '../surroundings.js';
import { type Arm, failureArm, successArm } from './arms.js';
import { type Attempt, attemptStatement, type Output } from './attempt.js';

/** The Result in a variable, and an `if` on it. The handler stays in the function it was in. */
export function printBranches(page: Page, attempt: Attempt): Output {
  const { site, split } = attempt;
  const result = attempt.resultName();
  const declare = `const ${result} = ${site.awaits ? 'await ' : ''}`;
  const success = successArm(attempt, result);
  const failure = failureArm(site, result);
  const isOk = `if (${result}.isOk())`;
  const isErr = `if (${result}.isErr())`;

  const branches = (): Line[] => {
    if (split.delivery.kind === 'maybe-return') {
      const isSome = `${failure?.exits ? '' : `${result}.isOk() && `}${result}.value.isSome()`;
      const returning = guard(page, site, `if (${isSome})`, {
        lines: (at) => [at.statement(`return ${result}.value.value`)],
        isSimple: true,
      });
      return failure ? [guard(page, site, isErr, failure), returning] : [returning];
    }
    if (!success)
      return [failure ? guard(page, site, isErr, failure) : page.statement(`void ${result}`)];
    if (!failure) return [guard(page, site, isOk, success)];
    if (failure.exits && canFlatten(site, success)) {
      return [guard(page, site, isErr, failure), ...success.lines(page)];
    }
    if (success.exits && canFlatten(site, failure)) {
      return [guard(page, site, isOk, success), ...failure.lines(page)];
    }
    const block = (arm: Arm): Line => page.block(arm.lines(page.deeper()));
    return [[isOk, ' ', ...block(success), beforeElse(page, site), 'else ', ...block(failure)]];
  };
  const { delivery } = split;
  const isUnreachable = delivery.kind === 'return' && !canComplete(site.handler);
  return {
    lines: [attemptStatement(page, attempt, [declare]), ...branches()],
    absorbed: [...(success?.absorbed ?? []), isUnreachable ? delivery.fallsInto : undefined],
  };
}

function guard(page: Page, site: Site, test: string, arm: Pick<Arm, 'lines' | 'isSimple'>): Line {
  const short = [test, ' ', ...page.stack(arm.lines(page))];
  const mayBeShort = arm.isSimple && !habitsOf(site.file.source).alwaysBraces;
  return mayBeShort && page.fits(short)
    ? short
    : [test, ' ', ...page.block(arm.lines(page.deeper()))];
}

/** Whether the arm's declarations can join the block around the `try` and clash with nothing. */
function canFlatten(site: Site, { declares, origin, needsBlock }: Arm): boolean {
  const { parent } = site.statement;
  const block = !ts.isSourceFile(parent) && sharesScope(parent.parent) ? parent.parent : parent;
  const scope = standsInBlock(site) ? block : site.statement;
  const isFree = (name: string): boolean =>
    identifiersNamed(name, scope).every((mention) => isWithin(mention, origin));
  return !needsBlock && declares.every(isFree);
}

/** A block cannot declare the name of its function's parameter or of its catch variable again. */
function sharesScope(node: ts.Node): boolean {
  return isFunctionWithBody(node) || ts.isCatchClause(node);
}

/** `else` starts a line where `catch` did. */
function beforeElse(page: Page, { statement, file }: Site): string {
  const { catchClause } = statement;
  const gap = file.source.text.slice(catchClause.pos, catchClause.getStart());
  return gap.includes('\n') && indentationOf(catchClause) === indentationOf(statement)
    ? page.newline
    : ' ';
}
