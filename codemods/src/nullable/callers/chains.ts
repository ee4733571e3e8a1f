import { type Semantics, syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { parameterName } from '@turnout/analysis/edit/fresh-names';
import { keep, span } from '@turnout/analysis/edit/parts';
import { accessedMember, hiddenInMember } from '@turnout/analysis/flow/values/origins';
import { hiddenInCall } from '@turnout/analysis/flow/values/results';
import {
  admittedFalsy,
  FALSY,
  type FalsyKinds,
  GENERIC,
  NULLISH,
  UNDEFINED,
} from '@turnout/analysis/types/falsy';
import { isThenableType } from '@turnout/analysis/types/promises';
import { unionMembers } from '@turnout/analysis/types/shapes';
import type { Shape } from '../shape.js';
import { replaceNode } from '../text.js';
import { canEnclose } from './closures.js';
import { asReceiver } from './restore.js';
import { type Context, idiom, type Use } from './use.js';

/** `option?.a.b()` as a `map` or an `andThen`, which leaves another Option in its place. */
interface Mapping {
  readonly use: Use;
  readonly chain: ts.Expression;
  readonly shape: Shape;
  /** The empties that the tail itself can give. */
  readonly empties: FalsyKinds;
}

export function planChain(
  option: ts.Expression,
  shape: Shape,
  context: Context,
): Mapping | undefined {
  const { file } = context;
  const { sema } = file;
  const links = linksAfter(option);
  const [first] = links;
  const chain = links.at(-1);
  if (!first?.questionDotToken || !chain || shape.present & NULLISH) return undefined;
  if (syntax.isCallee(chain) || ts.isDeleteExpression(syntax.withParentheses(chain).parent))
    return undefined;
  const isMovable = (link: Link): boolean =>
    !context.calleeOf(link) &&
    (link === first || !link.questionDotToken) &&
    operandsOfLink(link).every((operand) => canEnclose(operand, sema));
  const tail = span(chain, first.questionDotToken.end, chain.end);
  if (!links.every(isMovable) || losesComment(chain, option, tail)) return undefined;

  const type = typeWhenPresent(chain, sema);
  if (!type || needsAttention(chain, sema)) return undefined;
  const isStatement = syntax.isDiscarded(chain);
  const present = isStatement ? 0 : admittedFalsy(type, sema) | hiddenAtEnd(chain, context);
  const empties = present & NULLISH;
  // A tail that may be empty is worth an Option of its own only where that is handed on.
  if (present & GENERIC || (empties && !context.returnOf(chain))) return undefined;

  const name = parameterName(file, chain, ...namesFor(option, sema));
  const method = isStatement ? 'tap' : empties ? 'andThen' : 'map';
  const value = [name, ts.isPropertyAccessExpression(first) ? '.' : '', keep(tail)];
  const use = idiom((group) => {
    const body = empties
      ? [`${group.importName('Option', chain)}.fromNullable(`, ...value, ')']
      : value;
    replaceNode(group, chain, ...asReceiver(option), `.${method}((${name}) => `, ...body, ')');
  });
  const absent = UNDEFINED | empties;
  return { use, chain, shape: { empty: UNDEFINED, absent, present: present & FALSY }, empties };
}

/** A promise or a Result would be lost from sight inside an Option. */
function needsAttention(chain: Link, sema: Semantics): boolean {
  return unionMembers(sema.typeOf(chain)).some(
    (member) => isThenableType(member, sema) === 'yes' || sema.describe(member),
  );
}

type Link = ts.PropertyAccessChain | ts.ElementAccessChain | ts.CallChain;

/** The links from the `?.` to the end of the chain; none when a `!` is among them. */
function linksAfter(option: ts.Expression): Link[] {
  const links: Link[] = [];
  let link = syntax.optionalLinkAfter(option);
  while (link) {
    if (ts.isNonNullExpression(link)) return [];
    links.push(link);
    const { parent }: ts.Node = link;
    link = ts.isOptionalChain(parent) && parent.expression === link ? parent : undefined;
  }
  return links;
}

function operandsOfLink(link: Link): readonly ts.Expression[] {
  if (ts.isCallExpression(link)) return link.arguments;
  return ts.isElementAccessExpression(link) ? [link.argumentExpression] : [];
}

/** The chain's own type has an `undefined` for the short circuit, which hides one in the tail. */
function typeWhenPresent(link: Link, sema: Semantics): ts.Type | undefined {
  if (ts.isCallExpression(link)) {
    // The declaration would speak for only one member of a union.
    if (sema.typeOf(link.expression).getNonNullableType().isUnion()) {
      return undefined;
    }
    const callee = sema.calleeOf(link);
    return callee && sema.returnTypeOf(callee);
  }
  const member = accessedMember(link, sema);
  return member && sema.typeOfSymbol(member);
}

function hiddenAtEnd(link: Link, { flow }: Context): FalsyKinds {
  return (ts.isCallExpression(link) ? hiddenInCall(link, flow) : hiddenInMember(link, flow)).is;
}

/** `user` for a `User`, then names that suit anything. */
function namesFor(option: ts.Expression, sema: Semantics): string[] {
  const type = sema.typeOf(option).getNonNullableType();
  const typeName = (type.aliasSymbol ?? type.getSymbol())?.name ?? '';
  const lastWord = /[A-Z][a-z]+$|[A-Z]+$/.exec(typeName.replace(/\d+$/, ''))?.[0] ?? '';
  return [lastWord.toLowerCase(), 'value', 'found'];
}
