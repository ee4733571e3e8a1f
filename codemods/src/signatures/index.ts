import type { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { lazy } from '../engine/memoize.js';
import { contractOf } from './contracts.js';
import { entryPointOf } from './entry-points.js';
import { isMember } from './holders.js';
import { LookAlikes } from './look-alikes.js';
import { Mentions } from './mentions.js';
import { exposedByModules } from './modules.js';
import { exposedByObjects } from './objects.js';
import { opaqueUseOf } from './opaque-files.js';
import { publishedDeclarations } from './published.js';
import { followReferences } from './references.js';

/** Every use of a function when all are direct calls, or why its signature must stay. */
export type Uses = { readonly calls: readonly ts.CallExpression[] } | { readonly obstacle: string };

export interface Signatures {
  usesOf(fn: ts.FunctionLikeDeclaration): Uses;
}

/** Answers whether a function's return type may change. Each part is worked out on first need. */
export function analyseSignatures(project: Project): Signatures {
  const mentions = lazy(() => new Mentions(project));
  const modules = lazy(() => exposedByModules(project, mentions()));
  const published = lazy(() => publishedDeclarations(project, mentions()));
  const lookAlikes = lazy(() => new LookAlikes(project, mentions()));
  const objects = lazy(() => exposedByObjects(project, mentions()));

  const usesOf = (fn: ts.FunctionLikeDeclaration): Uses => {
    const contract = project.fileOf(fn)?.readOnly ?? contractOf(fn, project);
    if (contract) return { obstacle: contract };
    const references = followReferences(fn, project, mentions());
    if ('obstacle' in references) return references;

    const { holders, calls } = references;
    const members = holders.filter(isMember);
    const askedByName = project.only.length > 0 && project.selects(fn);
    const obstacle =
      entryPointOf(references, project) ??
      opaqueUseOf(references, project) ??
      modules().reasonFor(holders) ??
      (askedByName ? undefined : published().reasonFor(holders)) ??
      lookAlikes().reasonForExports(references.exportedAs) ??
      lookAlikes().reasonFor(members) ??
      (members.length > 0 ? objects().reasonFor(holders) : undefined);
    return obstacle ? { obstacle } : { calls };
  };
  return { usesOf };
}
