import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

/** @param {string} path @param {string} text */
function write(path, text) {
  const file = new URL(`../${path}`, import.meta.url);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, `${text}\n`);
}

// The package is ESM, so its CommonJS build needs a manifest of its own. Bundlers read `sideEffects`
// from the nearest manifest, which makes it necessary here too.
write(
  'dist/cjs/package.json',
  JSON.stringify({ type: 'commonjs', sideEffects: ['./globals/index.js'] }),
);

// ESM importers get the CommonJS declarations. With a set for each, the checker would not let a
// Result pass between the CommonJS and ESM files of one project.
const { exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
for (const [subpath, entry] of Object.entries(exports)) {
  if (typeof entry === 'string') continue;
  if (subpath === '.') {
    write(entry.import.types, "export * from './cjs/index.js';");
    continue;
  }
  // A consumer's declarations can name `Result` only if the main entry is part of its program.
  write(
    entry.import.types,
    `import '../index.mjs';\nexport * from '../cjs/${subpath.slice(2)}/index.js';`,
  );
  write(entry.require.types, "import '../index.js';\nexport * from './index.js';");
}
