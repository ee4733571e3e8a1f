import { existsSync } from 'node:fs';
import { readSettings, Semantics, type Settings, ts } from '@turnout/analysis';
import { scriptKindOf } from '@turnout/analysis/components/scripts';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { isComponent } from '@turnout/analysis/paths';
import type {
  ParserServices,
  ParserServicesWithTypeInformation,
  TSESLint,
} from '@typescript-eslint/utils';
import { lintComponent } from './component.js';
import { LintedFile } from './estree/file.js';

const SETUP_MESSAGES = {
  needsTypeInformation:
    "Turnout's rules need type information, and this file has none. Parse it with typescript-eslint and set `languageOptions.parserOptions.projectService: true` in your ESLint config.",
  unreadableComponent:
    "Turnout's rules could not read this component, and have not checked it. {{problem}}",
  invalidSettings: '{{problem}}',
};

type SetupMessageId = keyof typeof SETUP_MESSAGES;
type Rule<Id extends string, Options extends unknown[]> = TSESLint.RuleModule<
  Id | SetupMessageId,
  Options
>;

interface RuleDefinition<Id extends string, Options extends unknown[]> {
  readonly name: string;
  readonly description: string;
  readonly messages: Record<Id, string>;
  readonly options?: Pick<Rule<Id, Options>['meta'], 'schema' | 'defaultOptions'>;
  create(
    context: TSESLint.RuleContext<Id, Options>,
    file: LintedFile,
    settings: Settings,
  ): TSESLint.RuleListener;
}

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

/** Files that have been told of a set-up problem, so that all the rules say it once. */
const notified = new WeakSet<object>();

/** Makes a rule that runs only with type information and valid settings, and says so otherwise. */
export function createRule<Id extends string, Options extends unknown[] = []>(
  definition: RuleDefinition<Id, Options>,
): Rule<Id, Options> {
  return {
    meta: {
      type: 'problem',
      docs: { description: definition.description, url: pageOf(definition.name) },
      hasSuggestions: true,
      messages: { ...definition.messages, ...SETUP_MESSAGES },
      schema: [],
      ...definition.options,
    },
    create(context) {
      const services = context.sourceCode.parserServices as ParserServices | undefined;
      if (!services?.program) {
        // Config files in JavaScript and code blocks in Markdown are not expected to have types.
        const isWholeFile = context.filename === context.physicalFilename;
        const isTypeScript = isComponent(context.filename)
          ? scriptKindOf(context.sourceCode.text) !== ts.ScriptKind.JS
          : TYPESCRIPT_FILE.test(context.filename);
        const expectsTypes = isWholeFile && isTypeScript;
        return expectsTypes ? notifyOnce(context, 'needsTypeInformation') : {};
      }
      const settings = readSettings(context.settings.turnout);
      if (typeof settings === 'string') return notifyOnce(context, 'invalidSettings', settings);

      if (settings.ignoreTests && isTestFile(context.filename, context.cwd)) return {};

      const start = (on: typeof context, templateStart?: number): TSESLint.RuleListener => {
        const typed = on.sourceCode.parserServices as ParserServicesWithTypeInformation;
        const sema = Semantics.of(typed.program, settings, [context.cwd]);
        return definition.create(
          on,
          new LintedFile(on.sourceCode, sema, typed, templateStart),
          settings,
        );
      };
      if (!isComponent(context.filename)) return start(context);
      const problem = lintComponent(context, services.program, (on, at) =>
        start(on as typeof context, at),
      );
      return problem === undefined ? {} : notifyOnce(context, 'unreadableComponent', problem);
    },
  };
}

function notifyOnce(
  context: Pick<TSESLint.RuleContext<SetupMessageId, []>, 'report' | 'sourceCode'>,
  messageId: SetupMessageId,
  problem = '',
): TSESLint.RuleListener {
  return {
    Program(program) {
      if (notified.has(program)) return;
      notified.add(program);
      context.report({ loc: { line: 1, column: 0 }, messageId, data: { problem } });
    },
  };
}

/** The rule's page on disk: the copy packed beside the code, or the repository's own. */
function pageOf(name: string): string {
  const packed = new URL(`docs/rules/${name}.md`, import.meta.url);
  const own = new URL(`../../../docs/rules/${name}.md`, import.meta.url);
  return (existsSync(own) && !existsSync(packed) ? own : packed).href;
}
