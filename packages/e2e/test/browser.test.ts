import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import which from 'which';
import { entryPoints } from './support/entry-points.js';
import { current, installation } from './support/installations.js';
import { shell } from './support/shell.js';

const executablePath = ['chromium', 'chromium-browser']
  .map((name) => which.sync(name, { nothrow: true }))
  .find((path) => path !== null);

const program = `async () => {
  for (const entry of ${JSON.stringify(entryPoints('@turnout/core'))}) await import(entry);
  const { AsyncResult, Result, TaggedError, err, ok } = await import('@turnout/core');
  const { Task } = await import('@turnout/core/task');
  class NotFound extends TaggedError('NotFound') {}

  const sum = await Result.gen(async function* () {
    return ok((yield* ok(1)) + (yield* AsyncResult.fromPromise(Promise.resolve(2))));
  });
  const late = await Task.from(() => new Promise(() => {})).timeout(1).run();
  const missing = err(new NotFound({ id: 'a' })).mapErr((error) => error instanceof Error && error.id);
  return {
    sum: String(sum),
    late: late.error.name,
    missing: JSON.stringify(missing),
    cloned: String(Result.fromJSON(structuredClone(ok(1))).value),
    optionIsStillTheBrowsers: new Option() instanceof HTMLOptionElement,
  };
}`;

/** Maps each entry point to its file, as Node resolves it for an ES module. */
async function importMap(folder: string): Promise<string> {
  const script = `const entries = ${JSON.stringify(entryPoints('@turnout/core'))};
    const pathOf = (entry) => import.meta.resolve(entry).replace(/.*(?=\\/node_modules\\/)/, '');
    console.log(JSON.stringify({ imports: Object.fromEntries(entries.map((it) => [it, pathOf(it)])) }));`;
  return (await shell(folder)`node --input-type=module --eval ${script}`).stdout;
}

it('core runs in a browser, straight from its tarball with no bundler', async ({ skip }) => {
  if (executablePath === undefined) {
    console.warn('There is no chromium on PATH, so core was not tested in a browser.');
    return skip();
  }
  const folder = await installation(current);
  const html = `<script type="importmap">${await importMap(folder)}</script>`;

  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  // Every request is answered here, so no server is needed.
  await page.route('**', async (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.endsWith('.js')) return route.fulfill({ contentType: 'text/html', body: html });
    const path = join(folder, pathname);
    return existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  await page.goto('http://localhost/');

  expect(await page.evaluate(`(${program})()`)).toEqual({
    sum: 'Ok(3)',
    late: 'TimeoutError',
    missing: '{"ok":false,"error":"a"}',
    cloned: 'Ok(1)',
    optionIsStillTheBrowsers: true,
  });
});
