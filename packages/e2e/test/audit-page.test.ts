import fs from 'node:fs';
import os from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import which from 'which';

const executablePath = ['chromium', 'chromium-browser']
  .map((name) => which.sync(name, { nothrow: true }))
  .find((path) => path !== null);

const MARKUP = '</script><img src=x onerror=alert(1)>';
const FOLDER = process.platform === 'win32' ? 'a&amp;b' : '<b>store';
const FILES = {
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["es2022"], "types": [] } }',
  [`${FOLDER}/find.ts`]: `export class Missing extends Error {}
export function find(id: string) { if (!id) throw new Missing('${MARKUP}'); }`,
  'http/show.ts': `import { find } from '../${FOLDER}/find';
export function show() { try { find(''); } catch {} }
${Array.from({ length: 150 }, (_, n) => `export const read${n} = (text: string) => JSON.parse(text);`).join('\n')}`,
};

it('the page of an audit works offline and by keyboard, and shows code as text', async ({
  skip,
}) => {
  if (executablePath === undefined) {
    console.warn('There is no chromium on PATH, so the page of an audit was not tested.');
    return skip();
  }
  const cwd = fs.mkdtempSync(join(os.tmpdir(), 'turnout audit '));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(FILES)) {
    fs.mkdirSync(join(cwd, name, '..'), { recursive: true });
    fs.writeFileSync(join(cwd, name), text);
  }
  const bin = join(import.meta.dirname, '../../cli/bin/turnout.js');
  await execa(process.execPath, [bin, 'audit', '--output', 'audit.html'], { cwd });

  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const problems: string[] = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() || problems.push(request.url()));
  await page.goto(pathToFileURL(join(cwd, 'audit.html')).href);

  const detail = page.getByRole('article');
  expect(await detail.locator('.way').first().locator('li').allInnerTexts()).toEqual([
    expect.stringMatching(new RegExp(`^starts in find ${FOLDER}/find.ts:2`)),
    expect.stringContaining('passes through show'),
    expect.stringContaining('is caught in show'),
  ]);
  expect(await detail.innerText()).toContain(MARKUP);
  expect(await page.locator('img, b').count()).toBe(0);

  for (const key of ['/', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  expect(await detail.locator('h2').innerText()).toMatch(/^SyntaxError\s*never handled/);

  await page.getByRole('button', { name: 'Functions (152)' }).press('Enter');
  expect(await page.locator('.row').count()).toBe(100);
  await page.getByRole('button', { name: 'Show more (52 left)' }).press('Enter');
  expect(await page.locator('.row').count()).toBe(152);
  await page.getByRole('searchbox').fill('read149');
  expect(await page.locator('.row').count()).toBe(1);
  await page.getByRole('searchbox').clear();
  await page.getByRole('button', { name: FOLDER, exact: true }).press('Enter');
  expect(await page.locator('.row strong').allInnerTexts()).toEqual(['find']);

  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
  expect(problems).toEqual([]);
});
