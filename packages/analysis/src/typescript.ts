// An `import` would have Node parse the whole compiler twice more, to find its format and exports.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require('typescript');

export { ts };
