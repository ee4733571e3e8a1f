import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import turnout from '../src/index.js';
import { HEADER, LIBRARIES, SHOP } from './support/libraries.js';
import { Project } from './support/project.js';

const PRELUDE = `${HEADER.trim()} import { AsyncResult } from '@turnout/core';\n`;

describe.each(Object.entries(turnout.rules ?? {}))('the page of %s', (name, { meta }) => {
  const page = fs.readFileSync(fileURLToPath(meta?.docs?.url ?? ''), 'utf8');
  const examples = [...page.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code]) => code!);
  const { recommended, strict } = turnout.configs;
  const config = recommended.rules?.[`turnout/${name}`] ? recommended : strict;
  const project = new Project({
    'barrel.ts': LIBRARIES.turnout.barrel,
    'shop.ts': SHOP,
    ...Object.fromEntries(examples.map((code, n) => [`${n}.ts`, PRELUDE + code])),
  });

  test('is the one that its metadata links to, and shows both wrong and right code', () => {
    expect(page.split('\n')[0]).toBe(`# ${name}`);
    expect(new Set(examples.map((code) => code.includes('// reported')))).toEqual(
      new Set([true, false]),
    );
  });

  test.each(examples.map((code, n) => [n, code] as const))(
    'example %i compiles and is reported as marked',
    (n, code) => {
      const marked = code
        .split('\n')
        .flatMap((line, i) => (line.includes('// reported') ? [`turnout/${name} ${i + 2}`] : []));
      const messages = project.lint(`${n}.ts`, config);
      expect(project.typeErrors(`${n}.ts`)).toEqual([]);
      expect(messages.map(({ ruleId, line }) => `${ruleId} ${line}`)).toEqual(marked);
    },
  );
});
