import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, writeFiles } from '../support/files.js';
import { droppedResult, projectFiles } from '../support/samples.js';
import { shell } from '../support/shell.js';

/** The commands, codemods and flags that the installed CLI's help offers. */
export async function listCommands(installation: string): Promise<string[]> {
  const helpOf = async (...command: string[]) =>
    (await shell(installation)`turnout ${command} --help`).stdout;
  const lines = [];
  for (const command of [[], ...termsUnder('Commands', await helpOf()).map((name) => [name])]) {
    const help = await helpOf(...command);
    const offered = [
      ...termsUnder('Codemods', help).map((codemod) => `codemod ${codemod}`),
      ...termsUnder('Flags', help).flatMap((flags) => flags.split(', ').map((it) => `flag ${it}`)),
    ];
    lines.push(...offered.map((item) => `${['turnout', ...command].join(' ')}: ${item}`));
  }
  return lines;
}

/** The left column of one section of a help page. */
function termsUnder(title: string, help: string): string[] {
  const section = help.split('\n\n').find((paragraph) => paragraph.startsWith(`${title}\n`));
  const rows = section?.split('\n').slice(1) ?? [];
  return rows.map((row) => row.trim().replace(/ {2}.*/, ''));
}

export function listTransforms(installation: string): string[] {
  return readdirSync(join(installation, 'node_modules/@turnout/codemods/transforms'))
    .filter((name) => name.endsWith('.cjs'))
    .map((file) => `@turnout/codemods: transform ${file}`);
}

/** The exit code of a real run in each kind of situation. */
export async function listExitCodes(installation: string): Promise<string[]> {
  const sources = { 'src/dropped.ts': droppedResult, 'src/clean.ts': 'export {};\n' };
  const project = await createProject(installation, projectFiles(sources));
  const lines: string[] = [];
  async function record(situation: string, command: string) {
    const { exitCode } = await shell(project)({ reject: false })`turnout ${command.split(' ')}`;
    lines.push(`turnout ${command}: exits ${exitCode} ${situation}`);
  }

  await record('when clean', 'check src/clean.ts');
  for (const format of ['stylish', 'json', 'github', 'sarif']) {
    await record('on findings', `check --format ${format}`);
  }
  await record('for a path that does not exist', 'check src/absent');
  await record('for an unknown flag', 'check --absent');
  await record('for an unknown codemod', 'migrate absent');
  await record('when it ran', 'migrate try-catch');
  await record('when it added the rules', 'init');
  await writeFiles(project, { 'untracked.txt': '' });
  await record('on a dirty tree', 'migrate try-catch');
  return lines;
}
