import { type Semantics, syntax, ts } from '@turnout/analysis';
import { type TypeText, TypeWriter } from '@turnout/analysis/edit/type-text';
import { type ErrorType, exceptionsIn, isSubclass } from '@turnout/analysis/exceptions/index';
import { isErrorType, unionMembers } from '@turnout/analysis/types/shapes';
import type { Project } from '../engine/codemod.js';
import type { Body } from './bodies.js';
import type { Family } from './candidates.js';
import type { Context } from './context.js';
import type { Conversion } from './conversions.js';
import type { Carried } from './errors.js';

/** An error type longer than this is given by its base class. */
const LONGEST = 60;

interface Typed {
  readonly type: ts.Type;
  readonly sema: Semantics;
}

type Written = Typed & { readonly text: TypeText };

/** The error types of the converted functions, as each place that states one can name them. */
export class ErrorUnions {
  private readonly byFamily = new Map<Family, Map<string, Written>>();

  constructor(
    conversions: ReadonlyMap<Family, Conversion>,
    private readonly context: Context,
  ) {
    const byFunction = new Map<ts.Node | undefined, Conversion>(
      [...conversions.values()].flatMap((each) => each.bodies.map(({ owner }) => [owner, each])),
    );
    const pending = new Set(conversions.values());
    for (const conversion of pending) {
      pending.delete(conversion);
      const { family, bodies } = conversion;
      const incoming = bodies.flatMap((body) => this.leaving(body));
      const own = this.byFamily.get(family) ?? new Map<string, Written>();
      const known = own.size;
      const at = family.members[0].fn;
      for (const error of incoming.flatMap((each) => nameable(each, at, context.project))) {
        own.set(error.text.key, error);
      }
      this.byFamily.set(family, own);
      // A caller names what its callee declares, which may be wider than what the callee throws.
      for (const call of own.size > known ? family.calls : []) {
        const caller = byFunction.get(syntax.enclosingFunction(call));
        if (caller) pending.add(caller);
      }
    }
  }

  of(family: Family, at: ts.Node): TypeText[] {
    return this.union([...(this.byFamily.get(family)?.values() ?? [])], at);
  }

  /** For a body that is in no family. */
  ofBody(body: Body): TypeText[] {
    return this.union(this.leaving(body), body.owner);
  }

  private leaving({ ownErrors, failures, handlers }: Body): Typed[] {
    const typed = ({ written, sema }: Carried): Typed => ({ type: written, sema });
    return [
      ...ownErrors.map(typed),
      ...failures
        .filter(({ node, isUnreached }) => !handlers.has(node) && !isUnreached)
        .flatMap(({ callee, errors }) =>
          callee ? [...(this.byFamily.get(callee)?.values() ?? [])] : errors.map(typed),
        ),
    ];
  }

  private union(types: readonly Typed[], at: ts.Node): TypeText[] {
    const { project, travels } = this.context;
    const named = types.flatMap((each) => nameable(each, at, project));
    const errors = new Map(named.map((each) => [each.text.key, each]));
    const unknown = errors.get('unknown');
    if (unknown) return [unknown.text];
    const classOf = ({ type, sema }: Typed): ErrorType | undefined =>
      travels ? exceptionsIn(project).types.of(type, sema)[0] : undefined;
    // `ApiError | NotFound` says no more than `ApiError`.
    const classes = [...errors.values()].flatMap((each) => classOf(each) ?? []);
    return [...errors.values()]
      .filter((each) => !classes.some((base) => isSubclass(classOf(each)?.base, base)))
      .map(({ text }) => text);
  }
}

/** The type itself, or else its members, its nearest base or `unknown`. */
function nameable(error: Typed, at: ts.Node, project: Project): Written[] {
  const { type, sema } = error;
  if (type.flags & ts.TypeFlags.Never) return [];
  const writer = new TypeWriter(project, sema, at);
  const isSplit =
    type.isUnion() &&
    !type.aliasSymbol &&
    !(type.flags & (ts.TypeFlags.Boolean | ts.TypeFlags.EnumLike));
  const text = isSplit ? undefined : writer.write(type);
  if (text && text.key.length <= LONGEST) return [{ ...error, text }];
  const wider = type.isUnion() ? unionMembers(type) : [widerType(type, sema)];
  return wider.flatMap((each) => nameable({ type: each, sema }, at, project));
}

function widerType(type: ts.Type, sema: Semantics): ts.Type {
  if (type.isIntersection()) {
    return type.types.find(isErrorType) ?? sema.checker.getUnknownType();
  }
  const symbol = type.getSymbol();
  const declared =
    symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
      ? sema.checker.getDeclaredTypeOfSymbol(symbol)
      : undefined;
  const wider = declared
    ? declared.getBaseTypes()?.[0]
    : sema.checker.getBaseConstraintOfType(type);
  return wider && wider !== type ? wider : sema.checker.getUnknownType();
}
