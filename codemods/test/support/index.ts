import path from 'node:path';
import { inspect } from 'node:util';
import { expect } from 'vitest';
import type { CodemodName } from '../../src/index.js';
import { planMigration } from '../../src/index.js';
import { asFiles, type Files, inProject, writeFiles } from './temp-project.js';
import { traceOf } from './trace.js';
import { typeErrorsIn } from './type-errors.js';

export { type Files, tsconfig } from './temp-project.js';

interface Options {
  paths?: string[];
  only?: string[];
  allowErrors?: boolean;
}

async function migrateIn(root: string, codemod: CodemodName, before: Files, options: Options) {
  const { changes, report, nextSteps } = await planMigration({ codemod, cwd: root, ...options });
  const changed = Object.fromEntries(
    changes.map((change) => [path.relative(root, change.path), change.after]),
  );
  writeFiles(root, changed);
  return { files: { ...before, ...changed }, report, nextSteps };
}

export function migrate(codemod: CodemodName, input: Files | string, options: Options = {}) {
  const files = asFiles(input);
  return inProject(files, (root) => migrateIn(root, codemod, files, options));
}

/** Migrates, and asserts the same behaviour, no new type error and an idle second run. */
export function migrateAndCompare(
  codemod: CodemodName,
  input: Files | string,
  options: Options = {},
) {
  const files = asFiles(input);
  return inProject(files, async (root) => {
    const errorsBefore = typeErrorsIn(root);
    if (!options.allowErrors) expect(errorsBefore, 'type errors in the input').toEqual([]);
    const before = await traceOf(files);
    const ran = before.some((event) => !Object.hasOwn(event as object, 'thrown'));
    expect(ran, `the input must trace or return something: ${inspect(before)}`).toBe(true);

    const result = await migrateIn(root, codemod, files, options);
    if (!result.report.changed.length) return result;
    const output = result.report.changed.map((name) => result.files[name]).join('\n');
    expect(await traceOf(result.files), `behaviour of\n${output}\n`).toStrictEqual(before);
    const errorsAfter = typeErrorsIn(root);
    expect(errorsAfter.length, errorsAfter.join('\n')).toBeLessThanOrEqual(errorsBefore.length);
    const again = await migrateIn(root, codemod, result.files, options);
    expect(again.files, 'a second run').toEqual(result.files);
    return result;
  });
}
