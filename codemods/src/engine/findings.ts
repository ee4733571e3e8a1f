import type { Rewrite } from '@turnout/analysis/edit/rewrite';
import { relative } from '@turnout/analysis/paths';
import type { Note } from './codemod.js';
import type { CallerKind, Report, Site, Skip } from './migration.js';

/** Something to report, at a position in the text that some pass started from. */
export interface Finding {
  readonly path: string;
  readonly position: number;
  readonly pass: number;
  readonly reason: string;
}

export interface Caller extends Finding {
  readonly kind: CallerKind;
}

/** The rewrites of each pass, in order. */
export type History = readonly ReadonlyMap<string, Rewrite>[];

export function findingOf({ site, reason }: Note, pass: number): Finding {
  return { path: site.getSourceFile().fileName, position: site.getStart(), pass, reason };
}

export interface Numbering {
  readonly cwd: string;
  readonly history: History;
  /** Whether lines count in the text before the first pass, or after the last. */
  readonly dry: boolean;
  originalText(path: string): string;
}

/** A skip's code is its reason's general phrase, so a test pins each phrase. */
export function withCode({ file, line, reason }: Site): Skip {
  const words =
    reason
      .split(':')[0]
      ?.toLowerCase()
      .replaceAll("'", '')
      .match(/[a-z\d]+/g) ?? [];
  return { file, line, code: words.join('-'), reason };
}

/** Report sites, in order and without repeats, numbered as the files will be on disk. */
export function toSites(findings: readonly Finding[], numbering: Numbering): Site[] {
  const { cwd, history, dry, originalText } = numbering;
  const sites = findings.map(({ path, position, pass, reason }) => {
    const rewritesOf = (passes: History): Rewrite[] =>
      passes.flatMap((each) => each.get(path) ?? []);
    const offset = dry
      ? rewritesOf(history.slice(0, pass)).reduceRight((at, each) => each.toOld(at), position)
      : rewritesOf(history.slice(pass)).reduce((at, each) => each.toNew(at), position);
    const text = (dry ? undefined : rewritesOf(history).at(-1)?.text) ?? originalText(path);
    return { file: relative(cwd, path), line: text.slice(0, offset).split('\n').length, reason };
  });
  return [...new Map(sites.map((site) => [JSON.stringify(site), site])).values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}

/** What the calls do in the end: a later pass may take up an `orThrow()` that an earlier one wrote. */
export function countCallers(
  callers: readonly Caller[],
  numbering: Numbering,
): Pick<Report, 'callers' | 'boundaries'> {
  if (callers.length === 0) return {};
  const placeOf = ({ path, position, pass }: Caller): string => {
    const rewrites = numbering.history.slice(pass).flatMap((each) => each.get(path) ?? []);
    return `${rewrites.reduce((at, each) => each.toNew(at), position)} ${path}`;
  };
  const latest = new Map(callers.map((each) => [placeOf(each), each.pass]));
  const final = callers.filter((each) => latest.get(placeOf(each)) === each.pass);
  const of = (kind: CallerKind): Caller[] => final.filter((each) => each.kind === kind);
  return {
    callers: {
      propagate: of('propagate').length,
      handle: of('handle').length,
      orThrow: of('orThrow').length,
    },
    boundaries: toSites(of('orThrow'), numbering),
  };
}
