import type { ts } from '@turnout/analysis';
import { relative } from '@turnout/analysis/project';
import type { Project } from '../engine/codemod.js';

/** A skip reason that points at the code to blame, as in `used as a callback: src/a.ts:12`. */
export function because(reason: string, culprit: ts.Node, project: Project): string {
  const source = culprit.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(culprit.getStart(source));
  return `${reason}: ${relative(project.root, source.fileName)}:${line + 1}`;
}
