import type { ts } from '@turnout/analysis';
import { EscapeAnalysis } from '@turnout/analysis/escape/signatures';
import { RACED, raceOf } from '@turnout/analysis/flow/races';
import { callsOf } from '@turnout/analysis/references/calls';
import { because } from '@turnout/analysis/references/codebase';
import type { Project } from './engine/codemod.js';

/** Every use of a function when all are direct calls, or why its signature must stay. */
export type Uses = { readonly calls: readonly ts.CallExpression[] } | { readonly obstacle: string };

/** The policy of every codemod that changes what a function returns. */
export class Signatures {
  private readonly escapes: EscapeAnalysis;

  constructor(private readonly project: Project) {
    this.escapes = new EscapeAnalysis(project);
  }

  usesOf(fn: ts.FunctionLikeDeclaration): Uses {
    const { project } = this;
    const obstacle =
      project.fileOf(fn)?.readOnly ??
      this.escapes.whySignatureIsFixed(fn) ??
      this.whyUsersAreUnseen(fn);
    if (obstacle) return { obstacle };
    const race = raceOf(fn, project);
    if (race) return { obstacle: because(RACED, race, project) };
    const calls = callsOf(fn, project);
    const locked = calls.find((call) => project.fileOf(call)?.readOnly);
    return locked
      ? { obstacle: because('called from a file that cannot be edited', locked, project) }
      : { calls };
  }

  /** Undefined where there may be others. */
  readonly allCallsOf = (
    fn: ts.FunctionLikeDeclaration,
  ): readonly ts.CallExpression[] | undefined => {
    const uses = this.usesOf(fn);
    return 'calls' in uses ? uses.calls : undefined;
  };

  /** Whoever names a function with `--only` answers for its users elsewhere. */
  private whyUsersAreUnseen(fn: ts.FunctionLikeDeclaration): string | undefined {
    if (this.project.only.length > 0 && this.project.selects(fn)) return undefined;
    const name = this.escapes.unseenUserOf(fn, 'published');
    if (name) return `exported by a published package: ${name}; name it with --only to convert it`;
    const user = this.escapes.unseenUserOf(fn, 'unloaded');
    return user && `exported to a package whose use of it is not loaded: ${user}`;
  }
}
