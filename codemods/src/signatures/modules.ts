import { isBuiltin } from 'node:module';
import path from 'node:path';
import { ts } from '@turnout/analysis';
import { absolute, isInNodeModules, isWithin } from '@turnout/analysis/project';
import type { Project } from '../engine/codemod.js';
import { CORE } from '../engine/load/resolver.js';
import { Exposure } from './exposure.js';
import { calleeName, type Mentions } from './mentions.js';
import { mockedNames } from './mock-factories.js';
import { NamespaceWatcher } from './namespaces.js';
import { because } from './place.js';
import { stemOf, withoutExtension } from './stems.js';

/** What marks a file that a bundler or a test runner loads instead of another. */
const VARIANT = /\.(ios|android|native|web|browser)(?=\.[jt]sx?$)|\/__mocks__(?=\/)/;

/** The exports that are mocked, or reached through a module object that we lose sight of. */
export function exposedByModules(project: Project, mentions: Mentions): Exposure {
  const exposure = new Exposure(project);
  const namespaces = new NamespaceWatcher(project, mentions, exposure);
  const sources = project.files.map(({ source }) => source);
  const expose = (modules: readonly ts.SourceFile[], reason: string, culprit: ts.Node): void => {
    for (const each of modules) exposure.markModule(each, () => because(reason, culprit, project));
  };

  for (const specifier of mentions.specifiers) {
    if (ts.isCallExpression(specifier) && calleeName(specifier) === 'import') continue;
    const { parent } = specifier;
    const callee = ts.isCallExpression(parent) ? calleeName(parent) : undefined;
    const isLoad = callee === undefined || callee === 'import' || callee === 'require';
    if (!ts.isStringLiteralLike(specifier) || callee === 'glob' || callee === 'context') {
      const prefix = computedPrefix(specifier);
      const matching = sources.filter(({ fileName }) => prefix && fileName.startsWith(prefix));
      expose(matching, 'its module is loaded by a computed name', specifier);
      continue;
    }
    const target = project.resolveModule(specifier);
    if (isDependency(specifier.text, target, project)) continue;
    if (!target || target.isDeclarationFile || !project.fileOf(target)) {
      const stem = stemOf(target?.fileName ?? specifier.text);
      const namesakes = sources.filter(
        (source) => stemOf(source.fileName) === stem && source !== specifier.getSourceFile(),
      );
      expose(namesakes, 'its module may be imported in a way that does not resolve', specifier);
    } else if (!isLoad || isMockArgument(parent)) {
      const reason = (): string => because('its module is mocked', specifier, project);
      exposure.markModule(target, reason, mockedNames(isLoad ? parent.parent : parent));
    } else {
      namespaces.watchImport(specifier, target);
    }
  }
  namespaces.watchDeclarations();
  for (const variant of sources.filter(({ fileName }) => VARIANT.test(fileName))) {
    const plain = withoutExtension(variant.fileName.replace(VARIANT, ''));
    const twins = sources.filter(({ fileName }) => withoutExtension(fileName) === plain);
    expose([variant, ...twins], 'another file may take the place of its module', variant);
  }
  return exposure;
}

function isDependency(name: string, target: ts.SourceFile | undefined, project: Project): boolean {
  if (isBuiltin(name) || isWithin(CORE, name)) return true;
  if (!target || project.fileOf(target)) return false;
  const isLinked = !name.startsWith('.') && !isWithin(project.root, target.fileName);
  return isLinked || isInNodeModules(target.fileName);
}

/** `vi.mock(import('./db.js'))`. */
function isMockArgument(load: ts.Node): boolean {
  return ts.isCallExpression(load.parent) && /mock/i.test(calleeName(load.parent));
}

/** Where the files lie that `import(`./plugins/${name}.js`)` or a glob can load. */
function computedPrefix(specifier: ts.Expression): string | undefined {
  const start = /['"`](\.\.?\/[^'"`$*{]*)/.exec(specifier.getText())?.[1];
  if (start === undefined) return undefined;
  const folder = path.dirname(specifier.getSourceFile().fileName);
  return absolute(folder, start) + (start.endsWith('/') ? '/' : '');
}
