import { type Semantics, syntax, ts } from '@turnout/analysis';
import { type TypeText, TypeWriter } from '@turnout/analysis/edit/type-text';
import { unionMembers } from '@turnout/analysis/types/shapes';
import type { Project } from '../engine/codemod.js';
import type { Conversion } from './conversions.js';

/** An error type longer than this is given by its base class. */
const LONGEST = 60;

interface Typed {
  readonly type: ts.Type;
  readonly sema: Semantics;
}

/** For each function, what it throws and what it passes on, as types that its file can name. */
export function errorTypesOf(
  conversions: readonly Conversion[],
  project: Project,
): Map<ts.Node, TypeText[]> {
  const written = new Map<ts.Node, Map<string, Typed & { text: TypeText }>>();
  const byFunction = new Map<ts.Node | undefined, Conversion>(
    conversions.map((each) => [each.fn, each]),
  );
  const pending = new Set(conversions);
  for (const conversion of pending) {
    pending.delete(conversion);
    const { fn, file, throws, failures, calls } = conversion;
    const typed = (type: ts.Type): Typed => ({ type, sema: file.sema });
    const incoming = [
      ...throws.map(({ expression }) => typed(thrownType(expression, file.sema))),
      ...[...failures.values()].flatMap(({ callee, receiver }) =>
        callee
          ? [...(written.get(callee.fn)?.values() ?? [])]
          : (receiver?.errors.map(typed) ?? []),
      ),
    ];
    const own = written.get(fn) ?? new Map();
    const known = own.size;
    for (const error of incoming.flatMap((each) => nameable(each, fn, project))) {
      own.set(error.text.key, error);
    }
    written.set(fn, own);
    // A caller names what its callee declares, which may be wider than what the callee throws.
    for (const call of own.size > known ? calls : []) {
      const caller = byFunction.get(syntax.enclosingFunction(call));
      if (caller) pending.add(caller);
    }
  }
  return new Map(
    [...written].map(([fn, own]) => {
      const unknown = own.get('unknown');
      return [fn, (unknown ? [unknown] : [...own.values()]).map(({ text }) => text)];
    }),
  );
}

function thrownType(thrown: ts.Expression, sema: Semantics): ts.Type {
  return sema.checker.getWidenedType(sema.checker.getBaseTypeOfLiteralType(sema.typeOf(thrown)));
}

/** The type itself, or else its members, its nearest base or `unknown`. */
function nameable(error: Typed, at: ts.Node, project: Project): (Typed & { text: TypeText })[] {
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
    return type.types.find((part) => part.getProperty('stack')) ?? sema.checker.getUnknownType();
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
