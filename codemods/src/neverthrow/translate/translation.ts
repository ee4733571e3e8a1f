import type { ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import type { TypeText } from '@turnout/analysis/edit/type-text';
import type { Note, Project, ProjectFile } from '../../engine/codemod.js';
import type { Target } from '../api.js';
import type { Reference } from '../bindings/references.js';

/** Something that keeps code on neverthrow. */
export interface Obstacle extends Note {
  /**
   * What has to stay with the file: nothing, the code that may share untyped Results with it,
   * whatever it imports, or the whole project.
   */
  readonly reach: 'file' | 'untyped' | 'imports' | 'project';
}

/** What an edit needs once it is known which files move. */
export interface Writer {
  readonly group: Group;
  /** The text that names the root of `target` at `at`, where no reference to neverthrow stood. */
  name(target: Target, at: ts.Node): string;
  /** Prints a type, and imports the names in it. */
  type(text: TypeText): string;
  /** Makes the reference name the root of `target`, followed by `suffix`. */
  retarget(reference: Reference, target: Target, suffix?: string): void;
}

/** Gathers what it takes to move one file to Turnout. */
export class Translation {
  readonly edits: ((writer: Writer) => void)[] = [];
  readonly obstacles: Obstacle[] = [];
  readonly reviews: Note[] = [];

  constructor(
    readonly project: Project,
    readonly file: ProjectFile,
  ) {}

  edit(edit: (writer: Writer) => void): void {
    this.edits.push(edit);
  }

  block(site: ts.Node, reason: string, reach: Obstacle['reach'] = 'file'): void {
    this.obstacles.push({ site, reason, reach });
  }
}
