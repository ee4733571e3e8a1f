import { lazy, syntax, ts } from '@turnout/analysis';
import { isNamedLikeCatcher, mayHandErrorOver } from '@turnout/analysis/flow/callbacks';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import type { Note, Project } from '../../engine/codemod.js';

const REASON =
  'what this unwrap throws can be caught, and is now an UnwrapError whose cause is the other side';

/** `_unsafeUnwrap` throws a plain `{ data, message }` object, and `unwrap` an Error. */
export class CaughtUnwraps {
  /** The names of the functions that run, at any depth, where a throw is caught. Names only: it is a hint. */
  private readonly caughtNames = lazy(() => {
    const calleesOf = new Map<string | undefined, Set<string>>();
    const caught = new Set<string>();
    for (const { source } of this.project.files) {
      for (const call of syntax.nodesOf(source).filter(ts.isCallExpression)) {
        const name = syntax.calleeName(call);
        const [first] = call.arguments;
        if (!name) continue;
        if (isNamedLikeCatcher(name) && first && ts.isIdentifier(first)) caught.add(first.text);
        const callbacks = /^(then|map|flatMap|forEach)$/.test(name) ? [...call.arguments] : [];
        const names = [name, ...callbacks.filter(ts.isIdentifier).map(({ text }) => text)];
        const caller = functionNameAround(call);
        const callees = calleesOf.get(caller) ?? new Set<string>();
        calleesOf.set(caller, callees);
        for (const each of names) callees.add(each);
        for (const each of isCaught(call) ? names : []) caught.add(each);
      }
    }
    for (const name of caught) for (const callee of calleesOf.get(name) ?? []) caught.add(callee);
    return caught;
  });

  constructor(private readonly project: Project) {}

  review(site: ts.Node): Note[] {
    if (!syntax.asMember(site.parent ?? site)?.key.text.startsWith('_unsafeUnwrap')) return [];
    const owner = functionNameAround(site);
    const canBeCaught = isCaught(site) || (owner !== undefined && this.caughtNames().has(owner));
    return canBeCaught ? [{ site, reason: REASON }] : [];
  }
}

function functionNameAround(node: ts.Node): string | undefined {
  const fn = ts.findAncestor(node, (each) => nameOf(each) !== undefined);
  return fn && nameOf(fn);
}

/** Whether the code around `node`, up to the nearest named function, gets to see what it throws. */
function isCaught(node: ts.Node): boolean {
  for (let inner = node; inner.parent && nameOf(inner) === undefined; inner = inner.parent) {
    const startsFrame = inner === node || ts.isFunctionLike(inner);
    if (startsFrame && catcherOf(inner)?.catchClause?.variableDeclaration) return true;
    if (ts.isExpression(inner) && mayHandErrorOver(inner)) return true;
  }
  return false;
}

function nameOf(node: ts.Node): string | undefined {
  return ts.isFunctionLike(node) ? ts.getNameOfDeclaration(node)?.getText() : undefined;
}
