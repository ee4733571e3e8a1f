import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pack } from './pack.js';
import { checkout } from './public-packages.js';
import { packExtension } from './vsix.js';

const destination = join(checkout, 'tarballs');
await rm(destination, { recursive: true, force: true });
const tarballs = await pack(destination);

console.log(Object.values(tarballs).join('\n'));
console.log('\nInstall them together, in one command. docs/install.md shows how.');

console.log(`\n${await packExtension(destination)}`);
console.log('\nThat is the extension for VS Code. See docs/editor.md.');
