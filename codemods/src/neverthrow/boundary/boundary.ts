import { memoize, type Semantics, type ts } from '@turnout/analysis';
import type { Project, ProjectFile } from '../../engine/codemod.js';
import type { Survey } from '../survey.js';
import type { Dependencies } from './dependencies.js';
import { findFlows } from './find-flows.js';
import type { Flows } from './flows.js';
import { ModuleTies } from './module-ties.js';
import { ResultHomes } from './result-homes.js';

/**
 * How Results pass between the files of a project. This takes the checker through every file, so it
 * is worked out only when some code stays on neverthrow.
 */
export function traceFlows(
  project: Project,
  dependencies: Dependencies,
  surveys: readonly Survey[],
): Map<ProjectFile, Flows> {
  const isForeign = memoize((source: ts.SourceFile) => dependencies.includes(source));
  const mayDeclare = memoize(
    (source: ts.SourceFile) => project.fileOf(source) !== undefined || isForeign(source),
  );
  const homesOf = memoize((sema: Semantics) => new ResultHomes(sema, mayDeclare));
  const moduleTies = new ModuleTies(project, surveys);

  return new Map(
    surveys.map((survey) => {
      const { file, translation } = survey;
      const flows = findFlows(survey, homesOf(file.sema), isForeign);
      moduleTies.add(survey, flows);
      if (translation.obstacles.some(({ reach }) => reach === 'untyped')) {
        flows.sources.add(file.source);
        flows.sinks.add(file.source);
      }
      return [file, flows];
    }),
  );
}
