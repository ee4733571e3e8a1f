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
    'a URL that was parsed, or tested under a name': [
      later(
        'if (URL.parse(text)) new URL(text); const isValid = URL.canParse(text); if (isValid) new URL(text);',
      ),
      '',
    ],
    'a URL that has changed since': [
      later(
        'const isValid = URL.canParse(text); text = text.slice(1); if (isValid) new URL(text);',
      ),
      'rejected TypeError',
    ],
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
    'what valibot’s parser makes': [
      later('const parse = v.parser(v.string()); parse(text);'),
      'rejected ValiError',
    ],
    'what its parserAsync makes': [
      later('await v.parserAsync(v.string())(text);'),
      'rejected ValiError',
    ],
    'a parser that is only made': [later('v.parser(v.string());'), ''],
    'valibot’s safe parsers': [
      later(
        'const all = { a: v.safeParser(v.string()), b: v.safeParserAsync(v.string()) }; all.a(text); await all.b(text);',
      ),
      '',
    ],
    'a parser that is known by its type': [
      '«function f(parse: v.Parser<v.AnySchema, undefined>) { parse(1); }»',
      'ValiError',
    ],
    'a safe one': [
      '«async function f(parse: v.SafeParserAsync<v.AnySchema, undefined>) { await parse(1); }»',
      '',
    ],
    'a type of the same name': [
      'type Parser = () => void; «function f(parse: Parser) { parse(); }»',
      '',
    ],
    'Standard Schema': [
      later(
        "await v.string()['~standard'].validate(text); await z.string()['~standard'].validate(text);",
      ),
      '',
    ],
    'a schema with a stand-in': [
      later(
        "const page = z.number().catch(1); page.parse(text); v.parse(v.fallback(v.string(), ''), text);",
      ),
      '',
    ],
    'a stand-in, which encode does not use': [
      later("z.email().catch('').encode(text);"),
      'rejected ZodError',
    ],
    'an input that has passed its schema': [
      later(`const s = z.email(), t = v.string();
      if (s.safeParse(text).success) s.parse(text); if (v.is(t, text)) v.parse(t, text);
      const tried = v.safeParse(t, text); if (!tried.issues) v.parse(t, text);
      const { success } = await s.safeParseAsync(text); if (!success) return; await s.parseAsync(text);`),
      '',
    ],
    'one that has failed it': [
      later('const s = z.email(); if (!s.safeParse(text).success) s.parse(text);'),
      'rejected ZodError',
    ],
    'one whose outcome is only truthy': [
      later('const s = z.email(); if (s.safeParse(text)) s.parse(text);'),
      'rejected ZodError',
    ],
    'one that has passed another': [
      later('const s = z.email(), t = z.url(); if (t.safeParse(text).success) s.parse(text);'),
      'rejected ZodError',
    ],
    'one that has changed since': [
      later(
        "const s = z.email(), tried = s.safeParse(text); text += '!'; if (tried.success) s.parse(text);",
      ),
      'rejected ZodError',
    ],
    'a stand-in for one field': [
      later('z.object({ a: z.number().catch(1) }).parse(text);'),
      'rejected ZodError',
    ],
    'an input from a promise’s catch': [
      later('z.string().parse(Promise.resolve().catch(String));'),
      'rejected ZodError',
    ],
    'a promisified timer': [later('const wait = util.promisify(setTimeout); await wait(1);'), ''],
    'any other promisified function': [
      later('await util.promisify(fs.stat)(text);'),
      'rejected unknown',
    ],
    'base64 of bytes, and back': [
      later(
        "btoa(String.fromCharCode(...Buffer.from(text))); atob(Buffer.from(text).toString('base64'));",
      ),
      '',
    ],
    'base64 of any codes': [
      later('btoa(String.fromCharCode(text.length));'),
      'rejected DOMException',
    ],
    'base64url, which atob refuses': [
      later("atob(Buffer.from(text).toString('base64url'));"),
      'rejected DOMException',
    ],
    'a URI that was just encoded': [later('decodeURI(encodeURI(text));'), ''],
    'a product of whole numbers': [
      later('BigInt(Date.now() * 1000); BigInt(2 ** 32 * text.length);'),
      '',
    ],
    'a product with a length that is no count': [
      '«function f(rod: { length: number }) { BigInt(rod.length * 100); }»',
      'RangeError',
    ],
    'a product with a fraction': [later('BigInt(text.length * 1.5);'), 'rejected RangeError'],
    'a choice of valid texts': [later("JSON.parse(text ? '[]' : '{}');"), ''],
    'a choice with an invalid one': [
      later("JSON.parse(text ? '[]' : '');"),
      'rejected SyntaxError',
    ],
    'a URL from another’s origin': [
      '«function f(url: URL, id: string) { new URL(`${url.origin}/${id}`); new URL("/a", url.origin); new URL(String(url)); }»',
      '',
    ],
    'a Request': [later("new Request(text, { method: 'POST' });"), 'rejected TypeError'],
    'a Request with a password': [
      later("new Request('https://a:b@a.example');"),
      'rejected TypeError',
    ],
    'a Request to any host': [later('new Request(`https://${text}/a`);'), 'rejected TypeError'],
    'a Request whose URL is valid': [
      later(
        "new Request('https://a.example', {}); new Request(`/users/${text}`, {}); if (URL.canParse(text)) new Request(text, {});",
      ),
      '',
    ],
    'a Request made of another': [
      '«function f(old: Request, url: URL) { new Request(old, {}); new Request(old.url, old); new Request(url); }»',
      '',
    ],
    'a fatal decoder': [
      later("new TextDecoder('utf-8', { fatal: true }).decode(Buffer.from(text, 'hex'));"),
      'rejected TypeError',
    ],
    'Node’s, in a field': [
      'const options = { fatal: true }; class A { #d = new util.TextDecoder(undefined, options); «f(bytes: Uint8Array) { this.#d.decode(bytes); }» }',
      'TypeError',
    ],
    'decoders that take any bytes': [
      later(`const bytes = Buffer.from(text, 'hex'); new TextDecoder().decode(bytes);
        new TextDecoder('utf-8', { fatal: false }).decode(bytes); new TextDecoder('latin1', { fatal: true }).decode(bytes);`),
      '',
    ],
    'an encoding whose single bytes all pass': [
      later("new TextDecoder('gbk', { fatal: true }).decode(Buffer.from(text, 'hex'));"),
      'rejected TypeError',
    ],
    'UTF-8 that is read as something else': [
      later("new TextDecoder('utf-16le', { fatal: true }).decode(new TextEncoder().encode(text));"),
      'rejected TypeError',
    ],
    'text that was just encoded': [
      later("new TextDecoder('utf-8', { fatal: true }).decode(new TextEncoder().encode(text));"),
      '',
    ],
  },
  {
    header: `import fs from 'node:fs'; import util from 'node:util'; import { join } from 'node:path'; import { execSync, spawnSync } from 'node:child_process';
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
