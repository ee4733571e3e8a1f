import type { Group } from '@turnout/analysis/edit/group';
import { keep, span } from '@turnout/analysis/edit/parts';
import type { Relay } from '@turnout/analysis/flow/relays';

/** Makes the call give one Result: `map` would collect them, and `catch` would pass a bare value by. */
export function rewriteRelay(group: Group, relay: Relay): void {
  if (relay.kind === 'catch') {
    const { call } = relay;
    const start = call.expression.end - 'catch'.length;
    const opening = `then(${group.importName('ok', call)}, `;
    return group.replace(span(call, start, relay.callback.getStart()), opening);
  }
  if (relay.kind !== 'list') return;
  const { call, list, callback } = relay;
  const traverse = `${group.importName('Result', call)}.traverse(`;
  group.replace(call, traverse, keep(list), ', ', keep(callback), ')');
}
