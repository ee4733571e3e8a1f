import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintedFile, Variable } from '../questions/file.js';
import { isMaker } from '../questions/outcomes.js';
import { unwrapped } from '../questions/syntax.js';
import { Accounts, NOTHING, type Pending } from './accounts.js';
import { Correlation } from './correlation.js';
import type { IdleReads } from './drops.js';
import { groupBy } from './group-by.js';
import { findHoldings, localsSetBy, type Holding } from './holdings.js';
import { Ledger, type Loss } from './ledger.js';
import { originsOf } from './origins.js';
import { Paths } from './paths.js';
import type { Sites, Write } from './sites.js';
import { usesOf, type Uses } from './uses.js';

/** A Result in a variable that some path never handles. */
export interface LostHolding extends Loss {
  readonly holding: Holding;
  readonly isHandledSomewhere: boolean;
}

/** Follows the Results that are kept in local variables, one function at a time. */
export function findLosses(sites: Sites, idleReads: IdleReads, file: LintedFile): LostHolding[] {
  const sunk = new Set(sites.sinks.flatMap(({ value }) => originsOf(value)));
  const all = findHoldings(sites.writes, sunk, idleReads, file);
  const uses = new Map<Variable, Uses>();
  for (const holding of all) {
    if (!uses.has(holding.variable)) uses.set(holding.variable, usesOf(holding, idleReads, file));
  }
  const followed = all.filter(({ variable }) => !uses.get(variable)?.isAlwaysVisible);
  const writes = groupBy(sites.writes, (write) =>
    localsSetBy(write, file).map(({ variable }) => variable),
  );

  const byFunction = groupBy(followed, ({ variable }) => [variable.scope.variableScope]);
  return [...byFunction].flatMap(([scope, holdings]) => {
    const accounts = new Accounts(holdings, file);
    const ledger = new Ledger(accounts, new Correlation(holdings, accounts, file), file);
    // The order matters where events share a node: copy before settling, overwrite before holding.
    for (const holding of holdings) watchCopies(holding, accounts, ledger, file);
    for (const variable of accounts.variables) {
      const kept = ~accounts.settledBy(variable);
      for (const point of uses.get(variable)?.points ?? []) {
        ledger.on('before', point, (pending) => pending & kept);
      }
      for (const write of writes.get(variable) ?? []) {
        watchOverwrite(write, variable, accounts, ledger);
      }
    }
    for (const holding of holdings) watchArrival(holding, accounts, ledger);

    new Paths(ledger, file).follow(bodyOf(scope));
    return [...ledger.losses].flatMap(([holding, loss]) => {
      const isHandledSomewhere = uses.get(holding.variable)?.points.length !== 0;
      const isExcused = isHandledSomewhere && isStandby(holding, file);
      return isExcused ? [] : { ...loss, holding, isHandledSomewhere };
    });
  });
}

function bodyOf({ block }: TSESLint.Scope.Scope): TSESTree.Node {
  return 'body' in block && block.body && !Array.isArray(block.body) ? block.body : block;
}

function momentOf({ node }: Write): 'iteration' | 'after' {
  return node.type === 'ForOfStatement' ? 'iteration' : 'after';
}

/** A copy takes over the duty to handle a value only if that is still open. */
function watchCopies(holding: Holding, accounts: Accounts, ledger: Ledger, file: LintedFile): void {
  const { moving } = accounts.bitsOf(holding);
  for (const read of holding.copies) {
    const source = file.variableOf(read);
    const open = source ? accounts.settledBy(source) : NOTHING;
    ledger.on('before', read, (pending) => (pending & open ? pending | moving : pending));
  }
}

function watchOverwrite(
  write: Write,
  variable: Variable,
  accounts: Accounts,
  ledger: Ledger,
): void {
  const { node } = write;
  if (node.type === 'AssignmentExpression' && ['??=', '||='].includes(node.operator)) return;
  const held = accounts.heldIn(variable);

  ledger.on(momentOf(write), node, (pending): Pending => {
    const replaced = pending & held;
    if (replaced === NOTHING) return pending;
    ledger.lose(replaced & ~accounts.shared, { how: 'overwritten', line: node.loc.start.line });
    return (pending & ~held) | ((replaced & accounts.shared) << 1n);
  });
}

/** `let last = err('no attempt')` is there in case it is needed: no operation has failed. */
function isStandby({ write: { node, value } }: Holding, file: LintedFile): boolean {
  return (
    node.type === 'VariableDeclarator' && !!value && isMaker(unwrapped(value), 'failure', file)
  );
}

function watchArrival(holding: Holding, accounts: Accounts, ledger: Ledger): void {
  const { moving, held } = accounts.bitsOf(holding);
  const isNew = holding.producers.length > 0;
  const moment = momentOf(holding.write);
  // Each turn of a `for … of` takes another element, so its source stays on the move.
  const arrived = moment === 'iteration' ? NOTHING : moving;
  ledger.on(moment, holding.write.node, (pending) =>
    isNew || pending & moving ? (pending & ~arrived) | held : pending,
  );
}
