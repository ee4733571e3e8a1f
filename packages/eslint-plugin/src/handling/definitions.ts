import { syntax, ts } from '@turnout/analysis';
import { isExported, isUnused } from '@turnout/analysis/references/variables';
import { typeAssignedTo } from '@turnout/analysis/types/contextual';
import { isAny } from '@turnout/analysis/types/shapes';
import type { LintedFile } from '../linted-file.js';
import { isHandledAtOnce } from './at-once.js';
import type { IdleReads } from './drops.js';
import { type Obligation, obligationOf } from './obligation.js';
import { handsOverParts, isProducer, obligationFrom, directOriginsOf } from './origins.js';
import type { Write } from './sites.js';

/** One assignment that leaves a Result in a local variable. */
export interface Definition {
  readonly write: Write;
  readonly identifier: ts.Identifier;
  readonly variable: syntax.Variable;
  readonly obligation: Obligation;
  /** The expressions that make a new value for it. */
  readonly producers: readonly ts.Expression[];
  /** The reads of other followed variables that it is copied from. */
  readonly copies: readonly ts.Node[];
  /** It gets one element or field of the value, not all of it. */
  readonly isPart: boolean;
}

/** Picks out, in source order, the assignments whose value has to be followed. */
export function findDefinitions(
  writes: readonly Write[],
  sunk: ReadonlySet<ts.Node>,
  idleReads: IdleReads,
  file: LintedFile,
): Definition[] {
  const definitions: Definition[] = [];
  const followed = new Map<syntax.Variable | undefined, Obligation>();
  const followedBy = (origin: ts.Node): Obligation | undefined =>
    followed.get(file.variableOf(origin));

  for (const write of writes) {
    if (ts.isBinaryExpression(write.node) && !endsInVariable(write.node, sunk)) continue;
    const isPart = ts.isForOfStatement(write.node) || isPattern(write.target);
    const value = pastUnreadVariables(write.value, file);
    const origins = isPart ? originsOfParts(value) : directOriginsOf(value);
    const copies = origins.filter(followedBy);
    if (copies.length === 0 && origins.every(ts.isIdentifier)) continue;

    for (const { identifier, variable } of localsSetBy(write, file)) {
      if (copies.length === 0 && isHandledAtOnce(write, variable, idleReads, file)) continue;
      const found = isPart
        ? partOf(identifier, origins, copies, file)
        : wholeOf(origins, copies.map(followedBy)[0], file);
      if (!found || (!followed.has(variable) && isExported(variable, file.sema))) continue;
      definitions.push({ write, identifier, variable, copies, isPart, ...found });
      followed.set(variable, found.obligation);
    }
  }
  return definitions;
}

/** In `a = b = charge()` it is up to `a` alone when nothing reads `b`. */
function pastUnreadVariables(
  value: ts.Expression | undefined,
  file: LintedFile,
): ts.Expression | undefined {
  const node = value && syntax.skipWrappers(value);
  if (!node || !syntax.isAssigning(node) || !ts.isIdentifier(node.left)) return value;
  const [local] = localsSetBy({ node, target: node.left, value: node.right }, file);
  const isUnread = local && isUnused(local.variable, file.sema);
  return isUnread ? pastUnreadVariables(node.right, file) : value;
}

function isPattern(target: ts.Node): boolean {
  return syntax.isObjectPattern(target) || syntax.elementsOfPattern(target) !== undefined;
}

type Found = Pick<Definition, 'obligation' | 'producers'> | undefined;

function wholeOf(
  origins: ts.Expression[],
  copied: Obligation | undefined,
  file: LintedFile,
): Found {
  const obligations = origins.map((origin) => obligationFrom(origin, file));
  const obligation = obligations.find(Boolean) ?? copied;
  return obligation && { obligation, producers: origins.filter((_, i) => obligations[i]) };
}

function partOf(
  identifier: ts.Identifier,
  origins: ts.Expression[],
  copies: ts.Node[],
  file: LintedFile,
): Found {
  const candidates = origins.filter(isProducer);
  if (candidates.length === 0 && copies.length === 0) return undefined;
  const declared = file.typeOf(identifier);
  const isUntyped = isAny(declared);
  const type = (isUntyped && typeAssignedTo(identifier, file.sema)) || declared;
  const obligation = obligationOf(type, file.sema);
  if (!obligation) return undefined;
  const producers = candidates.filter((origin) => handsOverParts(origin, file));
  return producers.length > 0 || copies.length > 0 ? { obligation, producers } : undefined;
}

function originsOfParts(value: ts.Expression | undefined): ts.Expression[] {
  return directOriginsOf(value).flatMap((origin) =>
    ts.isObjectLiteralExpression(origin)
      ? origin.properties.flatMap(syntax.valueOfProperty).flatMap(originsOfParts)
      : [origin],
  );
}

/** In `use((r = charge()))` the value also goes on, and is handled there. */
function endsInVariable(assignment: ts.BinaryExpression, sunk: ReadonlySet<ts.Node>): boolean {
  return sunk.has(assignment) || ts.isExpressionStatement(syntax.withWrappers(assignment).parent);
}

/** The variables of its own function that a write sets. To set any other is to store the value. */
export function localsSetBy(
  write: Write,
  file: LintedFile,
): Pick<Definition, 'identifier' | 'variable'>[] {
  const scope = syntax.variableScopeOf(write.node);
  return syntax.targetsIn(write.target).flatMap((identifier) => {
    const variable = file.variableOf(identifier);
    return variable && syntax.variableScopeOf(variable) === scope ? [{ identifier, variable }] : [];
  });
}
