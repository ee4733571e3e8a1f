// Checks the files from the last one back, until it meets one that the other thread has taken.
import { workerData } from 'node:worker_threads';
import { isComponent } from '@turnout/analysis/paths';
import { Snapshot } from '../load/snapshot.js';
import { Workspace } from '../load/workspace.js';
import { errorsIn } from './new-errors.js';
import { type CheckRequest, State } from './parallel-check.js';

const { location, unsaved, edited, paths, states } = workerData as CheckRequest;

// Loading the edited texts spares a parse of the old ones. A component's is not a whole file.
const files = [...edited].filter(([path]) => !isComponent(path));
const components = [...edited].filter(([path]) => isComponent(path));
const workspace = new Workspace(location, new Map([...unsaved, ...files]));
const snapshot = Snapshot.ofDisk(workspace).with(new Map(components));

try {
  for (const [index, path] of [...paths.entries()].reverse()) {
    if (Atomics.load(states, index) === State.taken) break;
    if (workspace.members.has(path) && errorsIn(snapshot, path).length === 0)
      Atomics.compareExchange(states, index, State.unchecked, State.clean);
  }
} finally {
  workspace.native.close();
}
