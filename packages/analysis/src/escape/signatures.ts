import { lazy, syntax, ts } from '../prelude.js';
import { type FunctionReferences, MOCKED, referencesToFunction } from '../references/calls.js';
import { because, type Codebase } from '../references/codebase.js';
import { configuredUseOf } from './configured.js';
import { contractOf } from './contracts.js';
import { entryPointOf } from './entry-points.js';
import { LookAlikes, opaqueUseOf } from './look-alikes.js';
import { escapesThroughModules } from './modules.js';
import { escapesThroughObjects } from './objects.js';
import { escapesThroughPackages, type UnseenUsers } from './published.js';
import { NONE_WAIVED, type Waived } from './ties.js';

/**
 * Escape analysis for functions: can one be called in a way that `callsOf` does not list? It errs
 * towards yes, short of `eval` and of names that only data outside the project spells. Each part is worked out on first need.
 */
export class EscapeAnalysis {
  private readonly lookAlikes = lazy(() => new LookAlikes(this.codebase));

  constructor(private readonly codebase: Codebase) {}

  /** Why something besides its direct calls relies on the function's signature. */
  whySignatureIsFixed(
    fn: ts.FunctionLikeDeclaration,
    waived: Waived = NONE_WAIVED,
  ): string | undefined {
    const { codebase } = this;
    const contract = contractOf(fn, codebase, waived);
    if (contract) return contract;
    const references = referencesToFunction(fn, codebase);
    const other = references.otherUses.find(({ kind }) => kind !== MOCKED || !waived.has('mock'));
    if (other) return because(other.kind, other.mention, codebase);
    return this.whyUsersAreHidden(references, waived);
  }

  /** Why it may have users besides its mentions. */
  whyUsersAreHidden(references: FunctionReferences, waived: Waived): string | undefined {
    const { codebase } = this;
    const { declarations } = references;
    const members = declarations.filter(isMemberOfAnything);
    return (
      entryPointOf(references, codebase) ??
      opaqueUseOf(references, codebase) ??
      configuredUseOf(references, codebase) ??
      escapesThroughModules(codebase).reasonFor(declarations, waived) ??
      this.lookAlikes().reasonFor(members, waived) ??
      (members.length > 0
        ? escapesThroughObjects(codebase).reasonFor(declarations, waived)
        : undefined)
    );
  }

  /** The declarations that a `contract` ties the member to. */
  partnersOf(member: ts.Declaration): ts.Declaration[] {
    if (!isMemberOfAnything(member)) return [];
    const alike = syntax.isMember(member) ? this.lookAlikes().partnersOf(member) : [];
    return [...escapesThroughObjects(this.codebase).partnersOf(member), ...alike];
  }

  /** The published package that exports the function, or a file that may use it but is not loaded. */
  unseenUserOf(fn: ts.FunctionLikeDeclaration, kind: keyof UnseenUsers): string | undefined {
    return escapesThroughPackages(this.codebase)[kind].reasonFor(
      referencesToFunction(fn, this.codebase).declarations,
    );
  }
}

function isMemberOfAnything(declaration: ts.Declaration): boolean {
  return syntax.isMember(declaration) || ts.isTypeElement(declaration);
}
