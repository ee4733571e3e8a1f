import { syntax, ts } from '@turnout/analysis';
import { type SignatureFamily, signatureFamilyOf } from '@turnout/analysis/escape/families';
import { keepsExportsPrivate } from '@turnout/analysis/escape/new-exports';
import { EscapeAnalysis } from '@turnout/analysis/escape/signatures';
import { NONE_WAIVED, type Tie } from '@turnout/analysis/escape/ties';
import { RACED, raceOf } from '@turnout/analysis/flow/races';
import { callsOf, referencesToFunction, valueAround } from '@turnout/analysis/references/calls';
import { because } from '@turnout/analysis/references/codebase';
import { firstOf } from '@turnout/analysis/references/doubles';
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
    const calls = callsOf(fn, project);
    const other = this.whyTimingCounts(fn) ?? this.whyLocked(calls);
    return other ? { obstacle: other } : { calls };
  }

  /** The same for all that shares the function's signature: a contract, its implementations, their doubles. */
  familyOf(fn: syntax.Callable): SignatureFamily | { readonly obstacle: string } {
    const family =
      this.project.fileOf(fn)?.readOnly ??
      this.whyUsersAreUnseen(fn) ??
      signatureFamilyOf(fn, this.escapes, this.project);
    if (typeof family === 'string') return { obstacle: family };
    const { functions, signatures, calls, stubs, relays } = family;
    const obstacle =
      firstOf(functions, (each) => this.whyUsersAreUnseen(each) ?? this.whyTimingCounts(each)) ??
      firstOf(signatures, (each) => this.whyUsersAreUnseen(memberOf(each))) ??
      this.whyLocked([
        ...functions,
        ...signatures,
        ...calls,
        ...[...stubs, ...relays].map(({ call }) => call),
      ]);
    return obstacle ? { obstacle } : family;
  }

  /** Undefined where there may be others. */
  readonly allCallsOf = (
    fn: ts.FunctionLikeDeclaration,
  ): readonly ts.CallExpression[] | undefined => {
    const uses = this.usesOf(fn);
    return 'calls' in uses ? uses.calls : undefined;
  };

  /** Each place that hands the function or the list on as a value. Undefined where anyone else may get at it. */
  handoversOf(value: syntax.Callable | ts.ArrayLiteralExpression): ts.Node[] | undefined {
    const { parent } = syntax.withWrappers(value);
    if (
      syntax.callTaking(value) ??
      (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent))
    )
      return ts.isFunctionExpression(value) && value.name ? undefined : [value];
    // A variable that states its type is no name of the function's, so it is followed itself.
    const isNamed = syntax.isVariable(value.parent) && syntax.isConstant(value.parent);
    const holder = isNamed
      ? value.parent
      : ts.isArrayLiteralExpression(value)
        ? syntax.declarationInitialisedBy(value)
        : value;
    if (!holder) return undefined;
    const named = holder as ts.FunctionLikeDeclaration;
    const references = referencesToFunction(named, this.project);
    const isHidden =
      this.escapes.whyUsersAreHidden(references, NONE_WAIVED) ?? this.whyUsersAreUnseen(named);
    if (isHidden || references.calls.length > 0) return undefined;
    return references.otherUses.map(({ mention }) => valueAround(mention));
  }

  /** Its calls, if nothing but an automatic mock of its module can put something else in its place. */
  unreplacedCallsOf(fn: syntax.Callable): readonly ts.CallExpression[] {
    const references = referencesToFunction(fn, this.project);
    const file = this.project.fileOf(fn);
    const waived = new Set<Tie>(['automock']);
    if (file && keepsExportsPrivate(file, this.project)) waived.add('barrel');
    // Whatever becomes of a member that holds it, its name still means the same.
    const declarations = references.declarations.filter((each) => !syntax.isMember(each));
    const isOpen =
      this.escapes.whyUsersAreHidden({ ...references, declarations }, waived) ??
      this.whyTimingCounts(fn);
    return isOpen ? [] : references.calls;
  }

  isPublished(fn: ts.FunctionLikeDeclaration): boolean {
    return this.escapes.unseenUserOf(fn, 'published') !== undefined;
  }

  private whyTimingCounts(fn: ts.FunctionLikeDeclaration): string | undefined {
    const race = raceOf(fn, this.project);
    return race && because(RACED, race, this.project);
  }

  private whyLocked(sites: readonly ts.Node[]): string | undefined {
    const locked = sites.find((site) => this.project.fileOf(site)?.readOnly);
    return locked && because('called from a file that cannot be edited', locked, this.project);
  }

  /** Whoever names a function with `--only` answers for its users elsewhere. */
  private whyUsersAreUnseen(fn: ts.FunctionLikeDeclaration): string | undefined {
    if (this.project.only.length > 0 && this.project.selects(fn)) return undefined;
    const name = this.escapes.unseenUserOf(fn, 'published');
    if (name) return `exported by a published package: ${name}; name it with --only to convert it`;
    const user = this.escapes.unseenUserOf(fn, 'unloaded');
    return user && `exported to a package whose use of it is not loaded: ${user}`;
  }
}

/** The declaration by which a signature is known. References are followed from any such. */
function memberOf(signature: ts.SignatureDeclaration): ts.FunctionLikeDeclaration {
  const member = ts.isFunctionTypeNode(signature) ? signature.parent : signature;
  return member as ts.FunctionLikeDeclaration;
}
