import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const INSTALLED = path.resolve(import.meta.dirname, '../../node_modules');

const MANIFESTS = {
  'package.json': { private: true, type: 'module' },
  'tsconfig.json': {
    compilerOptions: {
      lib: ['es2022'],
      module: 'nodenext',
      types: [],
      strict: true,
      skipLibCheck: true,
    },
  },
};

/** Runs `work` in a temporary project whose modules are `m0.ts`, `m1.ts` and so on. */
export function inProject<T>(modules: readonly string[], work: (root: string) => T): T {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'turnout-bench-'));
  try {
    fs.symlinkSync(INSTALLED, path.join(root, 'node_modules'), 'junction');
    for (const [name, manifest] of Object.entries(MANIFESTS)) {
      fs.writeFileSync(path.join(root, name), JSON.stringify(manifest));
    }
    modules.forEach((text, n) => fs.writeFileSync(path.join(root, `m${n}.ts`), text));
    return work(root);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
