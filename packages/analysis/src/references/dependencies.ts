import path from 'node:path';
import { memoize, type Semantics, syntax, ts } from '../prelude.js';
import { readManifest } from '../project/manifest.js';
import { packageOf } from '../project/packages.js';

/** Code of others that shares its state: a package with its types, the streams, or Node's events. */
export interface Dependency {
  readonly name: string;
  /** The packages that it needs at run time. */
  readonly uses: readonly string[];
}

const builtIn = memoize((name: string): Dependency => ({ name: `node:${name}`, uses: [] }));

const installedAt = memoize((directory: string): Dependency => {
  const { name, dependencies, peerDependencies } = readManifest(
    path.join(directory, 'package.json'),
  );
  const uses = Object.keys({ ...dependencies, ...peerDependencies }).map(untyped);
  return { name: typeof name === 'string' ? untyped(name) : directory, uses };
});

/** Undefined for the rest of the standard library and of Node, which keeps no callback for a later call. */
export function dependencyOf(declaration: ts.Declaration, sema: Semantics): Dependency | undefined {
  if (sema.isBuiltIn(declaration)) {
    const owner = ts.isTypeElement(declaration) ? declaration.parent : declaration;
    const name = syntax.declaredNameOf(owner as ts.Declaration) ?? '';
    return name.includes('Stream') ? builtIn('stream') : undefined;
  }
  const { fileName } = declaration.getSourceFile();
  const { name, directory = path.dirname(fileName) } = packageOf(fileName) ?? {};
  if (name !== '@types/node') return installedAt(directory);
  const module = path.relative(directory, fileName);
  const kind = /stream|events/.exec(module)?.[0];
  return kind === undefined ? undefined : builtIn(kind);
}

/** Whether one may run what the other was given, as an ORM does for its decorators or its driver. */
export function areRelated(a: Dependency, b: Dependency): boolean {
  return a.name === b.name || a.uses.includes(b.name) || b.uses.includes(a.name);
}

function untyped(name: string): string {
  return name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
}
