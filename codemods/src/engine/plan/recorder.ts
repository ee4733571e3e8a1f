import { memoize, type ts } from '@turnout/analysis';
import { touchesMarkup } from '@turnout/analysis/components/editable-module';
import { covers, type Edit, keptParts } from '@turnout/analysis/edit/edit';
import { FreshNames } from '@turnout/analysis/edit/fresh-names';
import type { Group } from '@turnout/analysis/edit/group';
import { ImportNames } from '@turnout/analysis/edit/import-names';
import { moduleSyntaxOf } from '@turnout/analysis/edit/module-syntax';
import { keep, spanOf } from '@turnout/analysis/edit/parts';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { isComponent, relative } from '@turnout/analysis/paths';
import { moduleGraphOf } from '@turnout/analysis/references/module-graph';
import { moduleUsesIn } from '@turnout/analysis/references/module-uses';
import type { CallerNote, Note, Plan, Project, ProjectFile } from '../codemod.js';

/** Why each group was dropped, by its site. */
export type Dropped = ReadonlyMap<ts.Node, string>;

/** Takes down one run of a planner. */
export class Recorder implements Plan {
  readonly groups = new Map<ts.Node, Group>();
  readonly edits = new Map<ProjectFile, Edit[]>();
  readonly skipped: Note[] = [];
  readonly reviews: Note[] = [];
  readonly callers: CallerNote[] = [];
  /** Groups that asked for something that cannot be done. */
  readonly refused = new Map<ts.Node, string>();
  readonly importsOf = memoize((file: ProjectFile) => new ImportNames(file));
  private readonly namesOf = memoize((file: ProjectFile) => new FreshNames(file));
  private readonly isModule = memoize((file: ProjectFile) => moduleSyntaxOf(file) !== undefined);

  constructor(
    private readonly project: Project,
    private readonly dropped: Dropped,
  ) {}

  isDropped(site: ts.Node): boolean {
    return this.dropped.has(site);
  }

  skip(site: ts.Node, reason: string): void {
    this.skipped.push({ site, reason });
  }

  caller(site: ts.Node, kind: CallerNote['kind'], reason = ''): void {
    this.callers.push({ site, kind, reason });
  }

  group(site: ts.Node): Group | undefined {
    if (this.isDropped(site)) return undefined;
    const group = this.groups.get(site) ?? this.openGroup(site);
    this.groups.set(site, group);
    return group;
  }

  private openGroup(site: ts.Node): Group {
    const replace: Group['replace'] = (target, ...parts) => {
      const { source, start, end } = spanOf(target);
      const edit = { start, end, parts, site };
      if (end < start || !keptParts(edit).every((kept) => covers(edit, kept))) {
        this.refused.set(site, 'its edits overlap');
      }
      if (isComponent(source.fileName) && touchesMarkup(source.text, edit)) {
        this.refused.set(site, `used by a component's template: ${this.nameOf(source)}`);
      }
      const file = this.editableFile(source, site);
      if (file && !this.edits.get(file)?.push(edit)) this.edits.set(file, [edit]);
    };
    return {
      converted: 1,
      replace,
      wrap: (target, before, after) => replace(target, before, keep(target), after),
      importName: (name, at, { from = CORE, typeOnly = false } = {}) => {
        const file = this.project.fileOf(at);
        if (!file) return name;
        if (!typeOnly && !this.isModule(file)) {
          this.refused.set(site, `a plain script cannot import: ${this.nameOf(file.source)}`);
        }
        if (!typeOnly && this.importsLate(file, from)) {
          this.refused.set(
            site,
            `an import cycle may run it before its imports: move that of ${from} to the top of ${this.nameOf(file.source)}`,
          );
        }
        return this.importsOf(file).nameAt(at, name, from, typeOnly);
      },
      freshName: (at, ...wanted) => {
        const file = this.project.fileOf(at);
        return file ? this.namesOf(file).take(at, wanted) : wanted[0];
      },
      review: (at, reason) => void this.reviews.push({ site: at, reason }),
    };
  }

  private importsLate(file: ProjectFile, from: string): boolean {
    const use = moduleUsesIn(file.source).find(
      ({ specifier, kind }) => specifier.text === from && kind !== 'type',
    );
    return use !== undefined && moduleGraphOf(this.project).mayRunBefore(file, use.specifier.pos);
  }

  private editableFile(source: ts.SourceFile, site: ts.Node): ProjectFile | undefined {
    const file = this.project.fileOf(source);
    const obstacle = file ? file.readOnly : 'the file belongs to a dependency';
    if (obstacle === undefined) return file;
    this.refused.set(
      site,
      `needs an edit that is not allowed: ${this.nameOf(source)}, ${obstacle}`,
    );
    return undefined;
  }

  private nameOf(source: ts.SourceFile): string {
    return relative(this.project.root, source.fileName);
  }
}
