import path from 'node:path';
import { groupBy, ts } from '@turnout/analysis';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { packageNamed, relative } from '@turnout/analysis/paths';
import { installedManifest } from '@turnout/analysis/project/installed';
import { packageOf } from '@turnout/analysis/project/packages';
import { usersOfBuilds } from '@turnout/analysis/references/builds';
import type { CodeFile } from '@turnout/analysis/references/codebase';
import { moduleGraphOf } from '@turnout/analysis/references/module-graph';
import { moduleUsesIn } from '@turnout/analysis/references/module-uses';
import type { Note, Project, ProjectFile } from '../../engine/codemod.js';
import { EXPORTS, NEVERTHROW, OLD_METHODS } from '../api.js';
import { isNeverthrow } from '../library.js';
import type { Survey } from '../survey.js';
import type { Obstacle } from '../translate/translation.js';
import type { Dependencies } from './dependencies.js';

/** A file that cannot move, for a reason of its own. */
export interface Anchor {
  readonly file: CodeFile;
  /** Undefined where there is nothing to tell, as for a file outside the paths. */
  readonly note: Note | undefined;
}

const OLD_NAMES = [
  NEVERTHROW,
  ...OLD_METHODS.keys(),
  'andThen',
  'orElse',
  ...[...EXPORTS.keys()].filter((name) => /[a-z][A-Z]/.test(name)),
];
const MENTIONS_OLD_NAME = new RegExp(`\\b(?:${OLD_NAMES.join('|')})\\b`);

/** Finds the files that stay on neverthrow whatever else moves. */
export function findAnchors(
  project: Project,
  dependencies: Dependencies,
  surveys: readonly Survey[],
): Anchor[] {
  for (const survey of surveys) blockHiddenUses(project, dependencies, survey);
  const siteOf = new Map<CodeFile, ts.Node | undefined>(
    surveys.map(({ file, sites }) => [file, sites[0]]),
  );
  const heldBy = (files: readonly CodeFile[], reason: string): Anchor[] =>
    files.map((file) => {
      const site = siteOf.get(file);
      return { file, note: site && { site, reason } };
    });

  const own = surveys.flatMap((survey) => ownAnchors(project, survey));
  const reached = surveys.flatMap(({ file, translation }) => {
    const obstacle = (reach: Obstacle['reach']): Obstacle | undefined =>
      translation.obstacles.find((each) => each.reach === reach);
    const reason = `code that stays on neverthrow replaces a part of it: ${relative(project.root, file.path)}`;
    if (obstacle('project')) return heldBy(project.files, reason);
    return obstacle('imports') ? heldBy(moduleGraphOf(project).closureOf([file]), reason) : [];
  });
  const unread = project.opaqueFiles
    .filter(({ text, absent }) => absent === 'unknown' || MENTIONS_OLD_NAME.test(text))
    .flatMap(({ path, text, absent }) =>
      heldBy(
        absent === 'unknown'
          ? project.files
          : moduleGraphOf(project).closureOf([
              ...filesMentioned(project, text),
              ...project.files.filter((file) => file.path === path),
            ]),
        `used by a file that ${absent ? 'the sparse checkout leaves out' : 'cannot be read'}: ${relative(project.root, path)}`,
      ),
    );
  const filesByPackage = groupBy(project.files, (file) => [packageOf(file.path)?.directory]);
  const built = [...usersOfBuilds(project).values()].flat().flatMap(({ file: user, installed }) => {
    const files = installed && filesByPackage.get(installed.directory);
    const { text } = user.source;
    if (!files || !(MENTIONS_OLD_NAME.test(text) || text.includes(CORE))) return [];
    return heldBy(
      files,
      `used through a build whose sources were not found: ${relative(project.root, user.path)}`,
    );
  });
  return [...own, ...reached, ...unread, ...built];
}

/** Whether the user asked for the file to move. A file moves as a whole. */
export function isRequested(project: Project, { file, sites }: Survey): boolean {
  return project.only.length ? sites.some((site) => project.selects(site)) : file.inPaths;
}

function ownAnchors(project: Project, survey: Survey): Anchor[] {
  const { file, sites, usesLibrary, translation } = survey;
  const [site] = sites;
  if (translation.obstacles.length) return translation.obstacles.map((note) => ({ file, note }));
  if (site && file.readOnly !== undefined) return [{ file, note: { site, reason: file.readOnly } }];
  return usesLibrary && !isRequested(project, survey) ? [{ file, note: undefined }] : [];
}

function blockHiddenUses(project: Project, dependencies: Dependencies, survey: Survey): void {
  const { file, translation, usesLibrary } = survey;
  const unresolved = moduleUsesIn(file.source).find(
    ({ specifier }) => isNeverthrow(specifier) && !project.resolveModule(specifier),
  );
  if (unresolved && !installedManifest(path.dirname(file.path), NEVERTHROW)) {
    translation.block(
      unresolved.specifier,
      'neverthrow is not installed, so its Results have no types',
      'project',
    );
  }
  for (const use of dependencies.usesIn(file)) {
    const name = packageNamed(use.specifier.text);
    if (use.kind.endsWith('mock') && usesLibrary) {
      translation.block(use.specifier, `mocks a package that uses neverthrow: ${name}`);
    } else if (!use.kind.endsWith('mock') && !dependencies.isTyped(use)) {
      translation.block(
        use.specifier,
        `imports a package that uses neverthrow and has no types: ${name}`,
        'untyped',
      );
    }
  }
  const mocked = /\/__mocks__\/(.+)\.\w+$/.exec(file.path)?.[1];
  if (mocked !== undefined && survey.sites[0] && dependencies.isNamed(file, mocked)) {
    translation.block(survey.sites[0], `mocks a package that uses neverthrow: ${mocked}`);
  }
}

/** The files that some text may import, by path or (as frameworks do) by the name of an export. */
function filesMentioned(project: Project, text: string): ProjectFile[] {
  const words = new Set(text.split(/[^\w$-]+/).flatMap((word) => [word, ...word.split('-')]));
  return project.files.filter(({ source, sema, path }) => {
    const [, folder, stem] = /([^/]*)\/([^/.]*)[^/]*$/.exec(path) ?? [];
    const exported = [...(sema.symbolOf(source)?.exports?.keys() ?? [])];
    const names = exported.map(ts.unescapeLeadingUnderscores).filter((name) => name !== 'default');
    return [stem === 'index' ? folder : stem, ...names].some((name) => name && words.has(name));
  });
}
