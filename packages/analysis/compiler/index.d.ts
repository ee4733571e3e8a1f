// Written by hand, since no TypeScript source can give a new value the compiler's namespace of types.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require('typescript');

export { ts };
