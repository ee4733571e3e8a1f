import { existsSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pack } from '../../../../scripts/pack.js';
import { checkout } from '../../../../scripts/public-packages.js';
import { writeFiles } from './files.js';
import { shared } from './shared.js';
import { commitAll, shell, tool } from './shell.js';

export function tarballs(): Promise<Record<string, string>> {
  return shared('tarballs', pack);
}

/** A repository of the working tree, so that uncommitted changes are tested too. */
function gitUrl(): Promise<string> {
  return shared('repository', async (folder) => {
    const { stdout } = await shell(checkout)`git ls-files -z --cached --others --exclude-standard`;
    const files = stdout.split('\0').filter((file) => file && existsSync(join(checkout, file)));
    for (const file of files) await cp(join(checkout, file), join(folder, file));
    await commitAll(folder);
    return `git+${pathToFileURL(folder).href}`;
  });
}

// The three ways in docs/install.md.

const npmInstall = ['install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund'];

async function npmFromTarballs(folder: string): Promise<void> {
  await shell(folder)`npm ${npmInstall} ${Object.values(await tarballs())}`;
}

async function npmFromGit(folder: string): Promise<void> {
  await shell(folder)`npm ${npmInstall} ${await gitUrl()}`;
}

function pnpmFromTarballs(...names: string[]): (folder: string) => Promise<void> {
  return async (folder) => {
    const paths = await tarballs();
    const overrides = Object.entries(paths).map(([name, path]) => `  '${name}': file:${path}\n`);
    await writeFiles(folder, { 'pnpm-workspace.yaml': `overrides:\n${overrides.join('')}` });
    const added = names.map((name) => `${paths[name]}`);
    await shell(folder)`${tool('pnpm')} add --save-dev --prefer-offline ${added}`;
  };
}

const editorTools = { 'typescript-eslint': '8.74.0', jiti: '^2.6.0' };

/** Between them, these hold both ends of every version range that the packages declare. */
const installations = {
  'npm, TypeScript 6.0, ESLint 10': {
    install: npmFromTarballs,
    beside: { typescript: '6.0.3', eslint: '10.17.0', jscodeshift: '17.4.1', ...editorTools },
  },
  'npm, TypeScript 5.9, ESLint 9': {
    install: npmFromTarballs,
    beside: { typescript: '5.9.3', eslint: '9.39.0', ...editorTools },
  },
  'pnpm, TypeScript 5.4, ESLint 10.0': {
    install: pnpmFromTarballs('@turnout/core', '@turnout/cli', '@turnout/eslint-plugin'),
    beside: { typescript: '5.4.2', eslint: '10.0.0', ...editorTools },
  },
  'pnpm, TypeScript 7': {
    install: pnpmFromTarballs('@turnout/core', '@turnout/cli'),
    beside: { typescript: '7.1.2' },
  },
  'npm, TypeScript 7 with 6 under an alias': {
    install: npmFromTarballs,
    beside: {
      typescript: 'npm:@typescript/typescript6@^6.0.2',
      '@typescript/native': 'npm:typescript@7.1.2',
      eslint: '10.17.0',
      ...editorTools,
    },
  },
  'git URL, TypeScript 5.9': { install: npmFromGit, beside: { typescript: '5.9.3' } },
  'git URL, TypeScript 7': { install: npmFromGit, beside: { typescript: '7.1.2' } },
};

export type InstallationName = keyof typeof installations;

export const current = 'npm, TypeScript 6.0, ESLint 10' satisfies InstallationName;
export const besideEslint = [current, 'npm, TypeScript 5.9, ESLint 9'] as const;

/** A folder outside the checkout with Turnout and neverthrow installed. */
export function installation(name: InstallationName): Promise<string> {
  const { install, beside } = installations[name];
  return shared(name.replaceAll(',', ''), async (folder) => {
    const devDependencies = { neverthrow: '8.2.0', ...beside };
    await writeFiles(folder, { 'package.json': { private: true, devDependencies } });
    await install(folder);
    return folder;
  });
}
