import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { parseArguments } from '../src/arguments.js';
import { commands } from '../src/commands.js';
import { turnout } from './support.js';

const run = (line: string, options = {}) => turnout('/', line.split(' ').filter(Boolean), options);

test.each(['', 'check', 'migrate', 'init', 'lsp'])('turnout %s --help', async (command) => {
  const outcome = await run(`${command} --help`);
  expect(outcome).toMatchObject({ status: 0, stderr: '' });
  await expect(outcome.stdout).toMatchFileSnapshot(`golden/help-${command || 'turnout'}.txt`);
  expect(await run(`${command} -h`)).toEqual(outcome);
  expect(await run(`help ${command}`)).toEqual(outcome);
});

test.each(['', 'check', 'migrate', 'migrate throws', 'init'])(
  'turnout %s --version',
  async (command) => {
    const expected = { status: 0, stdout: `${manifest.version}\n`, stderr: '' };
    expect(await run(`${command} --version`)).toEqual(expected);
  },
);

test('no arguments show the help', async () => {
  expect(await run('')).toEqual(await run('--help'));
});

test('every example in the help is a valid command line', () => {
  for (const [name, { examples }] of Object.entries(commands)) {
    for (const [line] of examples) expect(parseArguments(line.split(' ')).action).toBe(name);
  }
});

test('flags go anywhere after the command, in any spelling, until --', () => {
  const line = 'migrate --only=a throws -p x src --only b --dry -- --force';
  expect(parseArguments(line.split(' '))).toEqual({
    action: 'migrate',
    operands: ['throws', 'src', '--force'],
    options: { only: ['a', 'b'], project: 'x', dry: true },
  });
});

test.each([
  ['chekc', 'Unknown command "chekc". Did you mean "check"?'],
  ['initialize', 'Did you mean "init"?'],
  ['deploy', 'Unknown command "deploy".\nThe commands are audit, check, migrate, init, lsp.'],
  ['constructor', 'Unknown command "constructor"'],
  ['help migrat', 'Did you mean "migrate"?'],
  ['--verison', 'Did you mean "--version"?'],
  ['--fix check', 'The command comes before its flags'],
  ['check --fromat json', 'Unknown flag "--fromat". Did you mean "--format"?'],
  ['check --dry', 'Unknown flag "--dry".\nThe flags are --project, --format'],
  ['check -x', 'Unknown flag "-x"'],
  ['check --toString', 'Unknown flag "--toString"'],
  ['check --format SARIF', 'Unknown format "SARIF". Did you mean "sarif"?'],
  ['check --format', '--format needs a value'],
  ['check --fix=no', '--fix takes no value'],
  ['check -p a -p b', '--project takes one value, but got "a" and "b"'],
  ['migrate', 'The codemods are neverthrow, try-catch, throws, nullable, exceptions.'],
  ['migrate trycatch', 'Unknown codemod "trycatch". Did you mean "try-catch"?'],
  ['migrate throws --dry-run', 'Did you mean "--dry"?'],
  ['migrate throws --report --dry', '--report needs a value'],
  ['init src', 'turnout init takes no arguments'],
  ['\x1b[2J', 'Unknown command "\\u001b[2J"'],
])('%j is refused with the cause', async (line, message) => {
  const { status, stdout, stderr } = await run(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at |a fault in Turnout/m);
});

test('TURNOUT_DEBUG adds the stack', async () => {
  expect((await run('chekc', { env: { TURNOUT_DEBUG: '1' } })).stderr).toMatch(/^\s+at /m);
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, {}, false],
  [false, { FORCE_COLOR: '1' }, true],
  [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('on a terminal: %s, with %j, colour is %s', async (isTTY, env, coloured) => {
  expect((await run('--help', { isTTY, env })).stdout.includes('\x1b[')).toBe(coloured);
});
