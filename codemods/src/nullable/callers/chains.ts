import { describeResult, ts, unionMembers } from '@turnout/analysis';
import { keep, span } from '../../engine/parts.js';
import { withBrackets } from '../../syntax/brackets.js';
import type { Shape } from '../shape.js';
import { losesComment, parameterName, replaceNode } from '../text.js';
import {
  admittedBlanks,
  type Blanks,
  FALSY,
  GENERIC,
  NULLISH,
  UNDEFINED,
} from '../values/blanks.js';
import { accessedMember, liesOfCall, liesOfMember } from '../values/origins.js';
import { isCallee, isDiscarded, optionalLinkAfter } from '../values/positions.js';
import { canEnclose } from './closures.js';
import { asReceiver } from './restore.js';
import { type Context, idiom, type Use } from './use.js';

/** `option?.a.b()` as a `map` or an `andThen`, which leaves another Option in its place. */
interface Mapping {
  readonly use: Use;
  readonly chain: ts.Expression;
  readonly shape: Shape;
  /** The empties that the tail itself can give. */
  readonly empties: Blanks;
}

export function planChain(
  option: ts.Expression,
  shape: Shape,
  context: Context,
): Mapping | undefined {
  const { file } = context;
  const { checker } = file;
  const links = linksAfter(option);
  const [first] = links;
  const chain = links.at(-1);
  if (!first?.questionDotToken || !chain || shape.present & NULLISH) return undefined;
  if (isCallee(chain) || ts.isDeleteExpression(withBrackets(chain).parent)) return undefined;
  const isMovable = (link: Link): boolean =>
    !context.calleeOf(link) &&
    (link === first || !link.questionDotToken) &&
    operandsOf(link).every((operand) => canEnclose(operand, checker));
  const tail = span(chain, first.questionDotToken.end, chain.end);
  if (!links.every(isMovable) || losesComment(chain, option, tail)) return undefined;

  const type = typeWhenPresent(chain, checker);
  if (!type || needsAttention(chain, checker)) return undefined;
  const isStatement = isDiscarded(chain);
  const present = isStatement ? 0 : admittedBlanks(type, checker) | liesAtEnd(chain, context);
  const empties = present & NULLISH;
  // A tail that may be empty is worth an Option of its own only where that is handed on.
  if (present & GENERIC || (empties && !context.returnOf(chain))) return undefined;

  const name = parameterName(file, chain, ...namesFor(option, checker));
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
function needsAttention(chain: Link, checker: ts.TypeChecker): boolean {
  return unionMembers(checker.getTypeAtLocation(chain)).some(
    (member) => member.getProperty('then') ?? describeResult(member, checker),
  );
}

type Link = ts.PropertyAccessChain | ts.ElementAccessChain | ts.CallChain;

/** The links from the `?.` to the end of the chain; none when a `!` is among them. */
function linksAfter(option: ts.Expression): Link[] {
  const links: Link[] = [];
  let link = optionalLinkAfter(option);
  while (link) {
    if (ts.isNonNullExpression(link)) return [];
    links.push(link);
    const { parent }: ts.Node = link;
    link = ts.isOptionalChain(parent) && parent.expression === link ? parent : undefined;
  }
  return links;
}

function operandsOf(link: Link): readonly ts.Expression[] {
  if (ts.isCallExpression(link)) return link.arguments;
  return ts.isElementAccessExpression(link) ? [link.argumentExpression] : [];
}

/** The chain's own type has an `undefined` for the short circuit, which hides one in the tail. */
function typeWhenPresent(link: Link, checker: ts.TypeChecker): ts.Type | undefined {
  if (ts.isCallExpression(link)) {
    // The declaration would speak for only one member of a union.
    if (checker.getNonNullableType(checker.getTypeAtLocation(link.expression)).isUnion()) {
      return undefined;
    }
    const callee = checker.getResolvedSignature(link)?.declaration;
    const signature = callee && !ts.isJSDocSignature(callee) ? callee : undefined;
    return signature && checker.getSignatureFromDeclaration(signature)?.getReturnType();
  }
  const member = accessedMember(link, checker);
  return member && checker.getTypeOfSymbol(member);
}

function liesAtEnd(link: Link, { tracer }: Context): Blanks {
  return (ts.isCallExpression(link) ? liesOfCall(link, tracer) : liesOfMember(link, tracer)).is;
}

/** `user` for a `User`, then names that suit anything. */
function namesFor(option: ts.Expression, checker: ts.TypeChecker): string[] {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(option));
  const typeName = (type.aliasSymbol ?? type.getSymbol())?.name ?? '';
  const lastWord = /[A-Z][a-z]+$|[A-Z]+$/.exec(typeName.replace(/\d+$/, ''))?.[0] ?? '';
  return [lastWord.toLowerCase(), 'value', 'found'];
}
