import { lazy, memoize, type ts } from '@turnout/analysis';
import type { Codemod, Plan, Planner, Project } from '../engine/codemod.js';
import { type Anchor, findAnchors, isRequested } from './boundary/anchors.js';
import { traceFlows } from './boundary/boundary.js';
import { bridgeChanges } from './boundary/bridges.js';
import { Dependencies } from './boundary/dependencies.js';
import { settleSides } from './boundary/sides.js';
import { dependencyFiles, mentionsNeverthrow } from './library.js';
import { nextSteps } from './next-steps.js';
import { Reviews } from './reviews/reviews.js';
import { type Survey, surveyProject } from './survey.js';
import { FileWriter } from './write-file.js';

export const codemod: Codemod = { prepare, nextSteps };

/**
 * Each file either moves to Turnout as a whole, in one group, or stays on neverthrow. Where a
 * Result passes between the two sides it gets a bridge, and where none fits both files stay. A
 * file whose group is dropped stays too, and the next plan bridges to it.
 */
function prepare(project: Project): Planner {
  // This spares the pass that follows a whole migration.
  const sources = [...project.files.map(({ source }) => source), ...dependencyFiles(project)];
  if (!sources.some(mentionsNeverthrow)) return () => undefined;
  const surveys = surveyProject(project);
  const dependencies = new Dependencies(project);
  const anchors = findAnchors(project, dependencies, surveys);
  const flows = lazy(() => traceFlows(project, dependencies, surveys));
  const reviews = new Reviews(project);
  const reviewsIn = memoize((survey: Survey) => reviews.find(survey));
  const bridgeSiteOf = (survey: Survey): ts.Node =>
    [
      ...(flows().get(survey.file)?.crossings.keys() ?? []),
      ...survey.references.bridges.keys(),
    ][0] ?? survey.file.source.endOfFileToken;

  return (plan) => {
    const held = [...anchors, ...droppedFiles(plan, surveys)];
    const isSplit =
      held.length > 0 || dependencies.exist || surveys.some((each) => each.references.bridges.size);
    const staying = isSplit
      ? settleSides(
          { project, surveys, flows: flows() },
          held,
          (survey) => survey.file.readOnly === undefined && !plan.isDropped(bridgeSiteOf(survey)),
        )
      : undefined;
    const moves = memoize(
      (source: ts.SourceFile) => project.fileOf(source) !== undefined && !staying?.has(source),
    );

    for (const survey of surveys) {
      const { file, sites } = survey;
      const notes = staying?.get(file.source);
      if (isRequested(project, survey))
        for (const { site, reason } of notes ?? []) plan.skip(site, reason);
      const changes = isSplit ? bridgeChanges(survey, flows().get(file), moves) : [];
      const noted = notes ? [] : reviewsIn(survey);
      const converted = changes.length + (notes ? 0 : sites.length);
      if (!converted && !noted.length) continue;
      const group = plan.group(notes ? bridgeSiteOf(survey) : firstSiteOf(survey));
      if (!group) continue;
      group.converted = converted;
      if (converted) new FileWriter(group, survey, moves).write(changes);
      for (const { site, reason } of noted) group.review(site, reason);
    }
  };
}

function firstSiteOf({ file, sites }: Survey): ts.Node {
  return sites[0] ?? file.source;
}

function droppedFiles(plan: Plan, surveys: readonly Survey[]): Anchor[] {
  return surveys
    .filter((each) => plan.isDropped(firstSiteOf(each)))
    .map(({ file }) => ({ file, note: undefined }));
}
