import { syntax } from '@turnout/analysis';
import type { Note, Project } from '../../engine/codemod.js';
import type { Survey } from '../survey.js';
import { CaughtUnwraps } from './caught-unwraps.js';
import { reviewGenerators } from './generators.js';
import { Observations } from './observations.js';
import { PublishedNames } from './published-names.js';

/** Finds the places where Turnout differs from neverthrow on purpose and the code could notice. */
export class Reviews {
  private readonly unwraps: CaughtUnwraps;
  private readonly observations: Observations;

  private readonly published: PublishedNames;
  private readonly runsGenerators: boolean;

  constructor(project: Project) {
    this.published = new PublishedNames(project);
    this.runsGenerators = project.files.some(({ source }) => source.text.includes('safeTry'));
    this.unwraps = new CaughtUnwraps(project);
    this.observations = new Observations(project);
  }

  find(survey: Survey): Note[] {
    return [
      ...survey.translation.reviews,
      ...(this.runsGenerators ? reviewGenerators(survey) : []),
      ...this.published.review(survey),
      ...survey.sites.flatMap((site) => this.unwraps.review(site)),
      ...syntax
        .nodesOf(survey.file.source)
        .flatMap((node) => this.observations.review(node, survey)),
    ];
  }
}
