import { ts } from '@turnout/analysis';
import { relative } from '@turnout/analysis/project';
import { findAll, findOwn, isFunctionWithBody } from '@turnout/analysis/syntax';
import { returnsResult } from '@turnout/analysis/types';
import type { Project } from '../engine/codemod.js';

const MOST_LISTED = 5;

/** Comments are the user's, so a `@throws` tag stays as it is, and this says where to reword one. */
export function staleThrowsTags(project: Project): string[] {
  const files = project.files.filter(
    (file) =>
      file.selected &&
      file.source.text.includes('@throws') &&
      findAll(file.source, isFunctionWithBody).some(
        (fn) =>
          ts.getJSDocTags(fn).some(ts.isJSDocThrowsTag) &&
          findOwn(fn.body, ts.isThrowStatement).length === 0 &&
          returnsResult(fn, file.semantics),
      ),
  );
  if (files.length === 0) return [];
  const listed = files.slice(0, MOST_LISTED).map(({ path }) => relative(project.root, path));
  const more = files.length > MOST_LISTED ? ` and ${files.length - MOST_LISTED} more` : '';
  return [
    `Reword the @throws tags of functions that now return a Result, in ${listed.join(', ')}${more}.`,
  ];
}
