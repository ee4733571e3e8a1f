import { codemods, type Command, type CommandName, commands, commonFlags } from './commands.js';
import type { Paint } from './terminal/terminal.js';

type Row = readonly [string, string];

export function help(topic: CommandName | undefined, paint: Paint): string {
  const section = (title: string, rows: readonly Row[]): string => {
    const width = Math.max(...rows.map(([term]) => term.length));
    const lines = rows.map(([term, text]) => `  ${paint('cyan', term.padEnd(width))}  ${text}`);
    return [paint('bold', title), ...lines].join('\n');
  };
  const usage = (text: string): string => `${paint('bold', 'Usage:')} turnout ${text}`;

  if (topic === undefined) {
    const all: [string, Command][] = Object.entries(commands);
    return paragraphs(
      'Errors as values for TypeScript, enforced.',
      usage('<command> [flags]'),
      section(
        'Commands',
        all.map(([name, { summary }]) => [name, summary]),
      ),
      section('Flags', flagRows(commonFlags)),
      section('Examples', exampleRows(all.flatMap(([, { examples }]) => examples.slice(0, 1)))),
      'Run "turnout <command> --help" for the flags of a command.',
    );
  }

  const command: Command = commands[topic];
  return paragraphs(
    `${command.summary}.`,
    usage([topic, command.operands, '[flags]'].filter(Boolean).join(' ')),
    ...(topic === 'migrate' ? [section('Codemods', Object.entries(codemods))] : []),
    section('Flags', flagRows({ ...command.flags, ...commonFlags })),
    section('Examples', exampleRows(command.examples)),
    `Exits ${command.exitCodes}.`,
  );
}

function flagRows(flags: Command['flags']): Row[] {
  return Object.entries(flags).map(([name, { short, value, summary }]) => [
    `${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`,
    summary,
  ]);
}

function exampleRows(examples: Command['examples']): Row[] {
  return examples.map(([args, effect]) => [`turnout ${args}`, effect]);
}

function paragraphs(...texts: string[]): string {
  return `${texts.join('\n\n')}\n`;
}
