import { hostHas } from '../hosts/registry.js';
import { memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { mentionsIn } from '../references/mentions.js';
import { constantValueOf } from '../references/variables.js';
import { isThenableType } from '../types/promises.js';

export const RACED = 'a caller races its promise, which would settle a turn later';

/**
 * The `Promise.race` or `Promise.any` whose winner may depend on how many microtask turns the
 * function takes. A race against timers alone does not count. It misses a list that is built up.
 */
export function raceOf(fn: ts.Node, codebase: Codebase): ts.CallExpression | undefined {
  return racesIn(codebase).get(fn);
}

const racesIn = memoizeWeakly((codebase: Codebase) => {
  const raced = new Map<ts.Node, ts.CallExpression>();
  const mentions = ['race', 'any'].flatMap((name) => mentionsIn(codebase).named(name));
  for (const race of mentions.flatMap(({ parent }) => syntax.callOf(parent) ?? [])) {
    const [argument] = race.arguments;
    if (!argument || !syntax.isPromiseCall(race, 'race', 'any')) continue;
    const list = syntax.skipWrappers(
      constantValueOf(argument, codebase.semanticsOf(race)) ?? argument,
    );
    const entries = ts.isArrayLiteralExpression(list) ? list.elements : [list];
    const quick = entries
      .map((entry) => ({ entry, code: codeRunBy(entry, codebase) }))
      .filter(({ code }) => !code.some(startsTimer));
    const isSeveral =
      quick.length > 1 || quick.some(({ entry }) => entry === list || ts.isSpreadElement(entry));
    for (const fn of isSeveral ? quick.flatMap(({ code }) => code) : []) raced.set(fn, race);
  }
  return raced;
});

/** The expression, and the functions behind every promise in it. */
function codeRunBy(entry: ts.Node, codebase: Codebase): ts.Node[] {
  return reachable([entry], (code) => {
    const sema = codebase.semanticsOf(code);
    const next: ts.Node[] = [];
    syntax.walk(code, (node) => {
      const callee = ts.isCallExpression(node) && sema.calleeOf(node);
      const isOwn = callee && syntax.isCallable(callee) && codebase.fileOf(callee);
      if (isOwn && isThenableType(sema.typeOf(node), sema) === 'yes') next.push(callee);
      if (syntax.isCallable(node) && syntax.isAsync(node)) next.push(node);
      const value = !syntax.isCallable(code) && constantValueOf(node, sema);
      if (value && isThenableType(sema.typeOf(value), sema) === 'yes') next.push(value);
    });
    return next;
  });
}

function startsTimer(code: ts.Node): boolean {
  return syntax
    .findAll(code, ts.isCallExpression)
    .some((call) => hostHas('timerCall', syntax.calleeName(call)));
}
