import type { CodemodName } from '@turnout/codemods';

export interface Flag {
  readonly summary: string;
  /** What the help calls the flag's value. A flag without one is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly repeatable?: true;
  readonly short?: string;
}

export interface Command {
  readonly summary: string;
  /** What follows the command's name in the usage line. Without it, the command takes only flags. */
  readonly operands?: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Each is the arguments after `turnout`, and what they do. */
  readonly examples: readonly (readonly [string, string])[];
  readonly exitCodes: string;
}

export const codemods: Readonly<Record<CodemodName, string>> = {
  exceptions: "Turn the project's errors into values, from each throw to its handler",
  neverthrow: 'Replace neverthrow with Turnout',
  'try-catch': 'Turn try/catch statements into Result.try and its kin',
  throws: 'Make functions that throw return a Result',
  nullable: 'Make functions that return null or undefined return an Option',
};

export const commonFlags = {
  help: { short: 'h', summary: 'Show this help' },
  version: { short: 'v', summary: 'Show the version' },
} as const satisfies Command['flags'];

const project = {
  short: 'p',
  value: 'FILE',
  summary: 'The tsconfig, or its folder (default: the nearest tsconfig.json)',
} as const satisfies Flag;

const noConfigLookup = {
  summary: "Do not read the project's eslint.config.*",
} as const satisfies Flag;

/** The whole command line. Parsing, the help and each command's option types derive from it. */
export const commands = {
  audit: {
    summary: 'Map what can throw, by what way, and where it is handled',
    operands: '[paths…]',
    flags: {
      project,
      only: {
        value: 'NAME',
        repeatable: true,
        summary: 'Show only this function, with whole paths (repeatable)',
      },
      format: {
        short: 'f',
        value: 'NAME',
        choices: ['text', 'json', 'html'],
        summary: 'text (default), json or html',
      },
      output: { short: 'o', value: 'FILE', summary: 'Write to this file' },
      'no-config-lookup': noConfigLookup,
    },
    examples: [
      ['audit', 'See how the project fails'],
      ['audit --only checkout', 'See what one function can throw'],
      ['audit --format html --output audit.html', 'Make a map to explore'],
    ],
    exitCodes: '0 when it ran, 2 when it could not',
  },
  check: {
    summary: 'Find Results that are dropped, unwrapped unchecked, nested or thrown past',
    operands: '[paths…]',
    flags: {
      project,
      format: {
        short: 'f',
        value: 'NAME',
        choices: ['stylish', 'json', 'github', 'sarif'],
        summary: 'stylish (default), json, github or sarif',
      },
      strict: { summary: 'Fail on calls that can throw out of a Result function' },
      fix: { summary: 'Apply the fixes that keep behaviour' },
      cache: { summary: 'Check again only what the changes since the last run can affect' },
      'cache-location': {
        value: 'DIR',
        summary: 'Where the cache is kept (default: .turnout-cache)',
      },
      verbose: { summary: 'Name every file and import that a notice counts' },
      'suppress-all': { summary: "Record today's errors, so that only new ones fail" },
      'suppressions-location': {
        value: 'FILE',
        summary: 'Where they are recorded (default: eslint-suppressions.json)',
      },
      'no-config-lookup': noConfigLookup,
    },
    examples: [
      ['check', 'Check the project, or every package of a workspace'],
      ['check src/billing', 'Check one folder'],
      ['check --format github', 'Annotate a pull request'],
    ],
    exitCodes: '0 when clean, 1 on findings, 2 when it could not run',
  },
  migrate: {
    summary: 'Rewrite code to use Turnout, with the same behaviour and no new type error',
    operands: '<codemod> [paths…]',
    flags: {
      project,
      only: {
        value: 'NAME',
        repeatable: true,
        summary: 'Convert only this function (repeatable)',
      },
      errors: {
        value: 'CLASS',
        repeatable: true,
        summary: 'exceptions: make values of this class only (repeatable)',
      },
      boundary: {
        value: 'NAME',
        repeatable: true,
        summary: 'exceptions: stop at this function, class or path (repeatable)',
      },
      worthwhile: { summary: 'Leave alone what would only be thrown again' },
      dry: { summary: 'Print the diff and change no source file' },
      force: { summary: 'Run although the git tree is dirty or missing' },
      verify: { value: 'COMMAND', summary: 'Keep only the changes that this command passes with' },
      report: { value: 'FILE', summary: 'Write what was converted and skipped, as JSON' },
      'no-format': { summary: "Do not run the project's formatter on the changed files" },
      'no-config-lookup': noConfigLookup,
    },
    examples: [
      ['migrate exceptions --dry', 'See what would change'],
      ['migrate exceptions --boundary src/api', 'Let errors travel as far as one layer'],
      ['migrate try-catch src/billing', 'Convert one folder'],
      ['migrate nullable --verify "npm test"', 'Let your tests have the last word'],
      ['migrate throws --only parsePort', 'Convert one function and its callers'],
    ],
    exitCodes: '0 when it ran, skips or not; 2 when it could not and wrote nothing',
  },
  init: {
    summary: "Add the rules to the project's ESLint flat config, or write one",
    flags: { strict: { summary: 'Also report calls that can throw out of a Result function' } },
    examples: [['init', 'Get the findings in the editor and from eslint']],
    exitCodes: '0 when the config has the rules, 2 when it could not add them',
  },
  lsp: {
    summary: 'Serve an editor: findings, what can throw, and the codemods',
    flags: {
      stdio: { summary: 'Talk on stdin and stdout, as it does anyway' },
      clientProcessId: { value: 'PID', summary: 'Stop when this process does' },
    },
    examples: [['lsp', "The command for an editor's language server settings"]],
    exitCodes: '0 when the editor shut it down, 1 when the editor went away',
  },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof commands;

type ValueOf<F> = F extends { repeatable: true }
  ? readonly string[]
  : F extends { choices: readonly (infer Choice)[] }
    ? Choice
    : F extends { value: string }
      ? string
      : true;

type FlagsOf<Name extends CommandName> = (typeof commands)[Name]['flags'];

export type OptionsOf<Name extends CommandName> = {
  readonly [Key in keyof FlagsOf<Name>]?: ValueOf<FlagsOf<Name>[Key]>;
};
