import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pack } from './pack.js';
import { checkout } from './public-packages.js';

const destination = join(checkout, 'tarballs');
await rm(destination, { recursive: true, force: true });
const tarballs = await pack(destination);

console.log(Object.values(tarballs).join('\n'));
console.log('\nInstall them together, in one command. docs/install.md shows how.');
