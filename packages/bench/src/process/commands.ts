import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);
const packageFolder = (name: string): string =>
  path.dirname(require.resolve(`${name}/package.json`));

export const TSC = path.join(packageFolder('typescript'), 'bin/tsc');
export const TURNOUT = path.join(packageFolder('@turnout/cli'), 'bin/turnout.js');
