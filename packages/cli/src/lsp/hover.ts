import { groupBy, type Semantics, syntax, ts } from '@turnout/analysis';
import { lineOf, wayOf } from '@turnout/analysis/exceptions/describe';
import { stepAt } from '@turnout/analysis/exceptions/facts';
import {
  exceptionsIn,
  nodesOnPath,
  oneOfEachType,
  type Thrown,
} from '@turnout/analysis/exceptions/index';
import { calleeOf } from '@turnout/analysis/exceptions/invocations';
import { codebaseOf } from '@turnout/analysis/references/codebase';
import {
  type ClientCapabilities,
  type Hover,
  MarkupKind,
  type Position,
} from 'vscode-languageserver';
import type { Editor } from './editor.js';
import type { AnalysedFile } from './session.js';

const HEADINGS: Record<Thrown['when'], string> = {
  thrown: 'Can throw',
  rejected: 'Can reject with',
  iterated: 'Can throw when iterated',
};

/** What the function or call at a position can throw. No evidence is no proof, so that shows nothing. */
export function hover(
  { open, source, sema }: AnalysedFile,
  position: Position,
  editor: Editor,
  client: ClientCapabilities,
): Hover | null {
  const offset = open.offsetAt(position);
  const node = syntax.nodeAt(source, offset);
  const word = wordAt(node, offset);
  const errors = word ? errorsAt(node, sema) : [];
  if (!word || errors.length === 0) return null;

  const formats = client.textDocument?.hover?.contentFormat;
  const kind = formats?.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
  const lineFor =
    kind === MarkupKind.Markdown ? (error: Thrown) => markdownOf(error, editor) : textOf;
  const sections = [...groupBy(errors, ({ when }) => [when])].map(([when, some]) =>
    [`${HEADINGS[when]}:`, ...oneOfEachType(some).map((error) => `- ${lineFor(error)}`)].join('\n'),
  );
  return {
    contents: { kind, value: sections.join('\n\n') },
    range: open.rangeOf(word.getStart(), word.end),
  };
}

/** A name, or a word such as `function`, `constructor`, `=>` and `new`. Not a blank or a comment. */
function wordAt(node: ts.Node, offset: number): ts.Node | undefined {
  if (ts.isToken(node)) return node;
  if (!syntax.isCallable(node) && !ts.isNewExpression(node)) return undefined;
  return node
    .getChildren()
    .find((each) => ts.isToken(each) && each.getStart() <= offset && offset < each.end);
}

function errorsAt(node: ts.Node, sema: Semantics): Thrown[] {
  const exceptions = exceptionsIn(codebaseOf(sema));
  // The way starts at the function, as it does for a call of it.
  const ofFunction = (fn: syntax.Callable): Thrown[] =>
    exceptions.ofFunction(fn).map((error) => ({ ...error, path: stepAt(fn, error.path) }));

  if (ts.isNewExpression(node)) return exceptions.ofCall(node);
  if (syntax.isCallable(node)) return ofFunction(node);
  if (ts.isModifier(node) || node.kind === ts.SyntaxKind.EqualsGreaterThanToken) {
    return syntax.isCallable(node.parent) ? ofFunction(node.parent) : [];
  }

  const member = syntax.asMember(node.parent);
  const named = syntax.withWrappers(member?.key === node ? member.node : node);
  const { parent } = named;
  if (syntax.isInvocation(parent) && calleeOf(parent) === named) return exceptions.ofCall(parent);

  if (!ts.isMemberName(node) && !ts.isStringLiteralLike(node)) return [];
  const declarations = sema.resolveAlias(sema.symbolOf(node))?.declarations ?? [];
  const functions = declarations.flatMap((each) => syntax.functionDeclaredBy(each) ?? []);
  const declared = functions.filter((fn) => fn.name === node);
  if (functions.length > 0) return (declared.length > 0 ? declared : functions).flatMap(ofFunction);

  // Such as `const save = wrap(() => …)`, or a function of a library that is passed by name.
  const value =
    ts.isVariableDeclaration(parent) && parent.name === node ? parent.initializer : named;
  const isFunction = value && sema.typeOf(value).getCallSignatures().length > 0;
  const isValue = value && ts.isExpression(value) && !ts.isPartOfTypeNode(value);
  return isFunction && isValue ? exceptions.ofCallback(value) : [];
}

function textOf(error: Thrown): string {
  const way = wayOf(error);
  return way === undefined ? error.type.name : `${error.type.name} (${way})`;
}

/** The way is a link to where the error starts. */
function markdownOf(error: Thrown, editor: Editor): string {
  const name = `\`${error.type.name.replaceAll('`', '')}\``;
  const way = wayOf(error);
  const origin = nodesOnPath(error.path).at(-1);
  if (way === undefined || !origin) return name;
  const target = `${editor.uriOf(origin.getSourceFile().fileName)}#L${lineOf(origin)}`;
  return `${name} ([${way.replace(/[\\`*_[\]<>&~$]/g, '\\$&').replace(/\s/g, ' ')}](<${target}>))`;
}
