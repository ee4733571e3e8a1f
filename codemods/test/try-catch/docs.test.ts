import fs from 'node:fs';
import { expect, test } from 'vitest';
import { migrateAndCompare } from '../support/index.js';

const page = fs.readFileSync(
  new URL('../../../docs/codemods/try-catch.md', import.meta.url),
  'utf8',
);

const SURROUNDINGS = `
declare global { class URL { constructor(text: string); } }
const hosts = ['down', 'up', 'spare'];
const invalid = String;
const log = trace;
async function connect(host: string) { trace(host); if (host === 'down') throw new Error(host); }
`;

function side(diff: string, dropped: '+' | '-') {
  const lines = diff.split('\n').filter((line) => line && !line.startsWith(dropped));
  return lines.map((line) => `  ${line.slice(1)}\n`).join('');
}

test('each diff on the page is what the codemod writes', async () => {
  const diffs = [...page.matchAll(/```diff\n([^`]*)```/g)].map((match) => match[1]!);
  const examples = diffs.map((diff) => `async (text: string) => {\n${side(diff, '+')}}`);
  const { files } = await migrateAndCompare(
    'try-catch',
    `${SURROUNDINGS}const examples = [${examples.join(', ')}];
    export async function main() {
      for (const example of examples) trace(await example('{'), await example('1'));
    }`,
  );
  expect(diffs).not.toEqual([]);
  for (const diff of diffs) expect(files['main.ts']).toContain(side(diff, '-'));
});
