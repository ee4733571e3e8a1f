import { syntax, ts } from '@turnout/analysis';
import { indentationOf } from '@turnout/analysis/edit/parts';
import type { Line, Printer } from '@turnout/analysis/edit/printer';
import { styleOf } from '@turnout/analysis/edit/style';
import { canComplete } from '@turnout/analysis/flow/completion';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { soleErrorClassOf } from '../error-class.js';
import { standsInBlock, type TrySite } from '../site.js';
import { type Arm, failureArm, successArm } from './arms.js';
import { attemptStatement, type TryConversion, type Printed } from './attempt.js';

/** The Result in a variable, and an `if` on it. The handler stays in the function it was in. */
export function printBranches(printer: Printer, attempt: TryConversion): Printed {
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
      const returning = guard(printer, site, `if (${isSome})`, {
        lines: (at) => [at.statement(`return ${result}.value.value`)],
        isSimple: true,
      });
      return failure ? [guard(printer, site, isErr, failure), returning] : [returning];
    }
    if (!success)
      return [
        failure ? guard(printer, site, isErr, failure) : printer.statement(`${result}.ignore()`),
      ];
    if (!failure) return [guard(printer, site, isOk, success)];
    if (failure.exits && canFlatten(site, success)) {
      return [guard(printer, site, isErr, failure), ...success.lines(printer)];
    }
    if (success.exits && canFlatten(site, failure)) {
      return [guard(printer, site, isOk, success), ...failure.lines(printer)];
    }
    const block = (arm: Arm): Line => printer.block(arm.lines(printer.deeper()));
    return [[isOk, ' ', ...block(success), beforeElse(printer, site), 'else ', ...block(failure)]];
  };
  const { delivery } = split;
  const isUnreachable = delivery.kind === 'return' && !canComplete(site.handler);
  return {
    lines: [
      attemptStatement(printer, attempt, [declare], [], soleErrorClassOf(site)),
      ...branches(),
    ],
    absorbed: [...(success?.absorbed ?? []), isUnreachable ? delivery.fallsInto : undefined],
  };
}

function guard(
  printer: Printer,
  site: TrySite,
  test: string,
  arm: Pick<Arm, 'lines' | 'isSimple'>,
): Line {
  const short = [test, ' ', ...printer.stack(arm.lines(printer))];
  const mayBeShort = arm.isSimple && !styleOf(site.file.source).alwaysBraces;
  return mayBeShort && printer.fits(short)
    ? short
    : [test, ' ', ...printer.block(arm.lines(printer.deeper()))];
}

/** Whether the arm's declarations can join the block around the `try` and clash with nothing. */
function canFlatten(site: TrySite, { declares, origin, needsBlock }: Arm): boolean {
  const { parent } = site.statement;
  const block = !ts.isSourceFile(parent) && sharesScope(parent.parent) ? parent.parent : parent;
  const scope = standsInBlock(site) ? block : site.statement;
  const isFree = (name: string): boolean =>
    identifiersNamed(name, scope).every((mention) => syntax.isInside(mention, origin));
  return !needsBlock && declares.every(isFree);
}

/** A block cannot declare the name of its function's parameter or of its catch variable again. */
function sharesScope(node: ts.Node): boolean {
  return syntax.isCallable(node) || ts.isCatchClause(node);
}

/** `else` starts a line where `catch` did. */
function beforeElse(printer: Printer, { statement, file }: TrySite): string {
  const { catchClause } = statement;
  const gap = file.source.text.slice(catchClause.pos, catchClause.getStart());
  return gap.includes('\n') && indentationOf(catchClause) === indentationOf(statement)
    ? printer.newline
    : ' ';
}
