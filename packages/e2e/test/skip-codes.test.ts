import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const checkout = join(import.meta.dirname, '../../..');
const read = (file: string) => readFileSync(file, 'utf8');

// A skip's code is made from the words of its reason, so rewording a reason would change it.
it('still words a reason for each released skip code', () => {
  const words = ['codemods/src', 'packages/analysis/src']
    .flatMap((folder) =>
      readdirSync(join(checkout, folder), { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => read(join(checkout, folder, name))),
    )
    .flatMap((text) => [...text.matchAll(/(?=(['"`])(\w(?:(?!\1)[^:\n])*)[:'"`])/g)])
    .map(([, , phrase]) =>
      phrase!
        .toLowerCase()
        .replaceAll("'", '')
        .match(/[a-z\d]+/g)
        ?.join('-'),
    );
  const codes = read(join(import.meta.dirname, 'surface/skip-codes.txt'))
    .trim()
    .split('\n');
  expect(codes.filter((code) => !words.includes(code))).toEqual([]);
});
