import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { lazy, ts } from '@turnout/analysis';
import { replaceFile } from '@turnout/analysis/project/text-files';
import { globSync } from 'tinyglobby';
import { messageOf } from '../../errors.js';

export function hashOf(...parts: readonly unknown[]): string {
  const hash = createHash('sha256');
  for (const part of parts)
    hash.update(typeof part === 'string' ? part : JSON.stringify([part])).update('\0');
  return hash.digest('base64url').slice(0, 22);
}

/** Our code itself, since two builds can bear one version number. */
const toolchain = lazy(() => {
  const require = createRequire(import.meta.url);
  const eslint = require('eslint/package.json') as { version: string };
  const code = ['analysis', 'eslint-plugin', 'cli'].flatMap((name) => {
    const cwd = path.dirname(require.resolve(`@turnout/${name}/package.json`));
    return globSync('dist/**/*.js', { cwd, absolute: true }).sort();
  });
  return hashOf(ts.version, eslint.version, ...code.map((file) => fs.readFileSync(file, 'utf8')));
});

/** A folder of JSON values. Each is sealed with a hash, so one that is damaged or outdated is not read. */
export class Store {
  /** Why a value could not be kept. That costs only time, so the check goes on. */
  problem: string | undefined;

  constructor(private readonly folder: string) {}

  read(name: string): unknown {
    try {
      const [seal, json = ''] = fs.readFileSync(this.fileOf(name), 'utf8').split('\n');
      return seal === hashOf(toolchain(), json) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  write(name: string, value: unknown): void {
    const json = JSON.stringify(value);
    try {
      // Only a folder that we make is ours to hide from git.
      if (fs.mkdirSync(this.folder, { recursive: true }))
        fs.writeFileSync(path.join(this.folder, '.gitignore'), '*\n');
      replaceFile(this.fileOf(name), `${hashOf(toolchain(), json)}\n${json}`);
    } catch (error) {
      this.problem = `Could not write the cache in ${this.folder}: ${messageOf(error)}`;
    }
  }

  private fileOf(name: string): string {
    return path.join(this.folder, `${hashOf(name)}.turnout-cache`);
  }
}
