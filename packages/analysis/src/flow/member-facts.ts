import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';

/** What the project does with members. By name alone, since any object may stand behind a type. */
export interface MemberFacts {
  readonly getters: Set<string | undefined>;
  readonly assigned: Set<string | undefined>;
  /** The methods of its own that may run where a built-in's is declared, as in a subclass of Map. */
  readonly standIns: Set<string | undefined>;
}

export function memberFactsOf({ files }: Codebase): MemberFacts {
  const facts: MemberFacts = { getters: new Set(), assigned: new Set(), standIns: new Set() };
  for (const { source, sema } of files) {
    syntax.walk(source, (node) => {
      const member = syntax.asMember(node);
      if (member && syntax.isWritten(node)) {
        facts.assigned.add(member.key.text);
        if (isReading(member.key.text)) facts.standIns.add(member.key.text);
      }
      if (ts.isGetAccessor(node)) facts.getters.add(syntax.declaredNameOf(node));
      if (ts.isClassElement(node) || ts.isObjectLiteralElement(node)) {
        const name = syntax.declaredNameOf(node);
        if (isReading(name) && standsInForBuiltIn(node.parent, sema)) facts.standIns.add(name);
      }
      const key =
        ts.isCallExpression(node) &&
        syntax.calleeName(node) === 'defineProperty' &&
        node.arguments[1];
      if (!key || !ts.isStringLiteralLike(key) || key.text === '__esModule') return;
      for (const names of Object.values(facts)) names.add(key.text);
    });
  }
  return facts;
}

function isReading(name: string | undefined): boolean {
  return hostHas('readingCall', name) || hostHas('stringCall', name);
}

function standsInForBuiltIn(owner: ts.Node, sema: Semantics): boolean {
  if (ts.isClassLike(owner)) return owner.heritageClauses !== undefined;
  const expected = ts.isObjectLiteralExpression(owner) && sema.contextualTypeOf(owner);
  const declaration = expected && expected.getNonNullableType().getSymbol()?.declarations?.[0];
  return !!declaration && sema.isBuiltIn(declaration);
}
