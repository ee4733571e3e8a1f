import fs from 'node:fs';
import { expect, it } from 'vitest';
import { convert, trying } from './convert.js';

const page = fs.readFileSync(new URL('../../../docs/codemods/throws.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/\/\/ Before\n([^]*?)\n\n\/\/ After\n([^]*?)\n```/g)];

it('gives the output that its page shows', async () => {
  const [port, address, handler] = examples.map(([, before]) => before);
  const { text } = await convert(`class PortError extends Error {}
const bad = (t: string) => !/^\\d+$/.test(t);
${port}
${address}
function orDefault(text: string) {
${handler}
}${trying(`address('host', String(n))`, 'orDefault(String(n))')}`);
  expect(examples).toHaveLength(3);
  for (const [, , after] of examples) expect(text).toContain(after);
});
