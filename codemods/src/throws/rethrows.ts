import { syntax, ts } from '@turnout/analysis';
import { isAboutNextLine } from '@turnout/analysis/edit/comments';
import type { Group } from '@turnout/analysis/edit/group';
import { indentationOf, span } from '@turnout/analysis/edit/parts';
import { Printer } from '@turnout/analysis/edit/printer';
import { hasOwnIdentity } from '@turnout/analysis/exceptions/identity';
import { type ErrorType, exceptionsIn, isSubclass } from '@turnout/analysis/exceptions/index';
import { residueOf } from '@turnout/analysis/exceptions/residue';
import { catcherOf, cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { isReassigned, localDeclaration, variableAt } from '@turnout/analysis/references/variables';
import type { Project } from '../engine/codemod.js';
import type { Round } from './bodies.js';
import type { Branch } from './branches.js';
import type { Candidate } from './candidates.js';
import type { Carried } from './errors.js';
import { ownComments } from './handler-printer.js';
import { subjectOf } from './moved-handlers.js';

/** The `throw error` that ends a `catch`, ahead of which some classes are returned as Errs. */
export interface Rethrow {
  readonly statement: ts.ThrowStatement;
  readonly errors: readonly Carried[];
}

/**
 * A function that returns a class as an Err should not also be seen to throw it. Finds each `catch`
 * of its own that gets such an error as an exception, and would throw it on.
 */
export function planRethrows(
  { fn, isAsync }: Candidate,
  returned: readonly Carried[],
  branches: readonly Branch[],
  { project, errors, travels, isDropped }: Round,
): Rethrow[] {
  const sema = project.semanticsOf(fn);
  // Without `async`, the Err would not be in the promise that its callers expect.
  const mayReturn = travels && returned.length > 0 && isAsync === syntax.isAsync(fn);
  const tries = mayReturn ? syntax.findOwn(fn.body, syntax.isTryCatch) : [];
  return tries.flatMap((each) => {
    const statement = each.catchClause.block.statements.at(-1);
    const subject = subjectOf(each);
    if (!statement || !ts.isThrowStatement(statement) || !subject) return [];
    const isPlain =
      variableAt(statement.expression, sema) === subject &&
      !isReassigned(subject, sema) &&
      !errors.of(statement) &&
      !catcherOf(statement) &&
      cleanUpsAt(statement, sema).every(({ kind }) => kind === 'finally') &&
      !branches.some((branch) => syntax.isInside(statement, branch.statement));
    if (!isPlain || isDropped(statement)) return [];
    const unhandled = (exceptionsIn(project).handlerAt(each.catchClause)?.arrivals ?? []).filter(
      ({ isHandled, type }) => isHandled === 'no' && errors.isExpected({ declared: type }),
    );
    if (unhandled.length === 0) return [];
    // An arm above may throw a class on already, and that `throw` becomes its Err.
    const last = residueOf(each.catchClause.block, subject, unhandled, project).at(-1);
    const thrownOn = last?.statement === statement ? last.errors : [];
    const known = returned.filter(
      ({ declared }) =>
        thrownOn.some(({ type }) => isSubclass(type, declared)) &&
        canTestFor(declared, statement, project),
    );
    const isCovered = ({ declared }: Carried, index: number): boolean =>
      known.some((base, at) =>
        base.declared === declared ? at < index : isSubclass(declared, base.declared),
      );
    const tested = known.filter((error, index) => !isCovered(error, index));
    return tested.length > 0
      ? { statement, errors: tested.map((it) => errors.instanceOf(it)) }
      : [];
  });
}

/** Whether the class's name stands for it here, and as a value, which a `new` or an `instanceof` in the file shows. */
function canTestFor(type: ErrorType, at: ts.Node, project: Project): boolean {
  const file = project.fileOf(at);
  if (!file || hasOwnIdentity(type)) return false;
  const { types } = exceptionsIn(project);
  const meant = localDeclaration(file, type.name, at);
  return identifiersNamed(type.name, file.source).some(
    (name) =>
      isUsedAsClass(name) &&
      types.named(name, file.sema) === type &&
      localDeclaration(file, type.name, name) === meant,
  );
}

function isUsedAsClass(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isNewExpression(parent)) return parent.expression === name;
  return syntax.isOperation(parent, ts.SyntaxKind.InstanceOfKeyword) && parent.right === name;
}

export function rewriteRethrow(group: Group, { statement, errors }: Rethrow): void {
  const printer = new Printer({ source: statement.getSourceFile() }, indentationOf(statement));
  const name = statement.expression.getText();
  const leave = printer.statement(`return ${group.importName('err', statement)}(${name})`);
  const arm = printer.style.alwaysBraces ? printer.block([leave]) : leave;
  const tests = errors.map(({ declared }) => `${name} instanceof ${declared.name}`);
  const guard = [`if (${tests.join(' || ')}) `, ...arm];
  const start = statement.getStart();
  const above = ownComments(statement)[0]?.start ?? start;
  const isTied = isAboutNextLine(statement.getSourceFile().text.slice(above, start));
  group.replace(span(statement, isTied ? above : start), ...guard, printer.newline);
}
