import { type Semantics, syntax, ts } from '@turnout/analysis';
import { isAboutNextLine } from '@turnout/analysis/edit/comments';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { type Line, Printer } from '@turnout/analysis/edit/printer';
import { TypeWriter } from '@turnout/analysis/edit/type-text';
import { effectsIn } from '@turnout/analysis/flow/effects';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { isReassigned } from '@turnout/analysis/references/variables';
import { isCallableType } from '@turnout/analysis/types/shapes';
import type { Project } from '../engine/codemod.js';
import type { Body } from './bodies.js';
import type { Candidate } from './candidates.js';
import type { ReturnTypes } from './return-type.js';

// A boundary that is split keeps its name, comment and signature, and calls a new function that has its body.

/** A parameter's inferred type that is longer than this is not written out. */
const LONGEST_TYPE = 40;

/** Whether it is a named function of its module, to which a call gives nothing but its arguments. */
export function takesOnlyArguments(fn: syntax.Callable): boolean {
  const isBound = (node: ts.Node): node is ts.Node =>
    node.kind === ts.SyntaxKind.ThisKeyword || ts.isMetaProperty(node);
  return (
    !!nameOf(fn) &&
    !fn.asteriskToken &&
    !fn.typeParameters &&
    !fn.parameters.some(({ name }) => name.getText() === 'this') &&
    (ts.isArrowFunction(fn) ||
      (!hasIdentifier(fn, 'arguments') && syntax.findAll(fn, isBound).length === 0))
  );
}

function nameOf(fn: syntax.Callable): string | undefined {
  if (ts.isFunctionDeclaration(fn)) return ts.isSourceFile(fn.parent) ? fn.name?.text : undefined;
  const { parent: variable } = fn;
  if (!ts.isArrowFunction(fn) || !syntax.isVariable(variable) || !syntax.isConstant(variable))
    return undefined;
  const { declarations, parent: statement } = variable.parent as ts.VariableDeclarationList;
  return declarations.length === 1 && ts.isSourceFile(statement.parent)
    ? variable.name.text
    : undefined;
}

/** Whether a comment on its signature turns a check off, which would be on again where the body goes. */
export function hasSuppression(fn: syntax.Callable): boolean {
  const { pos } = ts.isVariableDeclaration(fn.parent) ? fn.parent.parent.parent : fn;
  return isAboutNextLine(fn.getSourceFile().text.slice(pos, fn.body.getStart()));
}

/** Whether its body means the same in a function beside it, with types that can be written. */
export function canSplit(fn: syntax.Callable, project: Project): boolean {
  const sema = project.semanticsOf(fn);
  const canPass = (parameter: ts.ParameterDeclaration): boolean =>
    syntax.isVariable(parameter) &&
    !isReassigned(parameter, sema) &&
    !!(parameter.type ?? (fn.type && parameter.initializer));
  return (
    takesOnlyArguments(fn) &&
    ts.isBlock(fn.body) &&
    !syntax.isInJavaScript(fn) &&
    !syntax.statesType(fn.parent) &&
    (!fn.type ||
      (syntax.isAsync(fn)
        ? !!syntax.promisedTypeNode(fn.type)
        : !ts.isTypePredicateNode(fn.type))) &&
    syntax.directivesOf(fn).length === 0 &&
    syntax.varsIn(fn.body).length === 0 &&
    fn.parameters.every(canPass)
  );
}

/**
 * Ends the boundary after one call, and opens the new function just ahead of the body. Returns its
 * name. With other `calls` to serve, it takes the parameters as they are, defaults and all.
 */
export function splitOff(
  group: Group,
  body: Body,
  calls: readonly ts.CallExpression[],
  returnTypes: ReturnTypes,
  project: Project,
): string {
  const { file } = body;
  const candidate = body.candidate as Candidate;
  const { fn, isAsync } = candidate;
  const own = nameOf(fn) ?? '';
  const name = group.freshName(fn, `try${own.charAt(0).toUpperCase()}${own.slice(1)}`);
  const isShared = calls.length > 0;
  const used = fn.parameters.filter(
    (each) => isShared || hasIdentifier(fn.body, each.name.getText()),
  );
  const passed = used.map((each) => `${each.dotDotDotToken ? '...' : ''}${each.name.getText()}`);
  const parameters = used.map((each, index) => {
    const isLast = used.slice(index).every(({ questionToken }) => questionToken);
    return isShared || isLast ? [each.getText()] : declarationOf(each, own, group, project);
  });
  const returned = returnTypes.ofBody(group, body, candidate);
  const type = returned ? `: ${returned}` : '';

  const printer = new Printer(file, '');
  const result = `${name}(${passed.join(', ')})`;
  const call = printer.statement(`return ${isAsync ? `(await ${result})` : result}.orThrow()`);
  const exported = calls.some((each) => each.getSourceFile() !== file.source) ? 'export ' : '';
  const modifier = isAsync ? 'async ' : '';
  const [opening, closing] = ts.isArrowFunction(fn)
    ? [`${exported}const ${name} = ${modifier}(`, `)${type} => `]
    : [`${exported}${modifier}function ${name}(`, `)${type} `];
  const inOneLine = [opening, parameters.map((each) => printer.textOf(each)).join(', '), closing];
  const lines = printer.argumentLines(...parameters);
  // No comma may follow a rest parameter.
  const listed = used.at(-1)?.dotDotDotToken ? lines.with(-2, '') : lines;
  const isOneLine = used.length === 0 || printer.fits([...inOneLine, '{']);
  const head = isOneLine ? inOneLine : [opening, ...listed, closing];
  const end = ts.isArrowFunction(fn) ? file.style.semicolon : '';
  group.replace(span(fn, fn.body.getStart()), ...printer.block([call]), `${end}\n\n`, ...head);
  return name;
}

/** The parameter in the new function, which gets its value once the default has been applied. */
function declarationOf(
  parameter: ts.ParameterDeclaration,
  owner: string,
  group: Group,
  project: Project,
): Line {
  const { type, questionToken, initializer, dotDotDotToken, parent } = parameter;
  const name = `${dotDotDotToken ? '...' : ''}${parameter.name.getText()}`;
  if (type && !questionToken) return [`${name}: ${type.getText()}`];
  if (type) {
    const isLoose = ts.isFunctionOrConstructorTypeNode(type) || ts.isConditionalTypeNode(type);
    return [`${name}: ${isLoose ? `(${type.getText()})` : type.getText()} | undefined`];
  }
  const sema = project.semanticsOf(parameter);
  const inferred = new TypeWriter(project, sema, parent).write(sema.typeOf(parameter));
  if (inferred && inferred.key.length <= LONGEST_TYPE) return [`${name}: ${inferred.print(group)}`];
  const members = initializer && functionsGivenBy(initializer, sema);
  if (members) {
    const printer = new Printer({ source: parent.getSourceFile() }, '').deeper();
    const inOneLine = [`${name}: { ${members.join('; ')} }`];
    if (printer.fits([...inOneLine, ','])) return inOneLine;
    return [`${name}: `, ...printer.block(members.map((each) => printer.statement(each)))];
  }
  if (canRepeat(parameter, project)) return [parameter.getText()];
  return [
    `${name}: NonNullable<Parameters<typeof ${owner}>[${parent.parameters.indexOf(parameter)}]>`,
  ];
}

/** The members of the type of `{ load, save: write }`, if it only names functions. */
function functionsGivenBy(value: ts.Expression, sema: Semantics): string[] | undefined {
  if (!ts.isObjectLiteralExpression(value)) return undefined;
  const members = value.properties.flatMap((each) => {
    const given = ts.isPropertyAssignment(each) ? each.initializer : undefined;
    const named = ts.isShorthandPropertyAssignment(each) ? each.name : given;
    const isFunction =
      named && /^[\w$.]+$/.test(named.getText()) && isCallableType(sema.typeOf(named));
    return isFunction ? `${each.name?.getText()}: typeof ${named.getText()}` : [];
  });
  return members.length === value.properties.length ? members : undefined;
}

/** Whether its default may stand twice: it runs no code, and has none that an edit could change. */
export function canRepeat({ initializer }: ts.ParameterDeclaration, project: Project): boolean {
  const acts = (node: ts.Node): node is ts.Node =>
    ts.isCallLikeExpression(node) ||
    ts.isFunctionLike(node) ||
    ts.isTemplateLiteral(node) ||
    (ts.isPropertyAccessExpression(node) && effectsIn(project).isGetter(node)) ||
    syntax.isWritten(node);
  return !initializer || syntax.findAll(initializer, acts).length === 0;
}
