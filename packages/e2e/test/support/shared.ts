import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';

type Outcome<T> = { value: T } | { failure: string };

/**
 * Builds something slow once per run, however many test files ask for it. They run in separate
 * processes, so the one that creates the folder builds, and the others wait for its outcome.
 */
export async function shared<T>(name: string, build: (folder: string) => Promise<T>): Promise<T> {
  const folder = join(inject('scratch'), name);
  const outcomeFile = `${folder}.json`;
  if (claim(folder)) {
    const outcome: Outcome<T> = await build(folder).then(
      (value) => ({ value }),
      (error: unknown) => ({ failure: String(error) }),
    );
    writeFileSync(`${outcomeFile}.part`, JSON.stringify(outcome));
    renameSync(`${outcomeFile}.part`, outcomeFile);
  }
  while (!existsSync(outcomeFile)) await setTimeout(200);
  const outcome = JSON.parse(readFileSync(outcomeFile, 'utf8')) as Outcome<T>;
  if ('failure' in outcome) throw new Error(`Could not prepare ${name}: ${outcome.failure}`);
  return outcome.value;
}

function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
