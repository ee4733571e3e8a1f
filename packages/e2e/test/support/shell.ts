import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { checkout } from '../../../../scripts/public-packages.js';

/** What the test runner, its package manager or CI put in the environment, and a user lacks. */
const inherited = /^(NODE_PATH|NODE_ENV|FORCE_COLOR|VITEST|GITHUB_|GIT_|npm_(package|lifecycle)_)/;

/** Nothing in it leads back to the checkout, so a file missing from a tarball stays missing. */
const userEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  PATH: (process.env['PATH'] ?? '')
    .split(delimiter)
    .filter((folder) => !(folder.startsWith(checkout) && folder.includes('node_modules')))
    .join(delimiter),
  NO_COLOR: '1',
};

/** Runs commands in a folder as a user would, finding the tools installed in it or above it. */
export function shell(cwd: string) {
  return execa({ cwd, env: userEnvironment, extendEnv: false, preferLocal: true, all: true });
}

/** The path of one of this package's own tools. */
export function tool(name: string): string {
  return join(import.meta.dirname, '../../node_modules/.bin', name);
}

export async function commitAll(folder: string): Promise<void> {
  const run = shell(folder)({
    env: { ...userEnvironment, GIT_CONFIG_GLOBAL: '', GIT_CONFIG_NOSYSTEM: '1' },
  });
  await run`git init --quiet`;
  await run`git add --all`;
  await run`git -c user.name=Test -c user.email=test@example.invalid commit --quiet -m Start`;
}
