import { syntax, ts } from '@turnout/analysis';
import { canComplete } from '@turnout/analysis/flow/completion';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { referencesTo, variableAt } from '@turnout/analysis/references/variables';
import { isAny } from '@turnout/analysis/types/shapes';
import { isFixed } from './movable.js';
import { canReturn } from './obstacles.js';
import { standsInBlock, type TrySite } from './site.js';

/** A `let` right above the `try`, which can become a `const` declared where its value is known. */
export type Forward = syntax.Variable & ts.VariableDeclaration;

export interface HandedOut {
  readonly variable: Forward;
  /** Becomes the declaration. Without one, the whole `let` statement moves into the closure. */
  readonly assignment?: syntax.Assignment;
}

/** The declaration of `targets`, the only mentions of the variable in the `try`, if it can merge. */
export function forwardOf(site: TrySite, targets: readonly ts.Expression[]): Forward | undefined {
  const variable = forwardsOf(site).at(-1);
  const [target] = targets;
  if (!variable || !target || variableAt(target, site.sema) !== variable) return undefined;
  return canMerge(site, variable, (use) => targets.includes(use)) ? variable : undefined;
}

/**
 * The variables that the body sets for the code after it, where a failure never reaches that code.
 * The closure declares them and returns them together.
 */
export function handedOutBy(site: TrySite): HandedOut[] {
  const { body, handler, sema } = site;
  if (canComplete(handler)) return [];
  const handed: Required<HandedOut>[] = [];
  for (const variable of forwardsOf(site).reverse()) {
    const uses = referencesTo(variable, sema);
    const [first] = uses;
    const assignment = body.statements
      .filter(syntax.isAssignment)
      .find(({ expression }) => expression.left === first);
    if (!assignment || variable.initializer || variable.name.text === 'then') break;
    const isAllowed = (use: ts.Identifier): boolean =>
      use === first ||
      (use.pos >= assignment.end && syntax.isInside(use, body) && isPlainRead(site, use));
    if (uses.every((use) => syntax.isInside(use, body)) || !canMerge(site, variable, isAllowed))
      break;
    handed.unshift({ variable, assignment });
  }
  const [only, another] = handed;
  if (!only || another) return handed;
  const isJustTheValue = only.assignment === body.statements.at(-1);
  return isJustTheValue || !canReturn(site, only.assignment.expression.right) ? [] : handed;
}

/** The same for variables that are set in any other way, such as by a pattern or in branches. */
export function movedInBy(site: TrySite): HandedOut[] {
  if (canComplete(site.handler) || !standsInBlock(site)) return [];
  const lists = syntax
    .statementsBefore(site.statement)
    .map((statement) =>
      ts.isVariableStatement(statement) && !statement.modifiers
        ? statement.declarationList.declarations
        : undefined,
    );
  const start = lists.findLastIndex((list) => !list?.every((each) => canMoveIn(site, each))) + 1;
  const variables = lists.slice(start).flat() as Forward[];
  const [only, another] = variables;
  if (only && !another && !canReturn(site, only.name)) return [];
  return variables.map((variable) => ({ variable }));
}

function canMoveIn(site: TrySite, variable: ts.VariableDeclaration): boolean {
  const { body, owner, sema } = site;
  if (!syntax.isVariable(variable) || !isForward(variable) || variable.name.text === 'then')
    return false;
  if (variable.initializer && !isFixed(site, variable.initializer)) return false;
  if (syntax.namesDeclaredBy(body.statements).some((name) => hasIdentifier(variable, name)))
    return false;
  const uses = referencesTo(variable, sema);
  // A callback could still write to the closure's variable after its value was handed out.
  const isAllowed = (use: ts.Identifier): boolean =>
    syntax.isInside(use, body) &&
    (!syntax.isWritten(use) || syntax.enclosingFunction(use) === owner);
  return (
    uses.some(syntax.isWritten) &&
    uses.some((use) => !syntax.isInside(use, body)) &&
    canMerge(site, variable, isAllowed)
  );
}

export function statementOfForward(variable: Forward): ts.Node {
  return variable.parent.parent;
}

/** The unbroken run of `let` statements above the `try`. */
function forwardsOf(site: TrySite): Forward[] {
  if (!standsInBlock(site)) return [];
  const variables = syntax.statementsBefore(site.statement).map(syntax.soleVariable);
  const start = variables.findLastIndex((variable) => !variable || !isForward(variable)) + 1;
  return variables.slice(start) as Forward[];
}

function isForward(variable: syntax.Variable): variable is Forward {
  const isLet = (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Let;
  return isLet && !ts.getJSDocCommentsAndTags(variable).length;
}

function canMerge(
  site: TrySite,
  variable: Forward,
  isAllowedInside: (use: ts.Identifier) => boolean,
): boolean {
  const { statement, sema } = site;
  const uses = referencesTo(variable, sema);
  const isAllowed = (use: ts.Identifier): boolean =>
    syntax.isInside(use, statement)
      ? isAllowedInside(use)
      : use.pos >= statement.end && isPlainRead(site, use);
  // Without `noImplicitAny`, `let x;` is an `any`, and later code may lean on that.
  const staysAny = (use: ts.Identifier): boolean =>
    use.pos >= statement.end && isAny(sema.typeOf(use));
  return uses.every(isAllowed) && !(site.isChecked && !variable.type && uses.some(staysAny));
}

/** A hoisted function could read the variable before its new declaration has run. */
function isPlainRead({ owner }: TrySite, use: ts.Identifier): boolean {
  for (
    let fn = syntax.enclosingFunction(use);
    fn && fn !== owner;
    fn = syntax.enclosingFunction(fn)
  ) {
    if (ts.isFunctionDeclaration(fn)) return false;
  }
  return !syntax.isWritten(use) && !ts.isExportSpecifier(use.parent);
}
