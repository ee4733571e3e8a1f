import { createRequire } from 'node:module';

// An `import` would have Node parse the whole compiler twice more, to find its format and exports.
const compiler = createRequire(import.meta.url)('typescript');

// The compiler exports more getters than V8 keeps in a fast object, so each `ts.isBlock(node)` would
// be a hash look-up and two calls. A prototype with only the node tests and enums lets it inline them.
const hot = Object.keys(compiler)
  .filter((name) => /^(is)?[A-Z]|^(forEachChild|findAncestor|tokenToString)$/.test(name))
  .map((name) => [name, { value: compiler[name] }]);

export const ts = Object.create(Object.create(compiler, Object.fromEntries(hot)));
