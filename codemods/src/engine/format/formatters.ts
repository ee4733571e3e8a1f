import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { findFile, findUp, foldersUp } from '@turnout/analysis/paths';
import { dependsOn, readManifest } from '@turnout/analysis/project/manifest';
import type * as Prettier from 'prettier';

export interface Formatter {
  readonly name: string;
  readonly package: string;
  readonly configs: readonly string[];
  /** `text` as the project's own copy would leave it in `file`, which it neither reads nor writes. */
  format(file: string, text: string): Promise<string>;
}

const prettier: Formatter = {
  name: 'Prettier',
  package: 'prettier',
  configs: [
    ...['', '.json', '.json5', '.yaml', '.yml', '.toml'].map((end) => `.prettierrc${end}`),
    ...['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].flatMap((end) => [
      `.prettierrc.${end}`,
      `prettier.config.${end}`,
    ]),
  ],
  async format(file, text) {
    const api = createRequire(file)(this.package) as typeof Prettier;
    const ignorePath = findUp(path.dirname(file), '.prettierignore');
    if (ignorePath && (await api.getFileInfo(file, { ignorePath })).ignored) return text;
    const options = await api.resolveConfig(file, { editorconfig: true });
    return api.format(text, { ...options, filepath: file });
  },
};

/** The terminal codes around what Biome prints in colour. */
const RESETS = new RegExp(String.raw`^\x1b\[0m|\x1b\[0m$`, 'g');

const biome: Formatter = {
  name: 'Biome',
  package: '@biomejs/biome',
  configs: ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'],
  async format(file, text) {
    // `check` also sorts the imports, which `format` does not.
    const args = ['check', '--write', '--linter-enabled=false', `--stdin-file-path=${file}`];
    // Without colours, Biome prints the `⚠` in a string as `!`.
    const printed = await pipeThrough(this, 'biome', [...args, '--colors=force'], file, text);
    return printed.replace(RESETS, '');
  },
};

const dprint: Formatter = {
  name: 'dprint',
  package: 'dprint',
  configs: ['dprint.json', 'dprint.jsonc', '.dprint.json', '.dprint.jsonc'],
  format(file, text) {
    return pipeThrough(this, 'dprint', ['fmt', '--stdin', file], file, text);
  },
};

/** Those that the folder's project has a config for, or depends on. */
export function formattersIn(start: string): Formatter[] {
  const folders = foldersUp(start);
  const manifests = folders.map((folder) => readManifest(path.join(folder, 'package.json')));
  return [prettier, biome, dprint].filter(
    (each) =>
      findFile(folders, each.configs) ??
      manifests.some((manifest) => dependsOn(manifest, each.package)),
  );
}

/** Runs the project's copy of a command, or else the one on the PATH. No shell takes part. */
async function pipeThrough(
  formatter: Formatter,
  command: string,
  args: readonly string[],
  file: string,
  text: string,
): Promise<string> {
  const folder = path.dirname(file);
  const manifest = findUp(folder, `node_modules/${formatter.package}/package.json`);
  const { bin } = readManifest(manifest) as { bin?: string | Record<string, string> };
  const script = typeof bin === 'object' ? bin[command] : bin;
  const cwd = path.dirname(findFile(foldersUp(folder), formatter.configs) ?? file);
  const options = { cwd, maxBuffer: Infinity };
  const running =
    manifest && script
      ? promisify(execFile)(process.execPath, [path.join(manifest, '..', script), ...args], options)
      : promisify(execFile)(command, args, options);
  // A command that fails early closes the pipe, and its exit code says so.
  running.child.stdin?.on('error', () => {}).end(text);
  return (await running).stdout;
}
