import { hostHas } from '../hosts/registry.js';
import { reachable, syntax, ts } from '../prelude.js';
import { referencesToFunction, valueAround } from './calls.js';
import type { Codebase } from './codebase.js';
import { mentionsIn } from './mentions.js';
import { referencesTo, valuesOf, writesTo } from './variables.js';

// Follows a value back through the names that it has had. It misses a call that `callsOf` misses,
// and an element that is added to a list under another name.

/**
 * The expressions that the value may have started as. Where the trail is lost, the last name on it
 * is among them, and so is whatever it `stopsAt`.
 */
export function originsOf(
  expression: ts.Expression,
  codebase: Codebase,
  depth = 0,
  stopsAt?: (value: ts.Expression) => boolean,
): ts.Expression[] {
  const origins: ts.Expression[] = [];
  reachable([syntax.skipWrappers(expression)], (node) => {
    const earlier = stopsAt?.(node) ? undefined : stepBack(node, codebase, depth);
    if (!earlier?.length) origins.push(node);
    return earlier?.map(syntax.skipWrappers) ?? [];
  });
  return origins;
}

/** Every call of a function or `new` of a class. Undefined if it has any other use. */
export function directCallsOf(fn: ts.Node, codebase: Codebase): readonly syntax.Call[] | undefined {
  if (ts.isConstructorDeclaration(fn)) return constructionsOf(fn.parent, codebase);
  if (!syntax.isCallable(fn) || ts.isAccessor(fn)) return undefined;
  const immediate = syntax.isInlineFunction(fn) && syntax.callOf(fn);
  if (immediate) return [immediate];
  const { declarations, calls, otherUses } = referencesToFunction(fn, codebase);
  return syntax.namingDeclarationOf(fn) && declarations.length > 0 && otherUses.length === 0
    ? calls
    : undefined;
}

function constructionsOf(
  type: ts.ClassLikeDeclaration,
  codebase: Codebase,
): syntax.Call[] | undefined {
  if (!type.name || ts.getDecorators(type)) return undefined;
  const calls: syntax.Call[] = [];
  for (const mention of mentionsIn(codebase).of(type, type.name.text)) {
    const { parent } = valueAround(mention);
    if (ts.isNewExpression(parent) && syntax.isInside(mention, parent.expression))
      calls.push(parent);
    else if (ts.isImportOrExportSpecifier(parent) && parent.propertyName) return undefined;
    else if (ts.isHeritageClause(parent.parent ?? parent) || syntax.callTaking(mention))
      return undefined;
  }
  return calls;
}

/** How many lists within lists are looked into. */
const DEEPEST = 3;

function stepBack(
  node: ts.Expression,
  codebase: Codebase,
  depth: number,
): readonly ts.Expression[] | undefined {
  const branches = syntax.branchesOf(node);
  if (branches) return branches;
  if (ts.isAwaitExpression(node)) return [node.expression];
  const sema = codebase.semanticsOf(node);
  if (ts.isCallExpression(node)) {
    const callee = sema.calleeOf(node);
    const isOwn = callee && syntax.isCallable(callee) && codebase.fileOf(callee);
    return isOwn && !callee.asteriskToken ? syntax.returnedExpressions(callee) : undefined;
  }
  if (ts.isElementAccessExpression(node)) return elementsOf(node.expression, codebase, depth);
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;

  const [declaration, other] = valuesOf(sema.symbolOf(node), sema);
  if (!declaration || other || !codebase.fileOf(declaration)) return undefined;
  if (ts.isPropertyAssignment(declaration)) return [declaration.initializer];
  if (ts.isShorthandPropertyAssignment(declaration)) return [declaration.name];
  if (ts.isPropertySignature(declaration) && ts.isPropertyAccessExpression(node))
    return propertyOf(node, codebase, depth);
  if (ts.isExportAssignment(declaration)) return [declaration.expression];
  if (ts.isPropertyDeclaration(declaration)) return assignedToField(declaration, codebase);
  if (!syntax.isVariable(declaration) || ts.isBindingElement(declaration)) return undefined;
  const first = firstValuesOf(declaration, codebase, depth);
  const writes = syntax.isConstant(declaration)
    ? []
    : writesTo(declaration, codebase.semanticsOf(declaration));
  const later = assignedTo(writes);
  return first && later && [...first, ...later];
}

/** The member of each literal that the object may be. */
function propertyOf(
  { expression, name }: ts.PropertyAccessExpression,
  codebase: Codebase,
  depth: number,
): ts.Expression[] | undefined {
  if (depth > DEEPEST) return undefined;
  const values = originsOf(expression, codebase, depth + 1).map((origin) => {
    const members =
      ts.isObjectLiteralExpression(origin) && !origin.properties.some(ts.isSpreadAssignment)
        ? origin.properties
        : [];
    const member = members.find((each) => syntax.declaredNameOf(each) === name.text);
    return member && syntax.valueOfProperty(member)[0];
  });
  return values.every((each) => each !== undefined) ? values : undefined;
}

function assignedToField(
  field: ts.PropertyDeclaration,
  codebase: Codebase,
): ts.Expression[] | undefined {
  const mentions = mentionsIn(codebase);
  const writes = mentions
    .named(field.name.getText())
    .filter(
      (each) => syntax.isWritten(valueAround(each)) && mentions.resolve(each).includes(field),
    );
  const later = assignedTo(writes.map(valueAround));
  return later && [...(field.initializer ? [field.initializer] : []), ...later];
}

function assignedTo(targets: readonly ts.Node[]): ts.Expression[] | undefined {
  const writes = targets.map(({ parent }) => parent);
  const isPlain = (write: ts.Node): write is ts.BinaryExpression =>
    /^(\?\?|\|\|)?=$/.test(syntax.operatorOf(write) ?? '');
  return writes.every(isPlain) ? writes.map(({ right }) => right) : undefined;
}

function firstValuesOf(
  variable: ts.VariableDeclaration | ts.ParameterDeclaration,
  codebase: Codebase,
  depth: number,
): readonly ts.Expression[] | undefined {
  const own = variable.initializer ? [variable.initializer] : [];
  if (ts.isVariableDeclaration(variable)) {
    const loop = variable.parent.parent;
    return ts.isForOfStatement(loop) ? elementsOf(loop.expression, codebase, depth) : own;
  }
  const taker = syntax.callTaking(variable.parent);
  const iteration = taker && syntax.asMethodCall(taker);
  if (
    iteration &&
    hostHas('iteratingCall', iteration.name) &&
    variable.parent.parameters[0] === variable
  ) {
    return elementsOf(iteration.receiver, codebase, depth);
  }
  const calls = variable.dotDotDotToken ? undefined : directCallsOf(variable.parent, codebase);
  return calls && [...own, ...calls.flatMap((call) => syntax.argumentFor(variable, call) ?? [])];
}

/** What a list or a table holds, where it is written out. */
export function elementsOf(
  list: ts.Expression,
  codebase: Codebase,
  depth = 0,
): ts.Expression[] | undefined {
  if (depth > DEEPEST) return undefined;
  const parts = originsOf(list, codebase, depth + 1).map((origin) => {
    const values = ts.isCallExpression(origin) && syntax.calleePath(origin) === 'Object.values';
    if (values) return origin.arguments[0] && elementsOf(origin.arguments[0], codebase, depth + 1);
    if (isAddedTo(origin, codebase)) return undefined;
    if (ts.isArrayLiteralExpression(origin)) return origin.elements;
    return ts.isObjectLiteralExpression(origin)
      ? origin.properties.flatMap(syntax.valueOfProperty)
      : undefined;
  });
  return parts.every((each) => each !== undefined) ? parts.flat() : undefined;
}

function isAddedTo(list: ts.Expression, codebase: Codebase): boolean {
  const { parent } = syntax.withWrappers(list);
  const uses = syntax.isVariable(parent) ? referencesTo(parent, codebase.semanticsOf(list)) : [];
  return uses.some(
    (use) =>
      hostHas('growingCall', syntax.methodCallOn(use)?.name) ||
      (syntax.isAccess(use.parent) && syntax.isWritten(use.parent)),
  );
}
