import { existsSync } from 'node:fs';
import { lazy, readSettings, Semantics, type Settings, syntax, ts } from '@turnout/analysis';
import { scriptKindOf } from '@turnout/analysis/components/scripts';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { isComponent } from '@turnout/analysis/paths';
import type { Rule } from 'eslint';
import { carryBack, moduleOf } from './component.js';
import type { Finding, Suggestion } from './finding.js';
import { LintedFile } from './linted-file.js';

const SETUP_MESSAGES = {
  needsTypeInformation:
    "Turnout's rules need type information, and this file has none. Parse it with typescript-eslint and set `languageOptions.parserOptions.projectService: true` in your ESLint config.",
  unreadableComponent:
    "Turnout's rules could not read this component, and have not checked it. {{problem}}",
  invalidSettings: '{{problem}}',
};

interface RuleDefinition<Id extends string, Options> {
  readonly name: string;
  readonly description: string;
  readonly messages: Record<Id, string>;
  readonly options?: Pick<Rule.RuleMetaData, 'schema' | 'defaultOptions'>;
  check(file: LintedFile, options: Options, settings: Settings): Iterable<Finding<Id>>;
}

/** All that the rules take from typescript-eslint's parser. They read TypeScript's own tree. */
interface ParserServices {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap: { get(program: object): ts.SourceFile };
}

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

/** Files that have been told of a set-up problem, so that all the rules say it once. */
const notified = new WeakSet<object>();

/** Makes a rule that runs only with type information and valid settings, and says so otherwise. */
export function createRule<Id extends string, Options = undefined>(
  definition: RuleDefinition<Id, Options>,
): Rule.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description: definition.description, url: pageOf(definition.name) },
      hasSuggestions: true,
      messages: { ...definition.messages, ...SETUP_MESSAGES },
      schema: [],
      ...definition.options,
    },
    create: (context) => ({ Program: () => run(definition, context) }),
  };
}

function run<Options>(
  definition: RuleDefinition<string, Options>,
  context: Rule.RuleContext,
): void {
  const { filename, cwd, sourceCode } = context;
  const services = sourceCode.parserServices as ParserServices | undefined;
  if (!services?.program) {
    if (expectsTypes(context)) notifyOnce(context, 'needsTypeInformation');
    return;
  }
  const settings = readSettings(context.settings.turnout);
  if (typeof settings === 'string') return notifyOnce(context, 'invalidSettings', settings);
  const isTest = lazy(() => isTestFile(filename, cwd));
  if (settings.ignoreTests && isTest()) return;

  const check = (source: ts.SourceFile, program: ts.Program, templateStart?: number): Finding[] => {
    const file = new LintedFile(
      source,
      Semantics.of(program, settings, [cwd]),
      isTest,
      templateStart,
    );
    return [...definition.check(file, context.options[0] as Options, settings)];
  };
  if (!isComponent(filename)) {
    const source = services.esTreeNodeToTSNodeMap.get(sourceCode.ast);
    const locate = (offset: number): syntax.Location => syntax.locationAt(source, offset);
    for (const finding of check(source, services.program)) report(finding, locate, context);
    return;
  }
  const parsed = moduleOf(context, services.program);
  if (typeof parsed === 'string') return notifyOnce(context, 'unreadableComponent', parsed);
  for (const finding of check(parsed.source, parsed.program, parsed.module.templateStart)) {
    const carried = carryBack(finding, parsed.module);
    if (carried) report(carried, (offset) => sourceCode.getLocFromIndex(offset), context);
  }
}

function report(
  { at, messageId, data, suggest = [] }: Finding,
  locate: (offset: number) => syntax.Location,
  context: Rule.RuleContext,
): void {
  context.report({
    loc: { start: locate(at.start), end: locate(at.end) },
    messageId,
    data,
    suggest: suggest.map(descriptorOf),
  });
}

/** ESLint asks for the edits and the data only where it will show them. */
function descriptorOf({ messageId, edits, data }: Suggestion): Rule.SuggestionReportDescriptor {
  const fix = (): Iterable<Rule.Fix> | null => edits() ?? null;
  if (!data) return { messageId, fix };
  const known = lazy(data);
  return {
    messageId,
    get data() {
      return known();
    },
    fix,
  };
}

/** Config files in JavaScript and code blocks in Markdown are not expected to have types. */
function expectsTypes({ filename, physicalFilename, sourceCode }: Rule.RuleContext): boolean {
  const isTypeScript = isComponent(filename)
    ? scriptKindOf(sourceCode.text) !== ts.ScriptKind.JS
    : TYPESCRIPT_FILE.test(filename);
  return isTypeScript && filename === physicalFilename;
}

function notifyOnce(
  context: Rule.RuleContext,
  messageId: keyof typeof SETUP_MESSAGES,
  problem = '',
): void {
  if (notified.has(context.sourceCode.ast)) return;
  notified.add(context.sourceCode.ast);
  context.report({ loc: { line: 1, column: 0 }, messageId, data: { problem } });
}

/** The rule's page on disk: the copy packed beside the code, or the repository's own. */
function pageOf(name: string): string {
  const packed = new URL(`docs/rules/${name}.md`, import.meta.url);
  const own = new URL(`../../../docs/rules/${name}.md`, import.meta.url);
  return (existsSync(own) && !existsSync(packed) ? own : packed).href;
}
