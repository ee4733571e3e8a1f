import type { Group } from '@turnout/analysis/edit/group';
import { keep } from '@turnout/analysis/edit/parts';
import type { Relay } from '@turnout/analysis/flow/relays';

/** `map` would collect the Results, where `Result.traverse` stops at the first Err as it did at a `throw`. */
export function rewriteRelay(group: Group, relay: Relay): void {
  if (relay.kind !== 'list') return;
  const { call, list, callback } = relay;
  const traverse = `${group.importName('Result', call)}.traverse(`;
  group.replace(call, traverse, keep(list), ', ', keep(callback), ')');
}
