import type { TSESLint } from '@typescript-eslint/utils';
import { createRule } from '../create-rule.js';
import type { LintedFile } from '../estree/file.js';
import { type Drop, findDrops } from '../handling/drops.js';
import { findLosses, type LostDefinition } from '../handling/losses.js';
import { nounFor } from '../handling/obligation.js';
import { collectSites } from '../handling/sites.js';
import { findSkippedElements } from '../handling/skipped-elements.js';
import { suggestion } from '../suggestions/edits.js';
import * as edits from '../suggestions/handle.js';

const messages = {
  dropped:
    'This {{what}} is dropped, so a failure goes unnoticed. Check it, return it, or discard it with `void`.',
  chained:
    'This chain ends in another Result, and that one is dropped. Finish with `match` or a check, return it, or discard it with `void`.',
  tested:
    'This {{what}} is only tested for truthiness, and an Err is truthy too. Check its outcome instead.',
  ignored:
    'This {{what}} is returned to a caller that ignores it. Handle it inside the callback, or discard it with `void`.',
  handedOver:
    'The {{what}} that this function returns is ignored by its caller. Pass a callback that handles it.',
  skipped: 'This pattern skips a {{what}}, so a failure goes unnoticed. Name it and check it.',
  neverRun: 'This {{what}} is never run, so it does nothing. Call `run()` and handle the Result.',
  neverHandled:
    'The {{what}} in `{{name}}` is never handled, so a failure goes unnoticed. Check it, return it, or discard it with `void`.',
  partlyHandled:
    'The {{what}} in `{{name}}` is not handled on the path that leaves at line {{line}}. Handle it before that, or discard it with `void`.',
  overwritten:
    'The {{what}} in `{{name}}` can be overwritten at line {{line}} before it is handled. Handle it first, or collect each one.',
  propagateError: 'Return the error if it fails.',
  discardWithVoid: 'Discard it with `void`.',
  runTask: 'Run it, and discard the outcome.',
};

type Report = TSESLint.ReportDescriptor<keyof typeof messages>;

export const mustHandleResult = createRule({
  name: 'must-handle-result',
  description: 'Require every Result to be handled on every path',
  messages,
  create(context, file) {
    const { sites, listeners } = collectSites(file);
    return {
      ...listeners,
      'Program:exit'() {
        const { drops, idleReads } = findDrops(sites, file);
        for (const drop of [...drops, ...findSkippedElements(sites.writes, file)]) {
          context.report(reportOfDrop(drop, file));
        }
        for (const loss of findLosses(sites, idleReads, file)) {
          context.report(reportOfLoss(loss, file));
        }
      },
    };
  },
});

function reportOfDrop({ node, obligation, how }: Drop, file: LintedFile): Report {
  const data = { what: nounFor(obligation) };
  if (how === 'handedOver' || how === 'tested' || how === 'skipped') {
    return { node, messageId: how, data };
  }
  if (how === 'discarded' || obligation.result.kind === 'task') {
    const canRun = obligation.container === 'none' && !obligation.result.mixed;
    const run = canRun ? edits.discardDropped(node, '.run()') : undefined;
    return { node, messageId: 'neverRun', data, suggest: suggestion('runTask', () => run) };
  }
  const suggest = [
    ...suggestion('propagateError', () => edits.propagateDropped(node, file)),
    ...suggestion('discardWithVoid', () => edits.discardDropped(node)),
  ];
  return { node: edits.wholeValue(node), messageId: how, data, suggest };
}

function reportOfLoss(loss: LostDefinition, file: LintedFile): Report {
  const { definition, how, line, isHandledSomewhere } = loss;
  const { identifier, obligation } = definition;
  const [start] = identifier.range;
  // The node of a declared name includes its type annotation.
  const end = file.source.getLocFromIndex(start + identifier.name.length);
  const loc = { start: identifier.loc.start, end };
  const data = { what: nounFor(obligation), name: identifier.name, line };

  const isTask = obligation.result.kind === 'task';
  if (isTask && !isHandledSomewhere) return { loc, messageId: 'neverRun', data };
  const suggest = [
    ...suggestion('propagateError', () => edits.propagateHeld(definition, file)),
    ...suggestion('discardWithVoid', () => edits.discardHeld(definition, file)),
  ];
  if (how === 'overwritten') return { loc, messageId: 'overwritten', data, suggest };
  return { loc, messageId: isHandledSomewhere ? 'partlyHandled' : 'neverHandled', data, suggest };
}
