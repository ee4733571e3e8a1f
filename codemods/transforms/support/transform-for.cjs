const path = require('node:path');
const { pathToFileURL } = require('node:url');

// jscodeshift compiles transforms with Babel, whose preset-env would make a `require` of `import()`.
const importModule = new Function('url', 'return import(url)');
const url = pathToFileURL(path.join(__dirname, '../../dist/jscodeshift/transform.js')).href;

module.exports = (codemod) => (file, api, options) =>
  importModule(url).then(({ transform }) => transform(codemod, file, api, options));
