import { isReference } from '@turnout/analysis';
import type { LintedFile } from '../questions/file.js';
import type { Drop } from './drops.js';
import { obligationOf } from './obligation.js';
import { echoedBy, handsOverParts, originsOf } from './origins.js';
import type { Write } from './sites.js';

/** Finds a Result that a pattern leaves out of a new tuple: `const [a] = await Promise.all(…)`. */
export function findSkippedElements(writes: readonly Write[], file: LintedFile): Drop[] {
  return writes.flatMap(({ node, target, value }): Drop[] => {
    if (target.type !== 'ArrayPattern' || !value || node.type === 'ForOfStatement') return [];
    if (target.elements.some((element) => element?.type === 'RestElement')) return [];
    const isNew = originsOf(value).every((o) => handsOverParts(o, file) && !echoedBy(o, file));
    const type = isNew ? file.typeOf(value) : undefined;
    if (!type || !isReference(type) || !file.checker.isTupleType(type)) return [];

    const obligation = file.checker
      .getTypeArguments(type)
      .filter((_, position) => !target.elements[position])
      .map((element) => obligationOf(element, file.catalog))
      .find(Boolean);
    return obligation ? [{ node: target, obligation, how: 'skipped' }] : [];
  });
}
