import { ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import type { Part } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import type { NullishTest } from '@turnout/analysis/flow/values/nullish-tests';
import { localDeclaration } from '@turnout/analysis/references/variables';
import { ANY_FALSY, isSubset } from '@turnout/analysis/types/falsy';
import type { Shape } from '../shape.js';
import { replaceFrom } from '../text.js';
import { asReceiver } from './restore.js';
import { type Context, idiom, type Use } from './use.js';

/** Asks the Option what `test` asked of the old value, where the answers are always the same. */
export function planTest(
  option: ts.Expression,
  test: NullishTest,
  shape: Shape,
  { file }: Context,
): Use | undefined {
  const { first, whole, falsy, falsyWhen } = test;
  if (!isSubset(shape.absent, falsy)) return undefined;
  if (losesComment(span(first, first.getStart(), whole.end), option)) return undefined;
  const becomes = (...parts: Part[]): Use =>
    idiom((group) => replaceFrom(group, first, whole.end, ...parts));

  const receiver = asReceiver(option);
  const variant = falsyWhen ? '.isNone()' : '.isSome()';
  if (!(shape.present & falsy)) return becomes(...receiver, variant);
  if (falsy !== ANY_FALSY) return undefined;

  // A Some can be falsy. A variable reads better if it keeps the old value than with two tests.
  if (ts.isIdentifier(option) || localDeclaration(file, 'Boolean', option)) return undefined;
  return becomes(...(falsyWhen ? ['!'] : []), ...receiver, '.isSomeAnd(Boolean)');
}
