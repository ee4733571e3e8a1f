import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile, ScopeVariable } from '../estree/file.js';
import { unwrapped, wrapped } from '../estree/syntax.js';
import { isExported, readsOf } from '../estree/variables.js';
import { isHandledAtOnce } from './at-once.js';
import type { IdleReads } from './drops.js';
import { type Obligation, obligationOf } from './obligation.js';
import { handsOverParts, isProducer, obligationFrom, originsOf } from './origins.js';
import type { Write } from './sites.js';

/** One assignment that leaves a Result in a local variable. */
export interface Definition {
  readonly write: Write;
  readonly identifier: TSESTree.Identifier;
  readonly variable: ScopeVariable;
  readonly obligation: Obligation;
  /** The expressions that make a new value for it. */
  readonly producers: readonly TSESTree.Node[];
  /** The reads of other followed variables that it is copied from. */
  readonly copies: readonly TSESTree.Node[];
  /** It gets one element or field of the value, not all of it. */
  readonly isPart: boolean;
}

/** Picks out, in source order, the assignments whose value has to be followed. */
export function findDefinitions(
  writes: readonly Write[],
  sunk: ReadonlySet<TSESTree.Node>,
  idleReads: IdleReads,
  file: LintedFile,
): Definition[] {
  const definitions: Definition[] = [];
  const followed = new Map<ScopeVariable | undefined, Obligation>();
  const followedBy = (origin: TSESTree.Node): Obligation | undefined =>
    followed.get(file.variableOf(origin));

  for (const write of writes) {
    if (write.node.type === 'AssignmentExpression' && !endsInVariable(write.node, sunk)) continue;
    const isPart = write.node.type === 'ForOfStatement' || write.target.type.endsWith('Pattern');
    const value = pastUnreadVariables(write.value, file);
    const origins = isPart ? originsOfParts(value) : originsOf(value);
    const copies = origins.filter(followedBy);
    if (copies.length === 0 && origins.every((origin) => origin.type === 'Identifier')) continue;

    for (const { identifier, variable } of localsSetBy(write, file)) {
      if (copies.length === 0 && isHandledAtOnce(write, variable, idleReads, file)) continue;
      const found = isPart
        ? partOf(identifier, origins, copies, file)
        : wholeOf(origins, copies.map(followedBy)[0], file);
      if (!found || (!followed.has(variable) && isExported(variable))) continue;
      definitions.push({ write, identifier, variable, copies, isPart, ...found });
      followed.set(variable, found.obligation);
    }
  }
  return definitions;
}

/** In `a = b = charge()` it is up to `a` alone when nothing reads `b`. */
function pastUnreadVariables(value: TSESTree.Node | null, file: LintedFile): TSESTree.Node | null {
  const node = value && unwrapped(value);
  if (node?.type !== 'AssignmentExpression' || node.left.type !== 'Identifier') return value;
  const [local] = localsSetBy({ node, target: node.left, value: node.right }, file);
  const isUnread = local && readsOf(local.variable).length === 0 && !isExported(local.variable);
  return isUnread ? pastUnreadVariables(node.right, file) : value;
}

type Found = Pick<Definition, 'obligation' | 'producers'> | undefined;

function wholeOf(
  origins: TSESTree.Node[],
  copied: Obligation | undefined,
  file: LintedFile,
): Found {
  const obligations = origins.map((origin) => obligationFrom(origin, file));
  const obligation = obligations.find(Boolean) ?? copied;
  return obligation && { obligation, producers: origins.filter((_, i) => obligations[i]) };
}

function partOf(
  identifier: TSESTree.Identifier,
  origins: TSESTree.Node[],
  copies: TSESTree.Node[],
  file: LintedFile,
): Found {
  const candidates = origins.filter(isProducer);
  if (candidates.length === 0 && copies.length === 0) return undefined;
  const obligation = obligationOf(file.typeOf(identifier), file.sema);
  if (!obligation) return undefined;
  const producers = candidates.filter((origin) => handsOverParts(origin, file));
  return producers.length > 0 || copies.length > 0 ? { obligation, producers } : undefined;
}

function originsOfParts(value: TSESTree.Node | null): TSESTree.Node[] {
  return originsOf(value).flatMap((origin) =>
    origin.type === 'ObjectExpression'
      ? origin.properties.flatMap((p) => originsOfParts(p.type === 'Property' ? p.value : p))
      : [origin],
  );
}

/** In `use((r = charge()))` the value also goes on, and is handled there. */
function endsInVariable(
  assignment: TSESTree.AssignmentExpression,
  sunk: ReadonlySet<TSESTree.Node>,
): boolean {
  return sunk.has(assignment) || wrapped(assignment).parent?.type === 'ExpressionStatement';
}

/** The variables of its own function that a write sets. To set any other is to store the value. */
export function localsSetBy(
  write: Write,
  file: LintedFile,
): Pick<Definition, 'identifier' | 'variable'>[] {
  return identifiersIn(write.target).flatMap((identifier) => {
    const reference = file.referenceOf(identifier);
    const variable = reference?.resolved;
    const isLocal = variable && variable.scope.variableScope === reference.from.variableScope;
    return isLocal && variable.defs.length > 0 ? [{ identifier, variable }] : [];
  });
}

/** The variables that a pattern assigns to. */
function identifiersIn(pattern: TSESTree.Node | null): TSESTree.Identifier[] {
  const node = pattern && unwrapped(pattern);
  switch (node?.type) {
    case 'Identifier':
      return [node];
    case 'ArrayPattern':
      return node.elements.flatMap(identifiersIn);
    case 'ObjectPattern':
      return node.properties.flatMap((p) => identifiersIn(p.type === 'Property' ? p.value : p));
    case 'AssignmentPattern':
      return identifiersIn(node.left);
    case 'RestElement':
      return identifiersIn(node.argument);
    default:
      return [];
  }
}
