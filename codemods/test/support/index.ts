import path from 'node:path';
import { inspect } from 'node:util';
import { expect } from 'vitest';
import type { CodemodName } from '../../src/index.js';
import { planMigration } from '../../src/index.js';
import { lint } from './lint.js';
import { asFiles, type Files, inProject, writeFiles } from './temp-project.js';
import { traceOf } from './trace.js';
import { programsIn, typeErrorsOf } from './type-errors.js';

export { type Files, tsconfig } from './temp-project.js';

interface Options {
  paths?: string[];
  only?: string[];
  errors?: string[];
  boundaries?: string[];
  worthwhile?: boolean;
  allowErrors?: boolean;
  /** For the lint. The codemod reads its own from the project's ESLint config. */
  settings?: object;
}

/** Migrates, and asserts that no rule has more to say of a changed file than it had before. */
async function migrateIn(root: string, codemod: CodemodName, before: Files, options: Options) {
  const { changes, report, nextSteps } = await planMigration({ codemod, cwd: root, ...options });
  const changed = Object.fromEntries(
    changes.map((change) => [path.relative(root, change.path), change.after]),
  );
  const result = { files: { ...before, ...changed }, report, nextSteps };
  if (!changes.length) return { result, programs: [] };

  writeFiles(root, changed);
  const programs = programsIn(root);
  const names = Object.keys(changed);
  // A `throw` that was there before, and is no expected error, is only brought to light.
  const mayStillThrow = codemod === 'exceptions' || codemod === 'throws';
  const added = lint(root, programs, names, options.settings).filter(
    ({ messageId }) => !mayStillThrow || messageId !== 'throws',
  );
  if (added.length) {
    writeFiles(
      root,
      Object.fromEntries(changes.map((each) => [path.relative(root, each.path), each.before])),
    );
    for (const old of lint(root, programsIn(root), names, options.settings)) {
      const index = added.findIndex(
        ({ name, ruleId }) => name === old.name && ruleId === old.ruleId,
      );
      if (index >= 0) added.splice(index, 1);
    }
    writeFiles(root, changed);
  }
  const findings = added.map(
    ({ name, line, message }) => `${changed[name]!.split('\n')[line - 1]}: ${message}`,
  );
  expect(findings.join('\n'), 'new findings of the lint').toBe('');
  return { result, programs };
}

export function migrate(codemod: CodemodName, input: Files | string, options: Options = {}) {
  const files = asFiles(input);
  return inProject(files, async (root) => (await migrateIn(root, codemod, files, options)).result);
}

/** Migrates, and also asserts the same behaviour, no new type error and an idle second run. */
export function migrateAndCompare(
  codemod: CodemodName,
  input: Files | string,
  options: Options = {},
) {
  const files = asFiles(input);
  return inProject(files, async (root) => {
    const errorsBefore = typeErrorsOf(programsIn(root));
    if (!options.allowErrors) expect(errorsBefore, 'type errors in the input').toEqual([]);
    const before = await traceOf(files);
    const ran = before.some((event) => !Object.hasOwn(event as object, 'thrown'));
    expect(ran, `the input must trace or return something: ${inspect(before)}`).toBe(true);

    const { result, programs } = await migrateIn(root, codemod, files, options);
    if (!result.report.changed.length) return result;
    const output = result.report.changed.map((name) => result.files[name]).join('\n');
    expect(await traceOf(result.files), `behaviour of\n${output}\n`).toStrictEqual(before);
    const errorsAfter = typeErrorsOf(programs);
    expect(errorsAfter.length, errorsAfter.join('\n')).toBeLessThanOrEqual(errorsBefore.length);
    const again = await migrateIn(root, codemod, result.files, options);
    expect(again.result.files, 'a second run').toEqual(result.files);
    return result;
  });
}
