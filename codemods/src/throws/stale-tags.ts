import { sample, syntax, ts } from '@turnout/analysis';
import { relative } from '@turnout/analysis/paths';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import type { Project } from '../engine/codemod.js';

/** Comments are the user's, so a `@throws` tag stays as it is, and this says where to reword one. */
export function staleThrowsTags(project: Project): string[] {
  const files = project.files.filter(
    (file) =>
      file.selected &&
      file.source.text.includes('@throws') &&
      syntax
        .findAll(file.source, syntax.isCallable)
        .some(
          (fn) =>
            ts.getJSDocTags(fn).some(ts.isJSDocThrowsTag) &&
            syntax.findOwn(fn.body, ts.isThrowStatement).length === 0 &&
            returnsResult(fn, file.sema),
        ),
  );
  if (files.length === 0) return [];
  const names = files.map(({ path }) => relative(project.root, path));
  return [`Reword the @throws tags of functions that now return a Result, in ${sample(names, 5)}.`];
}
