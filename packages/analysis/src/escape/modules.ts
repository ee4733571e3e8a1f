import { isBuiltin } from 'node:module';
import path from 'node:path';
import { hostHas, hostPattern } from '../hosts/registry.js';
import { mockedNames } from '../hosts/test-code.js';
import { CORE } from '../libraries/turnout.js';
import { memoizeWeakly, syntax, ts } from '../prelude.js';
import { filesByManifest, readManifest } from '../project/manifest.js';
import { swappedSources } from '../project/package-entries.js';
import { isInNodeModules, isWithin, stemOf, withoutExtension } from '../project/paths.js';
import { because, type Codebase } from '../references/codebase.js';
import { allModuleUsesIn } from '../references/module-uses.js';
import { isHoisted } from './automocks.js';
import { Escapes } from './escape-set.js';
import { exportsReadFrom } from './exports-read.js';
import { LoadedByName } from './loaded-by-name.js';
import { NamespaceEscapes } from './namespaces.js';

const REPLACED = 'another file may take the place of its module';
const UNRESOLVED = 'its module may be imported in a way that does not resolve';

/** The exports that are mocked, or reached through a module object that we lose sight of. */
export const escapesThroughModules = memoizeWeakly((codebase: Codebase): Escapes => {
  const escapes = new Escapes(codebase);
  const escaped = escapes.by(undefined);
  const namespaces = new NamespaceEscapes(codebase, escaped, escapes.by('mock'));
  const loaded = new LoadedByName(codebase, escapes);
  const sources = codebase.files.map(({ source }) => source);
  const escape = (modules: readonly ts.SourceFile[], reason: string, culprit: ts.Node): void => {
    for (const each of modules) escaped.markModule(each, () => because(reason, culprit, codebase));
  };

  for (const { specifier, kind } of sources.flatMap(allModuleUsesIn)) {
    if (kind === 'type' || kind === 'unmock') continue;
    if (ts.isCallExpression(specifier) && syntax.calleeName(specifier) === 'import') continue;
    const { parent } = specifier;
    const callee = ts.isCallExpression(parent) ? syntax.calleeName(parent) : undefined;
    const isLoad = kind !== 'mock' && !/Mock$/.test(callee ?? '');
    if (!ts.isStringLiteralLike(specifier) || kind === 'glob') {
      loaded.watchLoad({ specifier, kind });
      continue;
    }
    const target = codebase.resolveModule(specifier);
    if (isDependency(specifier.text, target, codebase)) continue;
    const tie = kind === 'mock' && isHoisted(specifier) ? 'automock' : 'mock';
    if (!target || target.isDeclarationFile || !codebase.fileOf(target)) {
      const stem = stemOf(target?.fileName ?? specifier.text);
      const namesakes = sources.filter(
        (source) => stemOf(source.fileName) === stem && source !== specifier.getSourceFile(),
      );
      const set = kind === 'mock' ? escapes.by(tie) : escaped;
      const names =
        kind.startsWith('load') && isLoad ? exportsReadFrom(parent, codebase) : undefined;
      const reason = (): string => because(UNRESOLVED, specifier, codebase);
      // The default export of a CommonJS module is the whole of it.
      for (const each of namesakes)
        set.markModule(each, reason, names?.includes('default') ? undefined : names);
    } else if (!isLoad || isMockArgument(parent)) {
      const reason = (): string => because('its module is mocked', specifier, codebase);
      escapes.by(tie).markModule(target, reason, mockedNames(isLoad ? parent.parent : parent));
    } else {
      namespaces.watchImport(specifier, target);
    }
  }
  namespaces.watchDeclarations();
  loaded.watchPaths();
  for (const variant of sources) {
    const mark = hostPattern('variantFile', variant.fileName);
    if (!mark) continue;
    const plain = withoutExtension(variant.fileName.replace(mark, ''));
    const twins = sources.filter(({ fileName }) => withoutExtension(fileName) === plain);
    escape([variant, ...twins], REPLACED, variant);
  }
  const packages = filesByManifest(codebase.files);
  for (const [manifest, files] of packages) {
    const swapped = swappedSources(readManifest(manifest), path.dirname(manifest), files);
    for (const { source } of swapped) escape([source], REPLACED, source);
  }
  return escapes;
});

function isDependency(
  name: string,
  target: ts.SourceFile | undefined,
  codebase: Codebase,
): boolean {
  if (isBuiltin(name) || isWithin(CORE, name)) return true;
  if (!target || codebase.fileOf(target)) return false;
  const isLinked = !name.startsWith('.') && !isWithin(codebase.root, target.fileName);
  return isLinked || isInNodeModules(target.fileName);
}

/** `vi.mock(import('./db.js'))`. */
function isMockArgument(load: ts.Node): boolean {
  return ts.isCallExpression(load.parent) && hostHas('mockingCall', syntax.calleeName(load.parent));
}
