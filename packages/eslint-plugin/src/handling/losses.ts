import { groupBy, syntax, ts } from '@turnout/analysis';
import { followsRulesOfHooks } from '@turnout/analysis/hosts/hooks';
import { variantMadeBy } from '@turnout/analysis/libraries/operations';
import type { LintedFile } from '../linted-file.js';
import { type Definition, findDefinitions, localsSetBy } from './definitions.js';
import { type IdleReads, isObserved } from './drops.js';
import { directOriginsOf } from './origins.js';
import { PathConditions } from './path-conditions.js';
import { Paths } from './paths.js';
import type { LossSites, Write } from './sites.js';
import { NOTHING, type Pending, StateLayout } from './state.js';
import { type Loss, Transfer } from './transfer.js';
import { type Handling, handlingOf } from './uses.js';

/** A Result in a variable that some path never handles. */
export interface LostDefinition extends Loss {
  readonly definition: Definition;
  readonly isHandledSomewhere: boolean;
}

/** Follows the Results that are kept in local variables, one function at a time. */
export function findLosses(
  sites: LossSites,
  idleReads: IdleReads,
  file: LintedFile,
  pedantic: boolean,
): LostDefinition[] {
  const sunk = new Set(sites.sinks.flatMap(({ value }) => directOriginsOf(value)));
  const all = findDefinitions(sites.writes, sunk, idleReads, file);
  const uses = new Map<syntax.Variable, Handling>();
  for (const definition of all) {
    if (!uses.has(definition.variable))
      uses.set(definition.variable, handlingOf(definition, idleReads, file));
  }
  const followed = all.filter(({ variable }) => !uses.get(variable)?.isAlwaysVisible);
  const writes = groupBy(sites.writes, (write) =>
    localsSetBy(write, file).map(({ variable }) => variable),
  );

  const byFunction = groupBy(followed, ({ variable }) => [syntax.variableScopeOf(variable)]);
  return [...byFunction].flatMap(([scope, definitions]) => {
    const layout = new StateLayout(definitions, file);
    const transfer = new Transfer(layout, new PathConditions(definitions, layout, file), file);
    // The order matters where events share a node: copy before settling, overwrite before definition.
    for (const definition of definitions) watchCopies(definition, layout, transfer, file);
    for (const variable of layout.variables) {
      const kept = ~layout.settledBy(variable);
      for (const point of uses.get(variable)?.points ?? []) {
        transfer.on('before', point, (pending) => pending & kept);
      }
      for (const write of writes.get(variable) ?? []) {
        watchOverwrite(write, variable, layout, transfer);
      }
    }
    for (const definition of definitions) watchArrival(definition, layout, transfer);

    new Paths(transfer, file, pedantic).follow(bodyOf(scope));
    return [...transfer.losses].flatMap(([definition, loss]) => {
      const isHandledSomewhere = uses.get(definition.variable)?.points.length !== 0;
      // A branch of a template only decides what is shown, so one use will do.
      const needsOneUse = (): boolean =>
        file.isInTemplate(definition.identifier) ||
        isPlaceholder(definition, file) ||
        comesFromHook(definition, file);
      const isExcused =
        (isHandledSomewhere && needsOneUse()) ||
        isSetByTemplate(definition, file) ||
        (!pedantic && isLeftOnPurpose(definition, file));
      return isExcused ? [] : { ...loss, definition, isHandledSomewhere };
    });
  });
}

/** Its name starts with `_`, or its error has been given to a callback already. */
function isLeftOnPurpose({ identifier, obligation, write }: Definition, file: LintedFile): boolean {
  if (identifier.text.startsWith('_') && obligation.result.kind !== 'task') return true;
  return !!write.value && isObserved(write.value, obligation, file);
}

/** A Vue template is given the component's state as parameters, so to assign to one stores the value. */
function isSetByTemplate({ variable }: Definition, file: LintedFile): boolean {
  return ts.isParameter(variable) && file.isInTemplate(variable);
}

/** A hook has to be called before every early return, and runs again on the render that gets past it. */
function comesFromHook({ producers }: Definition, file: LintedFile): boolean {
  return producers.some(
    (each) => ts.isCallExpression(each) && followsRulesOfHooks(each, file.sema),
  );
}

function bodyOf(scope: ts.Node): ts.Node {
  return (scope as { body?: ts.Node }).body ?? scope;
}

function momentOf({ node }: Write): 'iteration' | 'after' {
  return ts.isForOfStatement(node) ? 'iteration' : 'after';
}

/** A copy takes over the duty to handle a value only if that is still open. */
function watchCopies(
  definition: Definition,
  layout: StateLayout,
  transfer: Transfer,
  file: LintedFile,
): void {
  const { moving } = layout.bitsOf(definition);
  for (const read of definition.copies) {
    const source = file.variableOf(read);
    const open = source ? layout.settledBy(source) : NOTHING;
    transfer.on('before', read, (pending) => (pending & open ? pending | moving : pending));
  }
}

function watchOverwrite(
  write: Write,
  variable: syntax.Variable,
  layout: StateLayout,
  transfer: Transfer,
): void {
  const { node } = write;
  if (['??=', '||='].includes(syntax.operatorOf(node) ?? '')) return;
  const held = layout.heldIn(variable);

  const aliases = layout.aliasesOf(variable);

  transfer.on(momentOf(write), node, (before): Pending => {
    const pending = (before & ~aliases) | ((before & aliases) << 1n);
    const replaced = pending & held;
    if (replaced === NOTHING) return pending;
    transfer.lose(replaced & ~layout.shared, { how: 'overwritten', position: node.getStart() });
    return (pending & ~held) | ((replaced & layout.shared) << 1n);
  });
}

/** `let last = err('no attempt')` is there in case it is needed: no operation has failed. */
function isPlaceholder({ write: { node, value } }: Definition, file: LintedFile): boolean {
  return (
    ts.isVariableDeclaration(node) &&
    !!value &&
    variantMadeBy(syntax.skipWrappers(value), file.sema) === 'failure'
  );
}

function watchArrival(definition: Definition, layout: StateLayout, transfer: Transfer): void {
  const { moving, held } = layout.bitsOf(definition);
  const isNew = definition.producers.length > 0;
  const moment = momentOf(definition.write);
  // Each turn of a `for … of` takes another element, so its source stays on the move.
  const arrived = moment === 'iteration' ? NOTHING : moving;
  transfer.on(moment, definition.write.node, (pending) =>
    isNew || pending & moving ? (pending & ~arrived) | held : pending,
  );
}
