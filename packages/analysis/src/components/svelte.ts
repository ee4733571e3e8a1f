import { syntax, ts } from '../prelude.js';
import { namesSpelledIn, topLevelNames } from './scripts.js';
import { ATTRIBUTES, LISTENER_ATTRIBUTE, ModuleWriter, SHOW, type TemplateNode } from './writer.js';

/** A node of svelte-eslint-parser, with the fields that any of its kinds is read by here. */
export interface SvelteNode extends TemplateNode {
  readonly kind?: string;
  readonly name?: string | SvelteNode;
  readonly body?: readonly SvelteNode[];
  readonly children?: readonly SvelteNode[];
  readonly startTag?: { readonly attributes: readonly SvelteNode[] };
  readonly key?: (SvelteNode & { readonly name?: string | SvelteNode }) | null;
  readonly value?: SvelteNode | readonly SvelteNode[] | null;
  readonly declarations?: readonly SvelteNode[];
  readonly params?: readonly SvelteNode[];
  readonly id?: SvelteNode;
  readonly expression?: SvelteNode | null;
  readonly expressions?: readonly SvelteNode[];
  readonly argument?: SvelteNode;
  readonly context?: SvelteNode | null;
  readonly index?: SvelteNode | null;
  readonly error?: SvelteNode | null;
  readonly else?: SvelteNode | null;
  readonly pending?: SvelteNode | null;
  readonly then?: SvelteNode | null;
  readonly catch?: SvelteNode | null;
}

// The mention of the package brings the runes into scope.
const HELPERS = `
type $$Svelte = typeof import('svelte');
declare function $$kept<T>(promise: T): { promise: T };
declare function $$awaited<T>(promise: T): Awaited<T>;
type $$Stored<Store> = Store extends { subscribe(run: (value: infer Value) => void, ...rest: any[]): any } ? Value : any;
`;
const RUNE = /^(state|derived|effect|props|bindable|inspect|host)$/;

export function writeSvelte(
  component: string,
  scripts: ts.SourceFile,
  program: SvelteNode,
): ModuleWriter {
  const out = new ModuleWriter(component, scripts.text);
  const declared = topLevelNames(scripts);
  out.write(HELPERS);
  for (const name of declared.filter((each) => !RUNE.test(each))) {
    if (namesSpelledIn(component, [`$${name}`]).length > 0)
      out.write(`declare var $${name}: $$Stored<typeof ${name}>;\n`);
  }
  // `$: total = …` declares what it assigns to.
  for (const { statement } of scripts.statements.filter(ts.isLabeledStatement)) {
    const value = ts.isExpressionStatement(statement)
      ? syntax.skipParentheses(statement.expression)
      : undefined;
    if (
      !value ||
      !syntax.isOperation(value, ts.SyntaxKind.EqualsToken) ||
      syntax.isAccess(value.left)
    )
      continue;
    const isNew = ({ text }: ts.Identifier): boolean => !declared.includes(text.replace(/^\$/, ''));
    const isPattern = syntax.findAll(value.left, syntax.isAccess).length === 0;
    if (isPattern && syntax.findAll(value.left, ts.isIdentifier).every(isNew))
      out.write(`var ${value.getText()};\n`);
  }
  out.write('async function $$template() {\n');
  writeAll(program.body, out);
  out.write('}\n');
  return out;
}

function writeAll(nodes: readonly SvelteNode[] | undefined, out: ModuleWriter): void {
  for (const node of nodes ?? []) writeNode(node, out);
}

function writeBlock(
  block: SvelteNode | null | undefined,
  out: ModuleWriter,
  opening: () => void = () => undefined,
): void {
  out.write('{\n');
  opening();
  writeAll(block?.children, out);
  out.write('}\n');
}

function writeNode(node: SvelteNode, out: ModuleWriter): void {
  const { expression } = node;
  if (node.type === 'SvelteElement') {
    const attributes = node.startTag?.attributes ?? [];
    writeBlock(node, out, () => attributes.forEach((each) => writeAttribute(each, node, out)));
  } else if (node.type === 'SvelteSnippetBlock' && node.id) {
    out.write(
      'function ',
      node.id,
      '(',
      ...(node.params ?? []).flatMap((each) => [each, ', ']),
      ') ',
    );
    writeBlock(node, out);
  } else if (node.declarations) {
    for (const declaration of node.declarations) out.write('const ', declaration, ';\n');
  } else if (expression) {
    writeTag(node, expression, out);
  }
}

function writeTag(node: SvelteNode, expression: SvelteNode, out: ModuleWriter): void {
  switch (node.type) {
    case 'SvelteMustacheTag':
      return out.call(SHOW, expression);
    case 'SvelteIfBlock':
      out.write('if (', expression, ') ');
      writeBlock(node, out);
      out.write('else ');
      return writeBlock(node.else, out);
    case 'SvelteEachBlock':
      if (node.context) out.item(node.context, expression);
      else out.write('{{ $$use((', expression, '));\n');
      if (node.index) out.untyped(node.index);
      if (node.key) out.call('$$use', node.key);
      writeBlock(node, out);
      out.write('}}\n');
      return writeBlock(node.else, out);
    case 'SvelteAwaitBlock': {
      const [value] = [node.then?.value ?? []].flat();
      const error = node.catch?.error;
      // With no name for its value, the block takes an Err for a success.
      if (value) out.write('{ const $$pending = $$kept((', expression, '));\n');
      else out.write('{ await (', expression, ');\n');
      writeBlock(node.pending, out);
      writeBlock(
        node.then,
        out,
        () => value && out.write('const ', value, ' = $$awaited($$pending.promise);\n'),
      );
      writeBlock(node.catch, out, () => error && out.untyped(error));
      return out.write('}\n');
    }
    default:
      out.call('$$use', expression);
      return writeBlock(node, out);
  }
}

function writeAttribute(attribute: SvelteNode, element: SvelteNode, out: ModuleWriter): void {
  const { kind, key, value } = attribute;
  const name = key?.name;
  if (kind === 'Let') {
    const pattern = attribute.expression ?? (typeof name === 'object' ? name : undefined);
    return pattern && out.untyped(pattern);
  }
  if (attribute.expression?.type === 'SvelteFunctionBindingsExpression') {
    const [getter, setter] = attribute.expression.expressions ?? [];
    if (getter) out.call('$$use', getter);
    return setter && out.call('$$listen', setter);
  }
  // What a component does with a function that it is given is its own affair.
  const isNative = !isComponent(element);
  if (isNative && attribute.argument) return out.call(ATTRIBUTES, attribute.argument);
  const isListener =
    kind === 'EventHandler' ||
    (isNative && typeof name === 'string' && LISTENER_ATTRIBUTE.test(name));
  const parts = [value ?? []]
    .flat()
    .map((part) => (part.type.startsWith('Svelte') ? part.expression : part));
  for (const part of [attribute.expression, attribute.argument, ...parts]) {
    if (part) out.call(isListener ? '$$listen' : '$$use', part);
  }
}

function isComponent({ kind, name }: SvelteNode): boolean {
  const tag = typeof name === 'object' ? name.name : name;
  return (
    kind === 'component' || tag === 'svelte:component' || tag === 'svelte:self' || tag === 'slot'
  );
}
