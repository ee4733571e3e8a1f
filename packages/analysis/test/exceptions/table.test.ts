import fs from 'node:fs';
import path from 'node:path';
import { exceptionsIn } from '../../src/exceptions/index.js';
import type { syntax } from '../../src/index.js';
import { codebaseOf } from '../../src/references/codebase.js';
import { table } from '../support.js';
import { summary } from './support.js';

const installed = (name: string) =>
  JSON.stringify(fs.realpathSync(path.join(import.meta.dirname, '../../../..', name)));

const later = (code: string) => `«async function f(text: string) { ${code} }»`;

table(
  'the table, against the real typings',
  (fn: syntax.Callable, sema) => summary(exceptionsIn(codebaseOf(sema)).ofFunction(fn)),
  {
    readFileSync: [later('fs.readFileSync(text);'), 'rejected Error'],
    'existsSync, spawnSync and path.join': [
      later('fs.existsSync(join(text)); spawnSync(text);'),
      '',
    ],
    'fs/promises': [later('await fs.promises.readFile(text);'), 'rejected Error'],
    'realpathSync.native': [later('fs.realpathSync.native(text);'), 'rejected Error'],
    'fs-extra': [later('readJsonSync(text);'), 'rejected Error'],
    'fs-extra’s test for a path': [later('pathExistsSync(text);'), ''],
    'an aborted signal': [later('AbortSignal.timeout(1).throwIfAborted();'), 'rejected unknown'],
    'a bigint that was printed': [later('BigInt((BigInt(text.length) * 2n).toString());'), ''],
    'a bigint in hexadecimal': [
      later('BigInt(BigInt(text.length).toString(16));'),
      'rejected SyntaxError',
    ],
    'base64 of escaped text': [later('btoa(encodeURIComponent(text));'), ''],
    'a URL that was printed': [later("new URL(new URL('https://a.example').toString());"), ''],
    'a URL with a choice of hosts': [
      later("new URL(`https://${text ? 'a' : 'b'}.example/${text}`);"),
      '',
    ],
    'a URL with a wrong host among them': [
      later("new URL(`https://${text ? 'a' : 'b c'}.example/${text}`);"),
      'rejected TypeError',
    ],
    execSync: [later('execSync(text);'), 'rejected Error'],
    'a signal to another process': [later('process.kill(1);'), 'rejected Error'],
    'a signal to this one': [later('process.kill(process.pid);'), ''],
    'a URL that was tested': [later('if (URL.canParse(text)) new URL(text);'), ''],
    'a URL that failed its test': [
      later('if (!URL.canParse(text)) new URL(text);'),
      'rejected TypeError',
    ],
    'digits that were tested': [
      later('const digits = /^\\d+$/; if (!digits.test(text)) return; BigInt(text);'),
      '',
    ],
    'a test that admits more than digits': [
      later('if (/\\d+$/.test(text)) BigInt(text);'),
      'rejected SyntaxError',
    ],
    'a test of other text': [
      later('if (/^\\d+$/.test(text.trim())) BigInt(text);'),
      'rejected SyntaxError',
    ],
    'a command': [later('await $({ cwd: text })`ls`;'), 'rejected unknown'],
    'a command that is told not to reject': [
      later('await $({ reject: false })`ls`; await execa(text, [], { reject: false });'),
      '',
    ],
    'a runner that is told so': [later('const quiet = $({ reject: false }); await quiet`ls`;'), ''],
    'a command that is told to reject': [
      later('await $({ reject: true })`ls`;'),
      'rejected unknown',
    ],
    'a stream': [later('for await (const _ of fs.createReadStream(text));'), 'rejected unknown'],
    'no stream, but a generator of our own': [
      later('async function* own() { yield 1; } for await (const _ of own());'),
      '',
    ],
    'a digest': [later("await crypto.subtle.digest('SHA-256', new Uint8Array());"), ''],
    'a timer': [later('await sleep(1);'), ''],
    'a context': [
      later('new AsyncLocalStorage().run(1, () => decodeURI(text));'),
      'rejected URIError',
    ],
    zod: [later('z.object({}).parse(text);'), 'rejected ZodError'],
    'zod, caught by class': [
      later(
        'try { await z.string().parseAsync(text); } catch (e) { if (!(e instanceof z.ZodError)) throw e; }',
      ),
      '',
    ],
    'zod’s safe forms': [
      later('z.string().safeParse(text); await z.string().safeParseAsync(text);'),
      '',
    ],
    valibot: [later('v.parse(v.string(), text);'), 'rejected ValiError'],
  },
  {
    header: `import fs from 'node:fs'; import { join } from 'node:path'; import { execSync, spawnSync } from 'node:child_process';
    import { setTimeout as sleep } from 'node:timers/promises'; import { AsyncLocalStorage } from 'node:async_hooks';
    import { $, execa } from './vendor/node_modules/execa/index.js';
    import { pathExistsSync, readJsonSync } from './vendor/node_modules/fs-extra/index.js';
    import { z } from ${installed('packages/core/node_modules/zod/index.js')};
    import * as v from ${installed('packages/core/node_modules/valibot/dist/index.mjs')};\n`,
    files: {
      'vendor/node_modules/execa/package.json': '{ "name": "execa" }',
      'vendor/node_modules/execa/index.d.ts': `interface Run { (command: TemplateStringsArray): Promise<1>; (options: object): Run }
        export declare const $: Run, execa: (file: string, args: string[], options: object) => Promise<1>;`,
      'vendor/node_modules/fs-extra/package.json': '{ "name": "@types/fs-extra" }',
      'vendor/node_modules/fs-extra/index.d.ts': `export function pathExistsSync(path: string): boolean;
        export const readJsonSync: (path: string) => unknown;`,
      'node.d.ts': `/// <reference path=${installed('node_modules/@types/node/index.d.ts')} />`,
    },
  },
);
