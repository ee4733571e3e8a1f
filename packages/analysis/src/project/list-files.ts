import fs from 'node:fs';
import ignore, { type Ignore } from 'ignore';
import { hostHas } from '../hosts/registry.js';
import { filesKnownToGit } from './git.js';
import { absolute, isInNodeModules, relative } from './paths.js';
import { readTextFile } from './text-files.js';

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** Every file below `folder` that is the user's own: not ignored, and not a package manager's. */
export function listFiles(folder: string): string[] {
  const known = filesKnownToGit(folder)?.map((file) => absolute(folder, file));
  return (known ?? filesBelow(folder, [])).filter(
    (file) => !isInNodeModules(file) && !hostHas('managerFile', file),
  );
}

function filesBelow(folder: string, inherited: readonly IgnoreFile[]): string[] {
  const gitignore = absolute(folder, '.gitignore');
  const ignoreFiles = fs.existsSync(gitignore)
    ? [
        { folder, rules: ignore({ ignorecase: false }).add(readTextFile(gitignore).text) },
        ...inherited,
      ]
    : inherited;
  return entriesOf(folder).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name === '.git') return [];
    const file = absolute(folder, entry.name);
    if (isIgnored(file, entry.isDirectory(), ignoreFiles)) return [];
    return entry.isDirectory() ? filesBelow(file, ignoreFiles) : [file];
  });
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function isIgnored(file: string, isFolder: boolean, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of nearestFirst) {
    const { ignored, unignored } = rules.test(relative(folder, file) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}
