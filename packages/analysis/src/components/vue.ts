import { syntax, ts } from '../prelude.js';
import { markupTextOf, namesSpelledIn, scriptsIn, topLevelNames } from './scripts.js';
import {
  ATTRIBUTES,
  LISTENER_ATTRIBUTE,
  LISTENERS,
  ModuleWriter,
  SELF,
  SHOW,
  type TemplateNode,
} from './writer.js';

// The nodes of vue-eslint-parser, as far as they are read here.

interface Container extends TemplateNode {
  readonly expression: Expression | null;
  readonly references: readonly {
    readonly id: { readonly name: string };
    readonly variable: unknown;
  }[];
}

interface Expression extends TemplateNode {
  readonly left?: readonly (TemplateNode | null)[];
  readonly right?: TemplateNode;
  readonly body?: readonly TemplateNode[];
  readonly params?: readonly TemplateNode[];
}

interface Element extends TemplateNode {
  readonly rawName: string;
  readonly children: readonly TemplateNode[];
  readonly startTag: {
    readonly attributes: readonly {
      readonly directive: boolean;
      readonly key: {
        readonly name: { readonly name: string };
        readonly argument: { readonly name?: string } | null;
      };
      readonly value: Container | null;
    }[];
  };
}

export interface VueProgram {
  readonly templateBody?: Element;
}

const HELPERS = `
declare function $$unref<T>(value: T): T extends import('vue').Ref<infer Value, any> ? Value : T;
declare function $$member<Name, Global>(name: Name, global: Global): Name extends keyof $$Instance ? $$Instance[Name] : Global;
type $$InstanceOf<Component> = Component extends new (...values: any) => infer Instance ? Instance : {};
`;

export function writeVue(
  component: string,
  scripts: ts.SourceFile,
  { templateBody }: VueProgram,
): ModuleWriter {
  // The options that a plain `<script>` exports give the template its data and methods.
  const options = scripts.statements.find(ts.isExportAssignment);
  const at = options && /^export default/.test(options.getText()) ? options.getStart() : undefined;
  const named = `const ${SELF} =`;
  const text =
    at === undefined
      ? scripts.text
      : scripts.text.slice(0, at) + named + scripts.text.slice(at + named.length);
  const out = new ModuleWriter(component, text, withoutEntities);

  const props = syntax
    .findAll(scripts, ts.isCallExpression)
    .find((call) => syntax.calleePath(call) === 'defineProps');
  const self = at === undefined ? '{}' : `$$InstanceOf<typeof ${SELF}>`;
  out.write(
    HELPERS,
    `const $$props = ${props?.getText() ?? '{}'};\ntype $$Instance = typeof $$props & ${self};\n`,
  );
  for (const { attributes } of scriptsIn(component)) out.write(typeParametersIn(attributes));

  const declared = topLevelNames(scripts);
  const containers = templateBody ? containersIn(templateBody) : [];
  const markup = markupTextOf(component);
  const isRead = templateBody && containers.every(({ expression }) => expression);
  const unread = isRead ? (markup.match(/v-bind\([^)]*\)/g)?.join() ?? '') : markup;
  const free = containers.flatMap(({ references }) =>
    references.flatMap(({ id, variable }) => (variable ? [] : id.name)),
  );
  const names = [...new Set(free)].filter(canBeParameter);

  out.write(
    `function $$template() {\n$$use(${namesSpelledIn(unread, declared).join(', ')});\n((${names.join(', ')}) => {\n`,
  );
  if (templateBody) writeChildren(templateBody, out);
  const values = names.map((name) =>
    declared.includes(name) ? `$$unref(${name})` : `$$member('${name}' as const, ${name})`,
  );
  out.write(`})(${values.join(', ')});\n}\n`);
  return out;
}

/** Each parameter of `generic="T extends Item"` stands for its constraint. */
function typeParametersIn(attributes: string): string {
  const list = /\bgeneric=(["'])([^]*?)\1/.exec(attributes)?.[2];
  const source = ts.createSourceFile(
    'generic.ts',
    `type _<${list ?? ''}> = 0`,
    ts.ScriptTarget.Latest,
    true,
  );
  return (source.statements.find(ts.isTypeAliasDeclaration)?.typeParameters ?? [])
    .map(({ name, constraint }) => `type ${name.text} = ${constraint?.getText() ?? 'unknown'};\n`)
    .join('');
}

function canBeParameter(name: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, name);
  scanner.scan();
  return !scanner.isReservedWord() && !/^(undefined|arguments|eval)$/.test(name);
}

function isElement(node: TemplateNode): node is Element {
  return node.type === 'VElement';
}

function isContainer(node: TemplateNode): node is Container {
  return node.type === 'VExpressionContainer';
}

/** The argument of `v-on:click` is `click`. One that is computed counts as empty. */
type Directive = [name: string, value: Container | null, argument: string | undefined];

function vueDirectivesOf({ startTag }: Element): Directive[] {
  return startTag.attributes
    .filter(({ directive }) => directive)
    .map(({ key, value }) => [
      key.name.name,
      value,
      key.argument ? (key.argument.name ?? '') : undefined,
    ]);
}

function containersIn(node: TemplateNode): Container[] {
  if (!isElement(node)) return isContainer(node) ? [node] : [];
  return [
    ...vueDirectivesOf(node).flatMap(([, value]) => value ?? []),
    ...node.children.flatMap(containersIn),
  ];
}

function writeChildren({ children }: Element, out: ModuleWriter): void {
  let isInIf = false;
  for (const child of children) {
    if (isContainer(child) && child.expression) {
      out.call(SHOW, child.expression);
      isInIf = false;
    }
    if (!isElement(child)) continue;
    const [branch, value] =
      vueDirectivesOf(child).find(([name]) => /^(if|else|else-if)$/.test(name)) ?? [];
    if (isInIf && branch?.startsWith('else')) out.write('else ');
    if (value?.expression) out.write('if (', value.expression, ') ');
    isInIf = !!value?.expression;
    writeElement(child, out);
  }
}

function writeElement(element: Element, out: ModuleWriter): void {
  const expressions = vueDirectivesOf(element).flatMap(([name, value, argument]) =>
    value?.expression ? [[name, value.expression, argument] as const] : [],
  );
  const { left: [item, ...counters] = [], right } =
    expressions.find(([name]) => name === 'for')?.[1] ?? {};
  if (item && right) out.item(item, right);
  else out.write('{{\n');
  for (const counter of counters) if (counter) out.untyped(counter);

  let slot: readonly TemplateNode[] = [];
  for (const [name, expression, argument] of expressions) {
    if (expression.type === 'VSlotScopeExpression') slot = expression.params ?? [];
    // Written out in place, a handler stands under the conditions that show its element.
    // It runs later, so it returns: what it assigns must not narrow the rest of the template.
    else if (expression.type === 'VOnExpression')
      out.write(
        'if ($$any) { ',
        ...(expression.body ?? []).flatMap((each) => [each, '\n;']),
        'return; }\n',
      );
    else if (name === 'on') out.call(argument === undefined ? LISTENERS : '$$listen', expression);
    else if (name === 'bind') out.call(takerOfBinding(element, argument), expression);
    else if (name === 'show') out.write('if (', expression, ') {}\n');
    else if (name === 'text' || name === 'html') out.call(SHOW, expression);
    else if (!/^(if|else-if|for)$/.test(name)) out.call('$$use', expression);
  }
  out.write('{\n');
  for (const parameter of slot) out.write('const [', parameter, '] = $$any;\n');
  writeChildren(element, out);
  out.write('}}}\n');
}

/** What a component does with a function that it is given as a prop is its own affair. */
function takerOfBinding({ rawName }: Element, attribute: string | undefined): string {
  if (!/^(?!(component|slot)$)[a-z][a-z\d]*$/.test(rawName)) return '$$use';
  if (attribute === undefined) return ATTRIBUTES;
  return LISTENER_ATTRIBUTE.test(attribute) ? '$$listen' : '$$use';
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** Each run is padded to its old length. */
function withoutEntities(code: string): string {
  return code.replace(/=?(?:&(?:amp|lt|gt|quot|apos);)+=?/g, (run) =>
    run.replace(/&(\w+);/g, (_, name: string) => ENTITIES[name] ?? '').padEnd(run.length),
  );
}
