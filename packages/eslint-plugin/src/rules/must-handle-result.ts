import { syntax, ts } from '@turnout/analysis';
import { createRule } from '../create-rule.js';
import { type Finding, suggestion } from '../finding.js';
import { findUnawareTakers } from '../handling/contracts.js';
import { type Drop, findDrops } from '../handling/drops.js';
import { findDroppedInner } from '../handling/inner-results.js';
import { findLosses, type LostDefinition } from '../handling/losses.js';
import { nounFor } from '../handling/obligation.js';
import { findSettledUnread } from '../handling/settled.js';
import { LossSites } from '../handling/sites.js';
import { findSkippedElements } from '../handling/skipped-elements.js';
import type { LintedFile } from '../linted-file.js';
import { assertDropped, assertHeld } from '../suggestions/assert.js';
import * as edits from '../suggestions/handle.js';
import { type Pedantic, switchOption } from './options.js';

const messages = {
  dropped:
    'This {{what}} is dropped, so a failure goes unnoticed. Check it, return it, or discard it with `void`.',
  chained:
    'This chain ends in another Result, and that one is dropped. Finish with `match` or a check, return it, or discard it with `void`.',
  tested:
    'This {{what}} is only tested for truthiness, and an Err is truthy too. Check its outcome instead.',
  takenForError:
    'This {{what}} is only tested with `instanceof`, and an Err is no Error: it holds one. Check its outcome instead.',
  collected:
    'This {{what}} goes into a list that nothing reads, so a failure goes unnoticed. Check the list, or return it.',
  ignored:
    'This {{what}} is returned to a caller that ignores it. Handle it inside the callback, or discard it with `void`.',
  handedOver:
    'The {{what}} that this function returns is ignored by its caller. Pass a callback that handles it.',
  skipped: 'This pattern skips a {{what}}, so a failure goes unnoticed. Name it and check it.',
  unusedAnswer:
    'This asks how the {{what}} turned out, and the answer is thrown away. Act on the answer, or discard the {{what}} itself.',
  innerDropped:
    'This holds another {{what}}, and only the outer level is looked at, so a failure inside passes for a success. Flatten the two, or check both.',
  onlySettled:
    'Only the `status` of these promises is looked at, and one that gives an Err is fulfilled too. Check the Result in each `value`.',
  rendered:
    'This {{what}} is put on the page as it is, where neither side shows as meant. Use `match` or `unwrapOr`.',
  voidContract:
    'This method returns a {{what}}, but its contract says `void`, so its callers drop it. Handle it here, or change the contract.',
  voidFit:
    'The `{{method}}` of this object returns a {{what}}, but the type that it is given as says `void`, so its callers drop it. Handle it in the method, or change that type.',
  listener:
    'The `{{method}}` of this object returns a {{what}}, and nothing looks at what a listener returns. Handle it in the listener.',
  committed:
    'A transaction rolls back only on a throw, so it commits when this callback returns an Err. Use `AsyncResult.transaction`, or throw inside and catch outside.',
  neverRun: 'This {{what}} is never run, so it does nothing. Call `run()` and handle the Result.',
  neverHandled:
    'The {{what}} in `{{name}}` is never handled, so a failure goes unnoticed. Check it, return it, or discard it with `void`.',
  partlyHandled:
    'The {{what}} in `{{name}}` is not handled on the path that leaves at line {{line}}. Handle it before that, or discard it with `void`.',
  overwritten:
    'The {{what}} in `{{name}}` can be overwritten at line {{line}} before it is handled. Handle it first, or collect each one.',
  propagateError: 'Return the error if it fails.',
  discardWithVoid: 'Discard it with `void`.',
  discardWithCall: 'Discard it with `{{call}}`.',
  assertOk: 'Assert that it succeeds.',
  useAndThrough: 'Use `andThrough`, which passes its error on.',
  runTask: 'Run it, and discard the outcome.',
};

type Report = Finding<keyof typeof messages>;

export const mustHandleResult = createRule<keyof typeof messages, Pedantic>({
  name: 'must-handle-result',
  description: 'Require every Result to be handled on every path',
  messages,
  options: switchOption(
    'pedantic',
    'Also report an error that is only given to a callback, a name that starts with `_`, and a use in an optional call.',
  ),
  check(file, { pedantic = false }) {
    const sites = new LossSites(file);
    const { drops, idleReads } = findDrops(sites, file, pedantic);
    const losses = findLosses(sites, idleReads, file, pedantic);
    const lost = [
      ...drops.map(({ node }) => node),
      ...losses.map(({ definition }) => definition.write.node),
    ];
    const inner = [
      ...findDroppedInner(sites, file),
      ...findSettledUnread(sites.settlings, file),
    ].filter(({ node }) => !lost.some((each) => syntax.isInside(node, each)));
    const all = [
      ...drops,
      ...findSkippedElements(sites.writes, file),
      ...findUnawareTakers(sites, file, pedantic),
      ...inner,
    ];
    return [
      ...all.map((drop) => reportOfDrop(drop, file)),
      ...losses.map((loss) => reportOfLoss(loss, file)),
    ];
  },
});

function reportOfDrop({ node, obligation, how, method = '' }: Drop, file: LintedFile): Report {
  const at = syntax.rangeOf(node);
  const data = { what: nounFor(obligation), method };
  if (how === 'handedOver') {
    return {
      at,
      messageId: how,
      data,
      suggest: [suggestion('useAndThrough', () => edits.useAndThrough(node, file))],
    };
  }
  if (how !== 'dropped' && how !== 'chained' && how !== 'ignored' && how !== 'discarded') {
    return { at, messageId: how, data };
  }
  const fn = syntax.enclosingFunction(node);
  if (how === 'discarded' || obligation.result.kind === 'task') {
    const canRun = obligation.container === 'none' && !obligation.result.mixed;
    const isStatement = fn && ts.isExpressionStatement(syntax.parentOf(node));
    const suggest = [
      suggestion('propagateError', () =>
        isStatement ? edits.yieldDropped(node, fn, file) : undefined,
      ),
      suggestion('runTask', () =>
        canRun ? edits.discardDropped(node, file, '.run()') : undefined,
      ),
    ];
    return { at, messageId: 'neverRun', data, suggest };
  }
  const value = edits.wholeValue(node);
  const suggest = [
    suggestion('assertOk', () => (file.isTest() ? assertDropped(node, file) : undefined)),
    suggestion('useAndThrough', () =>
      how === 'ignored' ? edits.useAndThrough(fn, file) : undefined,
    ),
    suggestion('propagateError', () => edits.propagateDropped(node, file)),
    suggestion('discardWithVoid', () => edits.discardDropped(node, file)),
    suggestion(
      'discardWithCall',
      () => edits.discardByCall(node, file),
      () => discardData(value, file),
    ),
  ];
  return { at: syntax.rangeOf(value), messageId: how, data, suggest };
}

function discardData(value: ts.Node, file: LintedFile): { call: string } {
  return { call: edits.discardingCall(value, file)?.replace(/^\??\./, '') ?? '' };
}

function reportOfLoss(loss: LostDefinition, file: LintedFile): Report {
  const { definition, how, position, isHandledSomewhere } = loss;
  const { identifier, obligation } = definition;
  const at = syntax.rangeOf(identifier);
  const data = { what: nounFor(obligation), name: identifier.text, line: file.lineAt(position) };

  const isTask = obligation.result.kind === 'task';
  if (isTask && !isHandledSomewhere) return { at, messageId: 'neverRun', data };
  const suggest = [
    suggestion('assertOk', () => (file.isTest() ? assertHeld(definition, file) : undefined)),
    suggestion('propagateError', () => edits.propagateHeld(definition, file)),
    suggestion('discardWithVoid', () => edits.discardHeld(definition, file)),
    suggestion(
      'discardWithCall',
      () => edits.discardHeldByCall(definition, file),
      () => discardData(identifier, file),
    ),
  ];
  if (how === 'overwritten') return { at, messageId: 'overwritten', data, suggest };
  return { at, messageId: isHandledSomewhere ? 'partlyHandled' : 'neverHandled', data, suggest };
}
