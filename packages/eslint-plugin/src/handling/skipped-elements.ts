import { syntax, ts } from '@turnout/analysis';
import type { LintedFile } from '../linted-file.js';
import type { Drop } from './drops.js';
import { obligationOf } from './obligation.js';
import { handsOverParts, directOriginsOf, variablesRepeatedBy } from './origins.js';
import type { Write } from './sites.js';

/** Finds a Result that a pattern leaves out of a new tuple: `const [a] = await Promise.all(…)`. */
export function findSkippedElements(writes: readonly Write[], file: LintedFile): Drop[] {
  return writes.flatMap(({ node, target, value }): Drop[] => {
    const places = syntax.elementsOfPattern(target);
    if (!places || !value || ts.isForOfStatement(node) || places.some(isRest)) return [];
    const isNew = directOriginsOf(value).every(
      (o) => handsOverParts(o, file) && !variablesRepeatedBy(o, file),
    );
    const type = isNew ? file.typeOf(value) : undefined;
    if (!type || !file.sema.checker.isTupleType(type)) return [];

    const obligation = file.sema
      .typeArgumentsOf(type)
      .filter((_, position) => !places[position] || ts.isOmittedExpression(places[position]))
      .map((element) => obligationOf(element, file.sema))
      .find(Boolean);
    return obligation ? [{ node: target, obligation, how: 'skipped' }] : [];
  });
}

function isRest(place: ts.Node): boolean {
  return ts.isSpreadElement(place) || (ts.isBindingElement(place) && !!place.dotDotDotToken);
}
