import { mayGiveNoJson } from '../../hosts/json.js';
import { type Semantics, syntax, ts } from '../../prelude.js';
import { writesTo } from '../../references/variables.js';
import { UNDEFINED } from '../../types/falsy.js';
import { isUntyped } from '../../types/shapes.js';
import { endsBare } from '../completion.js';
import {
  type AbstractValue,
  ANY_VALUE,
  containing,
  join,
  partOfValue,
  TRUTHY,
} from './abstract-value.js';
import type { ValueFlow } from './value-flow.js';

// Each function here answers the same question for one kind of expression: which falsy values can reach
// it without its type saying so?

const MISSING: AbstractValue = { is: UNDEFINED, holds: 0 };

export function hiddenInVariable(name: ts.Identifier, flow: ValueFlow): AbstractValue {
  const here = flow.codebase.semanticsOf(name);
  const symbol = here.resolveAlias(here.symbolOf(name));
  const variable = symbol?.valueDeclaration;
  if (!variable || !syntax.isVariable(variable) || !flow.codebase.fileOf(variable)) return TRUTHY;
  // Only a test can have given such a variable a type.
  if (
    isUntyped(here.typeOfSymbol(symbol)) &&
    (syntax.hasWrittenType(variable) || variable.initializer)
  )
    return TRUTHY;

  const assigned = flow.once(variable, () => {
    const sema = flow.codebase.semanticsOf(variable);
    const writes = syntax.isConstant(variable) ? [] : writesTo(variable, sema);
    return join(
      hiddenAtDeclaration(variable, flow),
      ...writes.map((each) => hiddenInWrite(each, flow)),
    );
  });
  return mayBeUnset(variable, name, flow) ? join(assigned, MISSING) : assigned;
}

export function hiddenInMember(access: ts.AccessExpression, flow: ValueFlow): AbstractValue {
  const member = accessedMember(access, flow.codebase.semanticsOf(access));
  return join(
    flow.unchecked(access),
    partOfValue(flow.valueOf(access.expression)),
    member ? TRUTHY : MISSING,
    member?.valueDeclaration ? hiddenInField(member.valueDeclaration, flow) : TRUTHY,
  );
}

export function hiddenInCall(call: ts.CallExpression, flow: ValueFlow): AbstractValue {
  const { codebase } = flow;
  const sema = codebase.semanticsOf(call);
  if (mayGiveNoJson(call, sema)) return MISSING;
  const callee = sema.calleeOf(call);
  if (!callee) return flow.unchecked(call);
  const isOurs = syntax.isCallable(callee) && codebase.fileOf(callee) !== undefined;
  const own = isOurs ? hiddenInResult(callee, flow) : flow.unchecked(call);
  const isPrimitive = callee.type !== undefined && PRIMITIVES.includes(callee.type.kind);
  if (isPrimitive && !isOurs) return TRUTHY;

  // What goes into a generic function, or into the generic object it belongs to, can come out.
  const isGeneric = callee.typeParameters !== undefined;
  const isOfGeneric = 'typeParameters' in callee.parent && callee.parent.typeParameters;
  const inputs = (isGeneric ? call.arguments : []).map((argument) =>
    syntax.isCallable(argument) ? hiddenInResult(argument, flow) : flow.hiddenIn(argument),
  );
  if ((isGeneric || isOfGeneric) && ts.isPropertyAccessExpression(call.expression)) {
    inputs.push(partOfValue(flow.valueOf(call.expression.expression)));
  }
  const passed = join(...inputs);
  const isBoxed = callee.type !== undefined && isContainer(callee.type);
  return join(own, isBoxed ? containing(passed.is | passed.holds) : passed);
}

const PRIMITIVES = [
  ts.SyntaxKind.StringKeyword,
  ts.SyntaxKind.NumberKeyword,
  ts.SyntaxKind.BooleanKeyword,
];

function isContainer(type: ts.TypeNode): boolean {
  if (ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type)) return true;
  return ts.isTypeReferenceNode(type) && /^(Promise|Map|Set|Array)$/.test(type.typeName.getText());
}

/** The declared property that is read; none for an index, which may find nothing. */
export function accessedMember(
  access: ts.AccessExpression,
  sema: Semantics,
): ts.Symbol | undefined {
  const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  if (ts.isElementAccessExpression(access) && !ts.isLiteralExpression(key)) return undefined;
  const owner = sema.typeOf(access.expression).getNonNullableType();
  return memberOf(owner, key, sema);
}

function memberOf(owner: ts.Type, key: ts.Node, sema: Semantics): ts.Symbol | undefined {
  if (ts.isPrivateIdentifier(key)) return sema.symbolOf(key);
  const name = ts.isIdentifier(key) || ts.isLiteralExpression(key) ? key.text : '';
  return sema.checker.getPropertyOfType(sema.checker.getApparentType(owner), name);
}

function hiddenInResult(fn: syntax.Callable, flow: ValueFlow): AbstractValue {
  if (fn.asteriskToken) return TRUTHY;
  return flow.once(fn, () => {
    const result = join(
      endsBare(fn, flow.codebase.semanticsOf(fn)) ? MISSING : TRUTHY,
      ...syntax.returnedExpressions(fn).map((expression) => flow.hiddenIn(expression)),
    );
    return syntax.isAsync(fn) ? containing(result.is | result.holds) : result;
  });
}

function hiddenAtDeclaration(
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  flow: ValueFlow,
): AbstractValue {
  const written = declaration.initializer && flow.hiddenIn(declaration.initializer);
  if (ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    return ts.isForOfStatement(loop)
      ? partOfValue(flow.valueOf(loop.expression))
      : (written ?? TRUTHY);
  }
  const given = ts.isParameter(declaration)
    ? hiddenInArguments(declaration, flow)
    : hiddenInElement(declaration, flow);
  return written ? join({ ...given, is: given.is & ~UNDEFINED }, written) : given;
}

function hiddenInArguments(parameter: ts.ParameterDeclaration, flow: ValueFlow): AbstractValue {
  const fn = parameter.parent;
  const index = fn.parameters.filter(({ name }) => name.getText() !== 'this').indexOf(parameter);
  const given = flow.callsOf(fn).map((call) => {
    if (call.arguments.slice(0, index + 1).some(ts.isSpreadElement)) return MISSING;
    const argument = call.arguments[index];
    return argument && !parameter.dotDotDotToken
      ? { is: flow.hiddenIn(argument).is, holds: 0 }
      : TRUTHY;
  });
  return given.reduce((all, each) => join(all, each), flow.unchecked(parameter));
}

function hiddenInElement(element: ts.BindingElement, flow: ValueFlow): AbstractValue {
  const sema = flow.codebase.semanticsOf(element);
  const pattern = element.parent;
  const whole = hiddenAtDeclaration(pattern.parent, flow);
  if (element.dotDotDotToken) return containing(whole.holds);
  const owner = sema.typeOf(pattern);
  const member = ts.isArrayBindingPattern(pattern)
    ? owner.getProperty(String(pattern.elements.indexOf(element)))
    : memberOf(owner, element.propertyName ?? element.name, sema);
  return join(flow.unchecked(element), partOfValue(whole), member ? TRUTHY : MISSING);
}

/** The checker proves a variable assigned only within its own function, and unless told not to. */
function mayBeUnset(variable: syntax.Variable, read: ts.Node, flow: ValueFlow): boolean {
  if (!ts.isVariableDeclaration(variable) || variable.initializer || syntax.isConstant(variable)) {
    return false;
  }
  return (
    variable.exclamationToken !== undefined ||
    flow.unchecked(variable).is !== 0 ||
    syntax.enclosingFunction(variable) !== syntax.enclosingFunction(read)
  );
}

function hiddenInWrite(target: ts.Node, flow: ValueFlow): AbstractValue {
  const { parent } = target;
  if (ts.isBinaryExpression(parent)) return flow.hiddenIn(parent.right);
  return syntax.isUnaryOperation(parent) ? TRUTHY : ANY_VALUE;
}

function hiddenInField(field: ts.Declaration, flow: ValueFlow): AbstractValue {
  if (!flow.codebase.fileOf(field)) return TRUTHY;
  if (ts.isGetAccessor(field) && syntax.isCallable(field)) return hiddenInResult(field, flow);
  if (!ts.isPropertyDeclaration(field)) return TRUTHY;
  return flow.once(field, () => {
    const name = field.name.getText();
    const writes = syntax
      .findAll(field.parent, ts.isPropertyAccessExpression)
      .filter((access) => access.name.text === name && syntax.isWritten(access));
    return join(
      field.initializer || writes.some(isInConstructor) ? TRUTHY : MISSING,
      field.initializer ? flow.hiddenIn(field.initializer) : TRUTHY,
      ...writes.map((target) => hiddenInWrite(target, flow)),
    );
  });
}

function isInConstructor(node: ts.Node): boolean {
  return syntax.enclosingFunction(node)?.kind === ts.SyntaxKind.Constructor;
}
