import { basename } from 'node:path';
import type { ESLint } from 'eslint';
import { shell } from './shell.js';

/** Runs a linter that prints ESLint's JSON, and gives each finding as `file:line rule`. */
export async function findings(project: string, ...command: string[]) {
  const { stdout, all, exitCode } = await shell(project)({
    reject: false,
  })`${command} --format json`;
  if (!stdout.startsWith('[')) throw new Error(`${command.join(' ')} did not run:\n${all}`);
  const found = (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) => `${basename(filePath)}:${line} ${ruleId ?? message}`,
    ),
  );
  return { exitCode, found: found.sort() };
}

/** The outcome of a run that finds a dropped Result on line 4 of each file, and nothing else. */
export function droppedIn(...files: string[]) {
  return { exitCode: 1, found: files.map((file) => `${file}:4 turnout/must-handle-result`) };
}

export const clean = { exitCode: 0, found: [] };
