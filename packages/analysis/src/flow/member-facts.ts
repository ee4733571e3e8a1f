import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { variableAt } from '../references/variables.js';

/** What the project does with members. By name alone, since any object may stand behind a type. */
export interface MemberFacts {
  readonly getters: Set<string | undefined>;
  readonly assigned: Set<string | undefined>;
  /** The methods of its own that may run where a built-in's is declared, as in a subclass of Map. */
  readonly standIns: Set<string | undefined>;
  /** The methods that the language calls to make text of an object, where one assigns to something. */
  readonly writingProtocols: Set<string | undefined>;
}

export function memberFactsOf({ files }: Codebase): MemberFacts {
  const facts: MemberFacts = {
    getters: new Set(),
    assigned: new Set(),
    standIns: new Set(),
    writingProtocols: new Set(),
  };
  for (const { source, sema } of files) {
    for (const node of syntax.compositeNodesOf(source)) {
      const member = syntax.asMember(node);
      if (member && syntax.isWritten(node)) {
        facts.assigned.add(member.key.text);
        if (isReading(member.key.text)) facts.standIns.add(member.key.text);
      }
      if (ts.isGetAccessor(node)) facts.getters.add(syntax.declaredNameOf(node));
      if (ts.isClassElement(node) || ts.isObjectLiteralElement(node)) {
        const name = syntax.declaredNameOf(node);
        if (/^(toString|toJSON|valueOf)$/.test(name ?? '') && writesOutside(node, sema))
          facts.writingProtocols.add(name);
        if (isReading(name) && standsInForBuiltIn(node.parent, sema)) facts.standIns.add(name);
      }
      const key =
        ts.isCallExpression(node) &&
        syntax.calleeName(node) === 'defineProperty' &&
        node.arguments[1];
      if (!key || !ts.isStringLiteralLike(key) || key.text === '__esModule') continue;
      for (const names of [facts.getters, facts.assigned, facts.standIns]) names.add(key.text);
    }
  }
  return facts;
}

function writesOutside(method: ts.Node, sema: Semantics): boolean {
  const isTarget = (node: ts.Node): node is ts.Node =>
    (syntax.isAccess(node) || (ts.isIdentifier(node) && syntax.isUse(node))) &&
    syntax.isWritten(node);
  return syntax
    .findAll(method, isTarget)
    .some((target) => !syntax.isInside(variableAt(target, sema) ?? method.parent, method));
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
