import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { locate } from '../../src/engine/load/locate.js';
import { Snapshot } from '../../src/engine/load/snapshot.js';
import { Workspace } from '../../src/engine/load/workspace.js';
import { requestFor, State, takeFiles } from '../../src/engine/verify/parallel-check.js';
import { inProject } from '../support/temp-project.js';
import { plan, toOk } from './toy-codemods.js';

const WORKER = new URL('../../dist/engine/verify/check-worker.js', import.meta.url);

/** The files that are left once the second thread has ended. Each edit turns `42` into a string. */
function leftAfterThread(files, { edit = [], unsaved = {}, taken = [] }) {
  return inProject(files, async (root) => {
    const at = (name) => path.join(root, name);
    const texts = new Map(Object.entries(unsaved).map(([name, text]) => [at(name), text]));
    const workspace = new Workspace(locate({ cwd: root }), texts);
    const edited = edit
      .map(at)
      .map((file) => [file, workspace.sources.onDisk(file).text.replace('42', "'x'")]);
    const names = Object.keys(files);
    const request = requestFor(Snapshot.ofDisk(workspace).with(new Map(edited)), names.map(at));
    for (const name of taken) request.states[names.indexOf(name)] = State.taken;
    await once(new Worker(WORKER, { workerData: request }), 'exit');
    return [...takeFiles(request)].map(({ done }) => names[done]);
  });
}

const project = {
  'value.ts': '\uFEFFexport const value = 42;\r\n',
  'user.ts': "import { value } from './value';\nMath.abs(value);\n",
  'other.ts': 'export const other = 1;\n',
  'broken.ts': 'export const broken: string = 1;\n',
  'user.test.js': "import './user';\n",
};

test('the second thread clears only the files that have no error after the edits', async () => {
  expect(await leftAfterThread(project, { edit: ['value.ts'] })).toEqual(['user.ts', 'broken.ts']);
});

test("it reads an editor's unsaved texts", async () => {
  const unsaved = { 'other.ts': 'export const other: string = 1;\n' };
  expect(await leftAfterThread(project, { unsaved })).toEqual(['other.ts', 'broken.ts']);
});

test("it checks a component's edited script", async () => {
  const component = '<script lang="ts">\nMath.abs(42);\n</script>\n<p>text</p>\n';
  const files = { 'main.ts': 'export {};\n', 'A.svelte': component, 'B.svelte': component };
  expect(await leftAfterThread(files, { edit: ['B.svelte'] })).toEqual(['B.svelte']);
});

test('it stops where the first thread has got to', async () => {
  const left = await leftAfterThread(project, { taken: ['other.ts'] });
  expect(left).toEqual(['value.ts', 'user.ts', 'other.ts', 'broken.ts']);
});

// Beside the source there is no built worker to start.
test('a large project is verified in full when the thread fails', async () => {
  const modules = Array.from({ length: 500 }, (_, n) => [`m${n}.ts`, 'export const a = 42;\n']);
  const { report } = await plan(toOk, {
    ...Object.fromEntries(modules),
    'z.ts': 'export const a: number = 42;\n',
  });
  expect(report).toMatchObject({ converted: 500, skipped: [{ file: 'z.ts' }] });
});
