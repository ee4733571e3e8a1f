// Each function here answers the same question for one kind of expression: which blanks can reach
// it without its type saying so?
import { ts } from '@turnout/analysis';
import { variableOf } from '../../syntax/effects.js';
import {
  enclosingFunction,
  type FunctionWithBody,
  isAsync,
  isFunctionWithBody,
  returnedExpressions,
} from '../../syntax/functions.js';
import { findAll } from '../../syntax/walk.js';
import {
  isConstant,
  isVariable,
  isWritten,
  referencesTo,
  type Variable,
} from '../../syntax/variables.js';
import { isUntyped } from '../../syntax/types.js';
import { UNDEFINED } from './blanks.js';
import { endsBare } from './falling-off.js';
import { mayGiveNoJson } from './known-calls.js';
import type { Tracer } from './tracer.js';
import { ANY_VALUE, containing, merge, partOf, SOLID, type Value } from './value.js';

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

const MISSING: Value = { is: UNDEFINED, holds: 0 };

export function liesOfVariable(name: ts.Identifier, tracer: Tracer): Value {
  const here = tracer.project.checkerOf(name);
  const local = variableOf(name, here);
  const symbol = local && local.flags & ts.SymbolFlags.Alias ? here.getAliasedSymbol(local) : local;
  const variable = symbol?.valueDeclaration;
  if (!variable || !isVariable(variable) || !tracer.project.fileOf(variable)) return SOLID;
  // Only a test can have given such a variable a type.
  if (isUntyped(here.getTypeOfSymbol(symbol)) && (hasWrittenType(variable) || variable.initializer))
    return SOLID;

  const assigned = tracer.once(variable, () => {
    const checker = tracer.project.checkerOf(variable);
    const writes = isConstant(variable) ? [] : referencesTo(variable, checker).filter(isWritten);
    return merge(liesAtBirth(variable, tracer), ...writes.map((each) => liesOfWrite(each, tracer)));
  });
  return mayBeUnset(variable, name, tracer) ? merge(assigned, MISSING) : assigned;
}

export function hasWrittenType(variable: Variable): boolean {
  return (
    !ts.isBindingElement(variable) && (variable.type ?? ts.getJSDocType(variable)) !== undefined
  );
}

export function liesOfMember(access: Access, tracer: Tracer): Value {
  const member = accessedMember(access, tracer.project.checkerOf(access));
  return merge(
    tracer.unchecked(access),
    partOf(tracer.valueOf(access.expression)),
    member ? SOLID : MISSING,
    member?.valueDeclaration ? liesOfField(member.valueDeclaration, tracer) : SOLID,
  );
}

export function liesOfCall(call: ts.CallExpression, tracer: Tracer): Value {
  const { project } = tracer;
  const checker = project.checkerOf(call);
  if (mayGiveNoJson(call, checker)) return MISSING;
  const callee = checker.getResolvedSignature(call)?.declaration;
  if (!callee || ts.isJSDocSignature(callee)) return tracer.unchecked(call);
  const isOurs = isFunctionWithBody(callee) && project.fileOf(callee) !== undefined;
  const own = isOurs ? liesOfResult(callee, tracer) : tracer.unchecked(call);
  const isPrimitive = callee.type !== undefined && PRIMITIVES.includes(callee.type.kind);
  if (isPrimitive && !isOurs) return SOLID;

  // What goes into a generic function, or into the generic object it belongs to, can come out.
  const isGeneric = callee.typeParameters !== undefined;
  const isOfGeneric = 'typeParameters' in callee.parent && callee.parent.typeParameters;
  const inputs = (isGeneric ? call.arguments : []).map((argument) =>
    isFunctionWithBody(argument) ? liesOfResult(argument, tracer) : tracer.liesOf(argument),
  );
  if ((isGeneric || isOfGeneric) && ts.isPropertyAccessExpression(call.expression)) {
    inputs.push(partOf(tracer.valueOf(call.expression.expression)));
  }
  const passed = merge(...inputs);
  const isBoxed = callee.type !== undefined && isContainer(callee.type);
  return merge(own, isBoxed ? containing(passed.is | passed.holds) : passed);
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
export function accessedMember(access: Access, checker: ts.TypeChecker): ts.Symbol | undefined {
  const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  if (ts.isElementAccessExpression(access) && !ts.isLiteralExpression(key)) return undefined;
  const owner = checker.getNonNullableType(checker.getTypeAtLocation(access.expression));
  return memberOf(owner, key, checker);
}

function memberOf(owner: ts.Type, key: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  if (ts.isPrivateIdentifier(key)) return checker.getSymbolAtLocation(key);
  const name = ts.isIdentifier(key) || ts.isLiteralExpression(key) ? key.text : '';
  return checker.getPropertyOfType(checker.getApparentType(owner), name);
}

function liesOfResult(fn: FunctionWithBody, tracer: Tracer): Value {
  if (fn.asteriskToken) return SOLID;
  return tracer.once(fn, () => {
    const result = merge(
      endsBare(fn, tracer.project.checkerOf(fn)) ? MISSING : SOLID,
      ...returnedExpressions(fn).map((expression) => tracer.liesOf(expression)),
    );
    return isAsync(fn) ? containing(result.is | result.holds) : result;
  });
}

function liesAtBirth(
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  tracer: Tracer,
): Value {
  const written = declaration.initializer && tracer.liesOf(declaration.initializer);
  if (ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    return ts.isForOfStatement(loop) ? partOf(tracer.valueOf(loop.expression)) : (written ?? SOLID);
  }
  const given = ts.isParameter(declaration)
    ? liesOfArguments(declaration, tracer)
    : liesOfElement(declaration, tracer);
  return written ? merge({ ...given, is: given.is & ~UNDEFINED }, written) : given;
}

function liesOfArguments(parameter: ts.ParameterDeclaration, tracer: Tracer): Value {
  const fn = parameter.parent;
  const index = fn.parameters.filter(({ name }) => name.getText() !== 'this').indexOf(parameter);
  const given = tracer.callsOf(fn).map((call) => {
    if (call.arguments.slice(0, index + 1).some(ts.isSpreadElement)) return MISSING;
    const argument = call.arguments[index];
    return argument && !parameter.dotDotDotToken
      ? { is: tracer.liesOf(argument).is, holds: 0 }
      : SOLID;
  });
  return given.reduce((all, each) => merge(all, each), tracer.unchecked(parameter));
}

function liesOfElement(element: ts.BindingElement, tracer: Tracer): Value {
  const checker = tracer.project.checkerOf(element);
  const pattern = element.parent;
  const whole = liesAtBirth(pattern.parent, tracer);
  if (element.dotDotDotToken) return containing(whole.holds);
  const owner = checker.getTypeAtLocation(pattern);
  const member = ts.isArrayBindingPattern(pattern)
    ? owner.getProperty(String(pattern.elements.indexOf(element)))
    : memberOf(owner, element.propertyName ?? element.name, checker);
  return merge(tracer.unchecked(element), partOf(whole), member ? SOLID : MISSING);
}

/** The checker proves a variable assigned only within its own function, and unless told not to. */
function mayBeUnset(variable: Variable, read: ts.Node, tracer: Tracer): boolean {
  if (!ts.isVariableDeclaration(variable) || variable.initializer || isConstant(variable)) {
    return false;
  }
  return (
    variable.exclamationToken !== undefined ||
    tracer.unchecked(variable).is !== 0 ||
    enclosingFunction(variable) !== enclosingFunction(read)
  );
}

function liesOfWrite(target: ts.Node, tracer: Tracer): Value {
  const { parent } = target;
  if (ts.isBinaryExpression(parent)) return tracer.liesOf(parent.right);
  return ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)
    ? SOLID
    : ANY_VALUE;
}

function liesOfField(field: ts.Declaration, tracer: Tracer): Value {
  if (!tracer.project.fileOf(field)) return SOLID;
  if (ts.isGetAccessor(field) && isFunctionWithBody(field)) return liesOfResult(field, tracer);
  if (!ts.isPropertyDeclaration(field)) return SOLID;
  return tracer.once(field, () => {
    const name = field.name.getText();
    const writes = findAll(field.parent, ts.isPropertyAccessExpression).filter(
      (access) => access.name.text === name && isWritten(access),
    );
    return merge(
      field.initializer || writes.some(isInConstructor) ? SOLID : MISSING,
      field.initializer ? tracer.liesOf(field.initializer) : SOLID,
      ...writes.map((target) => liesOfWrite(target, tracer)),
    );
  });
}

function isInConstructor(node: ts.Node): boolean {
  return enclosingFunction(node)?.kind === ts.SyntaxKind.Constructor;
}
