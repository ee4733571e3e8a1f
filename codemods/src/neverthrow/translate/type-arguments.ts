import { type Semantics, syntax, ts } from '@turnout/analysis';
import { commentTextOf } from '@turnout/analysis/edit/comments';
import type { Group, Part, Span } from '@turnout/analysis/edit/group';
import { keep, span } from '@turnout/analysis/edit/parts';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { isThenableType } from '@turnout/analysis/types/promises';
import { unionMembers } from '@turnout/analysis/types/shapes';
import { core } from '../api.js';
import { oldResultAt } from '../library.js';
import type { Translation, Writer } from './translation.js';

type Generic = ts.Node & { readonly typeArguments?: ts.NodeArray<ts.TypeNode> | undefined };
type Callback = ts.ArrowFunction | ts.FunctionExpression;

/** From `<` to `>`. */
function bracketsOf(node: Generic): Span | undefined {
  const list = node.typeArguments;
  if (!list) return undefined;
  const rest = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*>/.exec(
    node.getSourceFile().text.slice(list.end, node.end),
  );
  return span(node, list.pos - 1, list.end + (rest?.[0].length ?? 0));
}

function commentsAround(node: Generic): string {
  const brackets = bracketsOf(node);
  return brackets ? commentTextOf(brackets, ...(node.typeArguments ?? [])) : '';
}

export function dropTypeArguments(group: Group, node: Generic): void {
  const brackets = bracketsOf(node);
  if (brackets) group.replace(brackets, commentsAround(node));
}

/** Leaves only `kept` of the type arguments. */
export function keepOnlyTypeArgument(group: Group, node: Generic, kept: ts.TypeNode): void {
  const brackets = bracketsOf(node);
  if (brackets) group.replace(brackets, `<${commentsAround(node)}`, keep(kept), '>');
}

/** Whether the code still compiles without this type: it declares nothing and leaves nothing unused. */
export function isDispensable(type: ts.TypeNode): boolean {
  if (syntax.findAll(type, ts.isInferTypeNode).length) return false;
  const isDroppedToo = (use: ts.Node): boolean =>
    ts.findAncestor(use, (each) => {
      const { parent } = each;
      if (!parent || !ts.isTypeReferenceNode(parent)) return false;
      const index = ['Err', 'Ok'].indexOf(parent.typeName.getText());
      return parent.typeArguments?.[index] === each;
    }) !== undefined;
  return syntax.findAll(type, ts.isIdentifier).every((name) => {
    const parameters = ts.findAncestor(
      name,
      (each) =>
        (each as ts.SignatureDeclaration).typeParameters?.some(
          (one) => one.name.text === name.text,
        ) ?? false,
    );
    const uses = identifiersNamed(name.text, parameters ?? name.getSourceFile());
    const others = uses.filter((use) => use !== name && !isDroppedToo(use));
    const [only] = others;
    return others.length !== 1 || (only?.parent as ts.NamedDeclaration).name !== only;
  });
}

/**
 * Turnout's methods take the receiver as their first type argument, so `r.map<U>(f)` cannot stay.
 * The types move to the return type of an inline callback; any other callback has its own.
 */
export function moveTypeArguments(
  translation: Translation,
  call: ts.CallExpression,
  method: string,
): void {
  const brackets = bracketsOf(call);
  const types = call.typeArguments;
  if (!brackets || !types) return;
  const { sema } = translation.file;
  const callbacks = call.arguments.flatMap((argument, index) => {
    const fn = syntax.skipParentheses(argument);
    const isOpen = syntax.isInlineFunction(fn) && !fn.type;
    const own = method === 'match' ? [types[index] ?? types[0]] : [...types];
    const annotate = isOpen && writtenTargetOf(fn, method, own, sema);
    return annotate ? [{ fn, annotate }] : [];
  });

  translation.edit((writer) => {
    const parts: Part[] = [commentsAround(call)];
    let position = brackets.end;
    for (const { fn, annotate } of callbacks) {
      const { start, end, isBare } = parameterListOf(fn);
      const [open, close] = isBare ? ['(', '): '] : ['', ': '];
      parts.push(keep(span(call, position, start)), open, keep(span(call, start, end)), close);
      parts.push(...annotate(writer));
      position = end;
    }
    writer.group.replace(span(call, brackets.start, position), ...parts);
  });
}

function writtenTargetOf(
  fn: Callback,
  method: string,
  types: readonly (ts.TypeNode | undefined)[],
  sema: Semantics,
): ((writer: Writer) => Part[]) | undefined {
  const [first, second] = types;
  const returned = sema.returnTypeOf(fn);
  if (!first || !returned || !syntax.isCallable(fn)) return undefined;
  if (/^(map|mapErr|asyncMap|match)$/.test(method)) {
    const isPromise = syntax.isAsync(fn) || isThenableType(returned, sema) === 'yes';
    const awaited = isThenableType(sema.typeOf(first), sema) !== 'yes';
    return () => (isPromise && awaited ? ['Promise<', keep(first), '>'] : [keep(first)]);
  }
  const isThrough = /^(and|asyncAnd)Through$/.test(method);
  if (!isThrough && !/^(andThen|orElse|asyncAndThen)$/.test(method)) return undefined;
  if (!second && oldResultAt(sema.typeOf(first), sema)) return () => [keep(first)];
  const error = isThrough ? first : second;
  const kinds = new Set(unionMembers(returned).map((each) => oldResultAt(each, sema)?.kind));
  if (!error || kinds.has(undefined)) return undefined;
  const value = isThrough ? 'unknown' : keep(first);
  const target = core(kinds.has('result') ? 'Result' : 'AsyncResult');
  return (writer) => {
    const result = [`${writer.name(target, first)}<`, value, ', ', keep(error), '>'];
    return kinds.size > 1 ? [`${writer.name(core('Awaitable'), first)}<`, ...result, '>'] : result;
  };
}

function parameterListOf(fn: Callback): { start: number; end: number; isBare: boolean } {
  const close = syntax.closingParenthesisOf(fn);
  const start = close?.end ?? fn.parameters[0]?.getStart() ?? fn.parameters.pos;
  return { start, end: close?.end ?? fn.parameters.end, isBare: !close };
}
