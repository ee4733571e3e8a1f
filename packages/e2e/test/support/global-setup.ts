import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout that every test file of one run shares. */
    scratch: string;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  // The space is on purpose: everything installed or run in here has to cope with it.
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'turnout e2e-')));
  project.provide('scratch', scratch);
  return () => rm(scratch, { recursive: true, force: true });
}
