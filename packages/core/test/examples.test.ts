import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { coreDirectory } from './support/consumer.js';
import { codeBlocks, runExamples } from './support/examples.js';
import { readEntryPoints, withMembers, type EntryPoint } from './support/exports.js';

/** In a `continued` page the blocks form one program. In the others, each block stands alone. */
const pages = [
  { path: 'docs/guide.md', continued: true },
  { path: 'docs/recipes.md', continued: false },
  { path: 'packages/core/README.md', continued: false },
  { path: 'README.md', continued: false },
];

describe('the examples type-check, run and give what they claim', () => {
  it.each(pages)('in $path', ({ path, continued }) => {
    const blocks = codeBlocks(readFileSync(join(coreDirectory, '../..', path), 'utf8'));
    const programs = continued ? [blocks.join('\n')] : blocks;
    expect(blocks).not.toEqual([]);
    expect(
      runExamples(Object.fromEntries(programs.map((code, index) => [`block ${index + 1}`, code])), [
        'hono',
        'zod',
        '@tanstack/query-core',
        '@electric-sql/pglite',
      ]),
    ).toBe('');
  });

  it('in doc comments, where the values of the main entry and of their own are in scope', () => {
    const entryPoints = readEntryPoints();
    const importAll = ({ specifier, exports }: EntryPoint) =>
      `import { ${exports.flatMap(({ name, kind }) => (kind === 'value' ? name : []))} } from '${specifier}';`;
    const examples = entryPoints.flatMap((entryPoint) => {
      const imports = [...new Set([entryPoints[0]!, entryPoint])].map(importAll).join(' ');
      return withMembers(entryPoint.exports).flatMap(({ name, declarations }) =>
        declarations.flatMap(({ examples }) =>
          examples.map((code) => ({ name, code: `${imports}\n${code}` })),
        ),
      );
    });
    expect(examples).not.toEqual([]);
    expect(
      runExamples(
        Object.fromEntries(examples.map(({ name, code }, index) => [`${name} ${index}`, code])),
        ['neverthrow'],
      ),
    ).toBe('');
  });
});

it('an example fails on a false claim, and on a type error', () => {
  expect(runExamples({ wrong: '1 + 1; // => 3' })).toContain('2 !== 3');
  expect(runExamples({ wrong: 'const text: string = 1;' })).toContain('TS2322');
});
