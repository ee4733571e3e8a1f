import { type Semantics, syntax, ts } from '@turnout/analysis';
import { replaceText } from '@turnout/analysis/edit/lists';
import { indentationOf, span } from '@turnout/analysis/edit/parts';
import { isUntyped } from '@turnout/analysis/types/shapes';
import { OLD_METHODS } from '../api.js';
import { oldResultAt } from '../library.js';
import type { Translation } from './translation.js';

const RENAMES_ONLY = /^(_unsafeUnwrap(Err)?|asyncMap|asyncAndThen)$/;

/** A hand-made mock of a Result, such as `{ isOk: () => true, value } as any`. */
export function isFakeResult(node: ts.Node, sema: Semantics): node is ts.ObjectLiteralExpression {
  if (!ts.isObjectLiteralExpression(node)) return false;
  const names = node.properties.map((each) => syntax.declaredNameOf(each) ?? '');
  const hasPayload = names.some(
    (name) => name === 'value' || name === 'error' || OLD_METHODS.has(name),
  );
  if (!hasPayload || !names.some((name) => name === 'isOk' || name === 'isErr')) return false;
  if (names.includes('ok')) return false;
  const expected = sema.contextualTypeOf(node);
  return (
    expected !== undefined && (isUntyped(expected) || oldResultAt(expected, sema) !== undefined)
  );
}

/** Turnout tells an Ok from an Err by `ok`, where neverthrow calls `isOk()`, so a fake needs one. */
export function translateFake(translation: Translation, fake: ts.ObjectLiteralExpression): void {
  const [first] = fake.properties;
  const [verdict] = fake.properties.flatMap((property) => verdictOf(property) ?? []);
  const renamed = fake.properties.filter((property) =>
    OLD_METHODS.has(syntax.declaredNameOf(property) ?? ''),
  );
  const isPlain = (property: ts.ObjectLiteralElementLike): boolean =>
    RENAMES_ONLY.test(syntax.declaredNameOf(property) ?? '') &&
    !ts.isShorthandPropertyAssignment(property);
  if (!first || verdict === undefined || !renamed.every(isPlain)) {
    return translation.block(fake, 'imitates a Result in a way that has no equivalent', 'imports');
  }
  const { text } = fake.getSourceFile();
  const gap = text.slice(fake.getStart(), first.getStart()).includes('\n')
    ? `\n${indentationOf(first)}`
    : ' ';
  translation.edit(({ group }) => {
    group.replace(span(fake, first.getStart()), `ok: ${verdict},${gap}`);
    for (const { name } of renamed) {
      if (name && 'text' in name) replaceText(group, name, OLD_METHODS.get(name.text) ?? name.text);
    }
  });
}

/** Whether the fake is an Ok, if this member says so with a plain `true` or `false`. */
function verdictOf(property: ts.ObjectLiteralElementLike): boolean | undefined {
  const name = syntax.declaredNameOf(property);
  if (name !== 'isOk' && name !== 'isErr') return undefined;
  const value = ts.isPropertyAssignment(property) ? property.initializer : property;
  // As in `vi.fn(() => true)` and `vi.fn().mockReturnValue(true)`.
  const stub = ts.isCallExpression(value) ? (value.arguments[0] ?? value) : value;
  const [answer, other] = syntax.isCallable(stub) ? syntax.returnedExpressions(stub) : [stub];
  const text = other ? undefined : answer?.getText();
  return text === 'true' || text === 'false' ? (text === 'true') === (name === 'isOk') : undefined;
}
