import { parseArgs } from 'node:util';
import { choose } from './choose.js';
import {
  type Command,
  type CommandName,
  commands,
  commonFlags,
  type Flag,
  type OptionsOf,
} from './commands.js';
import { CliError } from './errors.js';

export type Invocation =
  | { readonly action: 'help'; readonly topic: CommandName | undefined }
  | { readonly action: 'version' }
  | { [Name in CommandName]: CommandInvocation<Name> }[CommandName];

export interface CommandInvocation<Name extends CommandName> {
  readonly action: Name;
  readonly operands: readonly string[];
  readonly options: OptionsOf<Name>;
}

type Options = Record<string, true | string | string[]>;

interface FlagToken {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string | undefined;
  readonly inlineValue?: boolean | undefined;
}

const commandNames = Object.keys(commands) as CommandName[];

export function parseArguments(args: readonly string[]): Invocation {
  const [first, ...rest] = args;
  if (first === 'help') {
    const topic = rest.find((word) => !word.startsWith('-'));
    return { action: 'help', topic: topic === undefined ? undefined : commandNamed(topic) };
  }
  const name = first === undefined || first.startsWith('-') ? undefined : commandNamed(first);
  const flags: Command['flags'] = { ...(name && commands[name].flags), ...commonFlags };
  const { given, operands } = tokenize(name === undefined ? args : rest, flags);

  if (given.some((token) => token.name === 'help')) return { action: 'help', topic: name };
  if (given.some((token) => token.name === 'version')) return { action: 'version' };
  if (name === undefined) {
    const late = commandNames.find((command) => operands.includes(command));
    if (late) throw new CliError(`The command comes before its flags: turnout ${late} ${first}`);
    readOptions(given, flags);
    return { action: 'help', topic: undefined };
  }

  const options = readOptions(given, flags);
  if (operands.length > 0 && !('operands' in commands[name])) {
    throw new CliError(`turnout ${name} takes no arguments, but got "${operands[0]}".`);
  }
  if (operands.includes('')) throw new CliError('An argument is empty.');
  return { action: name, operands, options };
}

function commandNamed(word: string): CommandName {
  return choose('command', word, commandNames);
}

/** Not strict, since Node's own messages suggest nothing. */
function tokenize(
  args: readonly string[],
  flags: Command['flags'],
): { given: FlagToken[]; operands: string[] } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  const parsed = parseArgs({ args: [...args], options, strict: false, tokens: true });
  return {
    given: parsed.tokens.filter((token) => token.kind === 'option'),
    operands: parsed.positionals,
  };
}

function readOptions(given: readonly FlagToken[], flags: Command['flags']): Options {
  const spellings = Object.keys(flags).map((name) => `--${name}`);
  const options: Options = {};
  for (const token of given) {
    choose('flag', Object.hasOwn(flags, token.name) ? `--${token.name}` : token.rawName, spellings);
    const flag = flags[token.name]!;
    const value = readValue(token, flag);
    const earlier = options[token.name];
    if (flag.repeatable && value !== true) {
      options[token.name] = Array.isArray(earlier) ? [...earlier, value] : [value];
    } else if (earlier === undefined || earlier === value) {
      options[token.name] = value;
    } else {
      throw new CliError(`--${token.name} takes one value, but got "${earlier}" and "${value}".`);
    }
  }
  return options;
}

function readValue({ name, value, inlineValue }: FlagToken, flag: Flag): string | true {
  if (flag.value === undefined) {
    if (value !== undefined) throw new CliError(`--${name} takes no value, but got "${value}".`);
    return true;
  }
  // `--report --dry` must not write a report named "--dry" and then migrate for real.
  if (!value || (!inlineValue && value.startsWith('-'))) {
    throw new CliError(`--${name} needs a value: --${name} ${flag.value}`);
  }
  return flag.choices ? choose(name, value, flag.choices) : value;
}
