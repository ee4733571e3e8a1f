import path from 'node:path';
import { memoize, sample } from '@turnout/analysis';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { findUp, realPath, relative } from '@turnout/analysis/paths';
import { installedManifest } from '@turnout/analysis/project/installed';
import { dependenciesOf, type Manifest, readManifest } from '@turnout/analysis/project/manifest';
import type { Project, ProjectFile } from '../engine/codemod.js';
import { NEVERTHROW } from './api.js';

const NAMES_NEVERTHROW =
  /(?:from|import|require|[mM]ock|Actual|module)\s*(?:<[^>]*>)?\(?\s*['"`]neverthrow['"`/]/;
const OLD_LINT_PLUGIN = /eslint-plugin.*(neverthrow|must-use-result)|neverthrow.*eslint/;

/** What is left to do once the code has moved, package by package. */
export function nextSteps(project: Project): string[] {
  const manifestIn = memoize((folder: string) => findUp(folder, 'package.json'));
  const texts = [
    ...project.files.map(({ path, source }) => ({ path, text: source.text })),
    ...project.opaqueFiles,
  ];
  const users = texts.filter(({ text }) => NAMES_NEVERTHROW.test(text)).map((file) => file.path);
  const manifests = new Set([
    manifestIn(project.root),
    ...texts.map((file) => manifestIn(path.dirname(file.path))),
  ]);
  const usesTurnout = texts.some(({ text }) => text.includes(CORE));

  const isMigrated = (manifest: string): boolean =>
    manifests.has(manifest) &&
    !users.some((user) => user.startsWith(`${path.posix.dirname(manifest)}/`));

  const steps = [...manifests].flatMap((file) => {
    if (file === undefined) return [];
    const shown = relative(project.root, file);
    const own = project.files.filter((each) => manifestIn(path.dirname(each.path)) === file);
    const inferred = usesTurnout && isMigrated(file) ? inferredTypesStep(file, shown, own) : [];
    return [...inferred, ...stepsFor(file, shown, isMigrated, usesTurnout)];
  });
  if (!users.length) return steps;
  const named = sample(users.map((user) => relative(project.root, user)));
  return [`Keep ${NEVERTHROW} for now: it is still imported by ${named}.`, ...steps];
}

/** A package that only hands Results on names their library in the declarations that it emits. */
function inferredTypesStep(file: string, shown: string, own: readonly ProjectFile[]): string[] {
  const names = dependenciesOf(readManifest(file));
  const declares = own.some(({ program }) => {
    const { declaration, composite } = program.getCompilerOptions();
    return declaration ?? composite;
  });
  const isTold = CORE in names || own.some(({ source }) => source.text.includes(CORE));
  return NEVERTHROW in names && declares && !isTold
    ? [
        `Add ${CORE} to the dependencies of ${shown}, from its tarball: its declarations may now name it.`,
      ]
    : [];
}

function stepsFor(
  file: string,
  shown: string,
  isMigrated: (manifest: string) => boolean,
  usesTurnout: boolean,
): string[] {
  const manifest = readManifest(file);
  const names = Object.keys(dependenciesOf(manifest));
  const steps = names
    .filter((name) => OLD_LINT_PLUGIN.test(name))
    .map(
      (name) =>
        `Replace ${name} with @turnout/eslint-plugin, which checks both libraries; \`turnout init\` sets it up.`,
    );
  if (!isMigrated(file) || !names.includes(NEVERTHROW)) return steps;

  const removal = removalStep(
    file,
    shown,
    names.filter((name) => {
      const installed = installedManifest(path.dirname(file), name);
      return !OLD_LINT_PLUGIN.test(name) && !(installed && isMigrated(realPath(installed)));
    }),
  );
  const release = `If ${manifest.name ?? shown} exports Results, they are now Turnout's: release that as a breaking change.`;
  return [removal, ...steps, ...(isPublished(manifest) && usesTurnout ? [release] : [])];
}

function removalStep(file: string, shown: string, names: readonly string[]): string {
  const needing = (field: 'dependencies' | 'peerDependencies'): string =>
    names
      .filter(
        (name) =>
          NEVERTHROW in (readManifest(installedManifest(path.dirname(file), name))[field] ?? {}),
      )
      .join(', ');
  const [peers, owners] = [needing('peerDependencies'), needing('dependencies')];
  const unused = 'your own code no longer imports it';
  if (peers)
    return `Keep ${NEVERTHROW} in ${shown}: ${unused}, but it is a peer dependency of ${peers}.`;
  return owners
    ? `${NEVERTHROW} stays installed, as a dependency of ${owners}; ${unused}.`
    : `Remove ${NEVERTHROW} from ${shown}: nothing imports it any more.`;
}

function isPublished(manifest: Manifest): boolean {
  const hasEntry = ['exports', 'main', 'types'].some((field) => field in manifest);
  return hasEntry && !('private' in manifest && manifest.private);
}
