import { writeFileSync } from 'node:fs';

// The package is ESM, so its CommonJS build needs a manifest of its own. Bundlers read `sideEffects`
// from the nearest manifest, which makes it necessary here too.
const manifest = { type: 'commonjs', sideEffects: ['./globals/index.js'] };
writeFileSync(new URL('../dist/cjs/package.json', import.meta.url), JSON.stringify(manifest));
