import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { Printer } from '@turnout/analysis/edit/printer';
import { TypeWriter } from '@turnout/analysis/edit/type-text';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { isReassigned } from '@turnout/analysis/references/variables';
import type { Project } from '../engine/codemod.js';
import type { Body } from './bodies.js';
import type { ReturnTypes } from './return-type.js';

// A boundary that is split keeps its name, comment and signature, and calls a new function that has its body.

/** A parameter's inferred type that is longer than this is asked of the boundary. */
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
    (!fn.type || !!syntax.promisedTypeNode(fn.type)) &&
    syntax.directivesOf(fn).length === 0 &&
    syntax.varsIn(fn.body).length === 0 &&
    fn.parameters.every(canPass)
  );
}

/** Ends the boundary after one call, and opens the new function just ahead of the body. */
export function splitOff(
  group: Group,
  body: Body,
  returnTypes: ReturnTypes,
  project: Project,
): void {
  const { file } = body;
  const fn = body.owner as syntax.Callable;
  const own = nameOf(fn) ?? '';
  const name = group.freshName(fn, `try${own.charAt(0).toUpperCase()}${own.slice(1)}`);
  const used = fn.parameters.filter((each) => hasIdentifier(fn.body, each.name.getText()));
  const passed = used.map((each) => `${each.dotDotDotToken ? '...' : ''}${each.name.getText()}`);
  const parameters = used.map((each, index) => {
    const isLast = used.slice(index).every(({ questionToken }) => questionToken);
    if (isLast) return `${passed[index]}?: ${each.type?.getText()}`;
    return `${passed[index]}: ${typeOf(each, own, group, project)}`;
  });
  const value = fn.type && syntax.promisedTypeNode(fn.type);
  const type = value ? `: Promise<${returnTypes.ofBody(group, body, value)}>` : '';

  const printer = new Printer(file, '');
  const call = printer.statement(`return (await ${name}(${passed.join(', ')})).orThrow()`);
  const [opening, closing] = ts.isArrowFunction(fn)
    ? [`const ${name} = async (`, `)${type} => `]
    : [`async function ${name}(`, `)${type} `];
  const inOneLine = [opening, parameters.join(', '), closing];
  const lines = printer.argumentLines(...parameters.map((each) => [each]));
  // No comma may follow a rest parameter.
  const listed = used.at(-1)?.dotDotDotToken ? lines.with(-2, '') : lines;
  const head = printer.fits([...inOneLine, '{']) ? inOneLine : [opening, ...listed, closing];
  const end = ts.isArrowFunction(fn) ? file.style.semicolon : '';
  group.replace(span(fn, fn.body.getStart()), ...printer.block([call]), `${end}\n\n`, ...head);
}

/** What the parameter holds once its default has been applied. */
function typeOf(
  parameter: ts.ParameterDeclaration,
  owner: string,
  group: Group,
  project: Project,
): string {
  const { type, questionToken, parent } = parameter;
  if (type && !questionToken) return type.getText();
  const sema = project.semanticsOf(parameter);
  const inferred = new TypeWriter(project, sema, parent).write(sema.typeOf(parameter));
  if (inferred && inferred.key.length <= LONGEST_TYPE) return inferred.print(group);
  const declared = `Parameters<typeof ${owner}>[${parent.parameters.indexOf(parameter)}]`;
  return questionToken ? declared : `NonNullable<${declared}>`;
}
