import { expect, test } from 'vitest';
import { migrateAndCompare } from '../support/index.js';
import { describeCases } from './cases.js';

describeCases('layout', {
  'a multi-line template keeps its value at any depth': {
    before: `
      export function run(input: string) {
        try {
          return risky(input) + \`a
            b\`;
        } catch (error) {
          note(\`c
            \${error}
          d\`);
        } finally {
          note('done');
        }
      }`,
  },
  'a long call is broken after the arrow': {
    before: `
      export function run(input: string) {
        try {
          risky(input.trim().toLowerCase().normalize().padStart(2).padEnd(3));
        } catch (error) {
          note(error);
        }
      }`,
    after: `
      const result = Result.try(() =>
        risky(input.trim().toLowerCase().normalize().padStart(2).padEnd(3)),
      );`,
  },
  'a long head starts a line of its own': {
    before: `
      type PageOfTheMembersOfAnOrganisationByRole = { items: string[] };
      export async function run(
        t: string,
      ): Promise<PageOfTheMembersOfAnOrganisationByRole | undefined> {
        try {
          const items = [await later(t)];
          return { items: items.slice(0, 1) };
        } catch {
          return undefined;
        }
      }`,
    after: `
      return AsyncResult.try(
        async (): Promise<PageOfTheMembersOfAnOrganisationByRole | undefined> => {
          const items = [await later(t)];
          return { items: items.slice(0, 1) };
        },
      ).unwrapOr(undefined);`,
  },
  'a function on one line is unfolded': {
    before: `
      export const run = (input: string) => { try { risky(input); } catch { note(1); } };`,
    after: `
      export const run = (input: string) => {
        const result = Result.try(() => risky(input));
        if (result.isErr()) note(1);
      };`,
  },
  'two statements in a function on one line are both unfolded': {
    before: `
      export function run(t: string) { try { risky(t); } catch { note(1); } try { risky(t); } catch { note(2); } }`,
  },
  'an object and a comma expression keep their meaning after an arrow': {
    before: `
      export function run(input: string): unknown {
        try { return { text: risky(input) }.text; } catch { return note(1), 2; }
      }`,
  },
  'comments stay beside their statements': {
    before: `
      export function run(input: string) {
        try {
          // first
          risky(input); // second
          // third
          return 1; // fourth
        } catch (error) {
          // fifth
          note(error);
          return 2;
        }
      }`,
    after: `
      const result = Result.try(() => {
        // first
        risky(input); // second
      });
      if (result.isErr()) {
        // fifth
        note(result.error);
        return 2;
      }
      // third
      return 1; // fourth`,
  },
  'the comment of an empty handler stays with the failure': {
    before: `
      export function run(input: string) {
        try {
          risky(input);
        } catch {
          // best effort
        }
      }`,
    after: `
      const result = Result.try(() => risky(input));
      if (result.isErr()) {
        // best effort
      }`,
  },
  'a suppression stays on its line': {
    before: `
      export function run(input: string) {
        try {
          // @ts-expect-error
          return risky(input, 1);
        } catch {
          // @ts-expect-error
          return note();
        }
      }`,
  },
  'a file with braces on every if gets them too': {
    before: `
      export function run(input: string) {
        if (input === 'a') { return 1; }
        if (input === 'b') { return 2; }
        if (input === 'c') { return 3; }
        try { risky(input); } catch { return 4; }
      }`,
    after: `
      if (result.isErr()) {
        return 4;
      }`,
  },
  'code on the same line stays code': {
    before: `
      export function run(input: string) {
        try { return risky(input) } catch { note(1) // why
        } note(2); try { risky(input) } catch { note(3) } note(4);
      }`,
  },
  'without semicolons, a bracket on the next line does not continue the new code': {
    before: `
      export function run(input: string) {
        try {
          risky(input)
        } catch (error) {
          [error, error].forEach(note)
        }
        try {
          risky(input)
        } catch {}
        [1].forEach(note)
        try {
          return risky(input)
        } catch {
          (note)(2)
        }
        \`\${note(3)}\`.trim()
      }`,
    after: `
      const error = result.error
      ;[error, error].forEach(note)`,
  },
});

test('a comment survives between any two tokens', async () => {
  const bodies = [
    'let a : string ; try { a = f ( t ) ; } catch ( e : unknown ) { return [ e ] ; } return a ;',
    'let a : string = "" ; try { a = await f ( t ) ; } catch { } return a ;',
    'let a ; try { a = f ( t ) ; } catch { a = "" ; } return a ;',
    'let a : string ; let b ; try { a = f ( t ) ; b = a ; } catch { return 1 ; } return b ;',
    'try { const a = await f ( t ) ; return ok ( a ) ; } catch ( e ) { return err ( [ e ] ) ; }',
    'try { const a = f ( t ) ; return [ a ] ; } catch ( e ) { f ( "" ) ; } finally { f ( t ) ; }',
    'try { return f ( t ) ; } catch ( e ) { if ( e instanceof Error ) return 1 ; throw e ; }',
    'try { if ( f ( t ) ) return t ; } catch { } return null ;',
    'try { f ( t ) ; return true ; } catch { return false ; }',
  ];
  const variants = bodies.flatMap((body) => {
    const tokens = body.split(' ');
    return tokens.map((token, index) => {
      const comment = /^(return|throw)$/.test(token) || index % 2 ? '/* #*/' : '// #\n';
      return tokens.with(index, `${token} ${comment}`).join(' ');
    });
  });
  const functions = variants.map(
    (body, index) => `async (t: string) => {\n${body.replace('#', `c${index} `)}\n}`,
  );
  const { files, report } = await migrateAndCompare(
    'try-catch',
    `import { err, ok } from '@turnout/core';
    const f = (t: string) => { if (!t) throw new Error('empty'); return t; };
    const all = [${functions.join(',\n')}];
    export async function main() {
      for (const each of all) trace(await each('x'), await each('').catch(String));
    }`,
  );
  expect(report.converted).toBe(variants.length);
  const comments = files['main.ts']!.match(/(?<=\/[/*] c)\d+/g)!.map(Number);
  expect(comments.sort((a, b) => a - b)).toEqual([...variants.keys()]);
}, 60_000);

test('CRLF, tabs and a BOM stay', async () => {
  const windows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n').replaceAll('  ', '\t')}`;
  const clean = `export function main() {
  let data: unknown;
  try {
    trace(1);
    data = JSON.parse('{');
  } catch (error) {
    // Not JSON.
    trace(2);
  } finally {
    trace(data);
  }
}
`;
  const plain = await migrateAndCompare('try-catch', clean);
  const { files } = await migrateAndCompare('try-catch', windows(clean));
  expect(plain.report.converted).toBe(1);
  expect(files['main.ts']).toBe(windows(plain.files['main.ts']!));
});

test('await at the top level of a module', async () => {
  const { files } = await migrateAndCompare(
    'try-catch',
    `try { await Promise.reject('no'); } catch (error) { trace(error); }\nexport {};`,
  );
  expect(files['main.ts']).toContain("await AsyncResult.try(() => Promise.reject('no'));");
});

test('a site inside JSX is converted, and a skipped one gets no marker', async () => {
  const skipped = 'try { throw 1; } catch { return 2; }';
  const { files, report } = await migrateAndCompare('try-catch', {
    'main.tsx': `const React = { createElement: (...parts: unknown[]) => parts };
      const Row = () => null;
      trace(<Row>
        {(() => { try { return <Row>{JSON.parse('{')}</Row>; } catch { return <Row>http://a</Row>; } })()}
        {(() => { ${skipped} })()}
      </Row>);`,
  });
  expect(report).toMatchObject({ converted: 1, skipped: [{ file: 'main.tsx' }] });
  expect(files['main.tsx']).toContain(`{(() => { ${skipped} })()}`);
});

test('--only limits the conversion to the named function', async () => {
  const body = "{ try { return JSON.parse('{'); } catch { return null; } }";
  const { files } = await migrateAndCompare(
    'try-catch',
    `function a() ${body}\nfunction b() ${body}\ntrace(a(), b());`,
    { only: ['b'] },
  );
  expect(files['main.ts']).toContain(`function a() ${body}\nfunction b() { return Result.try(`);
});
