import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ts } from '@turnout/analysis';
import { asFiles, type Files } from './temp-project.js';

const requireInstalled = createRequire(import.meta.url);
const AsyncFunction = (async () => {}).constructor;
const ENDINGS = [
  '',
  '.ts',
  '.tsx',
  '.mts',
  '.cts',
  '.js',
  '.cjs',
  '.mjs',
  '/index.ts',
  '/index.js',
];

/** Runs the program's `main` file, and lists what it passed to `trace` and how it ended. */
export async function traceOf(input: Files | string): Promise<unknown[]> {
  const events: unknown[] = [];
  const runnerListeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection');
  process.on('unhandledRejection', (reason) => events.push({ unhandled: snapshot(reason) }));
  try {
    const trace = (...values: unknown[]) => void events.push(values.map((each) => snapshot(each)));
    const { main } = await run(asFiles(input), trace);
    const returned = await main?.();
    if (returned !== undefined) events.push({ returned: snapshot(returned) });
  } catch (thrown) {
    events.push({ thrown: snapshot(thrown) });
  }
  await sleep(5);
  process.removeAllListeners('unhandledRejection');
  for (const listener of runnerListeners) process.on('unhandledRejection', listener);
  return events;
}

async function run(files: Files, trace: unknown) {
  const modules = new Map();
  const find = (base: string) =>
    [base, base.replace(/\.[cm]?jsx?$/, '')]
      .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
      .find((name) => name in files);

  const evaluate = (name: string, Body: typeof AsyncFunction) => {
    const module = { exports: {} };
    modules.set(name, module);
    const require = (specifier: string) => {
      const folder = specifier.startsWith('.') ? posix.dirname(name) : 'node_modules';
      const found = find(posix.join(folder, specifier).replace(/^\.$/, 'index'));
      if (!found) return requireInstalled(specifier);
      if (found.endsWith('.json')) return JSON.parse(files[found]!);
      if (!modules.has(found)) evaluate(found, Function);
      return modules.get(found).exports;
    };
    const body = Body('module', 'exports', 'require', 'trace', compile(name, files[name]!));
    return body(module, module.exports, require, trace);
  };

  const entry = find('main') ?? find('src/main');
  if (!entry) throw new Error('the program has no main file');
  await evaluate(entry, AsyncFunction);
  return modules.get(entry).exports;
}

function compile(name: string, text: string) {
  return ts.transpileModule(text.replace(/^\uFEFF?#!.*/, ''), {
    fileName: name.replace(/\.m([jt]s)$/, '.$1'),
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      jsx: ts.JsxEmit.React,
      esModuleInterop: true,
    },
  }).outputText;
}

/** A copy as of now. A Result is its own fields, so those of both libraries compare equal. */
function snapshot(value: unknown, around: unknown[] = []): unknown {
  if (typeof value === 'function') return '[function]';
  if (typeof value === 'symbol') return value.toString();
  if (typeof value !== 'object' || value === null) return value;
  if (around.includes(value)) return '[circular]';
  if ('then' in value) return '[thenable]';
  const copy = (inner: unknown) => snapshot(inner, [...around, value]);
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Map || value instanceof Set) return { entries: [...value].map(copy) };
  if (value instanceof Date || value instanceof RegExp || value instanceof URL) return `${value}`;
  const fields = Object.entries(value);
  if (value instanceof Error) {
    fields.push(['name', value.name], ['message', value.message], ['cause', value.cause]);
  }
  return Object.fromEntries(fields.map(([key, field]) => [key, copy(field)]));
}
