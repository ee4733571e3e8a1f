import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { commitAll } from './shell.js';

/** Text, or data to write as JSON, by relative path. */
export type Files = Record<string, string | object>;

export async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [path, content] of Object.entries(files)) {
    const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`;
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
}

/** A new, committed project inside an installation, whose packages it resolves. */
export async function createProject(installation: string, files: Files): Promise<string> {
  const project = await mkdtemp(join(installation, 'project-'));
  await writeFiles(project, files);
  await commitAll(project);
  return project;
}
