import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createProject } from '../support/files.js';
import { projectFiles } from '../support/samples.js';
import { shell } from '../support/shell.js';

/** One site to convert, one to review and one to skip, so that no list in the report is empty. */
const sources = {
  'src/save.ts': `import { ok } from 'neverthrow';

export const saved = JSON.stringify(ok(1));
`,
  'src/load.ts': `const name = 'neverthrow';

export const library = import('neverthrow').then((loaded) => Reflect.get(loaded, name));
`,
};

/** The report of a real migration. */
export async function writeReport(installation: string): Promise<unknown> {
  const project = await createProject(installation, projectFiles(sources));
  await shell(project)`turnout migrate neverthrow --report report.json`;
  return JSON.parse(await readFile(join(project, 'report.json'), 'utf8'));
}

/** An error that is thrown, handled and swallowed, so that no list in the audit is empty. */
const throwing = {
  'src/main.ts': `class Missing extends Error {}
class Locked extends Error {}

function find(key: string): number {
  if (!key) throw new Missing();
  return JSON.parse(key);
}

export function load(key: string): number {
  try {
    return find(key);
  } catch (error) {
    if (error instanceof Missing || error instanceof Locked) return 0;
    throw error;
  }
}

load('');
`,
};

/** The JSON of a real audit. */
export async function writeAudit(installation: string): Promise<unknown> {
  const project = await createProject(installation, projectFiles(throwing));
  await shell(project)`turnout audit --output audit.json`;
  return JSON.parse(await readFile(join(project, 'audit.json'), 'utf8'));
}

/** The path and type of each field, such as `report.skipped[].line: number`. */
export function listFields(value: unknown, path = 'report'): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => listFields(item, `${path}[]`));
  if (value === null) return [`${path}: null`];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, field]) => listFields(field, `${path}.${key}`));
}
