// Under `module: node16`, TypeScript does not know that Node can `require` an ES module.
import type esm from '../dist/index.js' with { 'resolution-mode': 'import' };

declare const plugin: typeof esm;
export = plugin;
