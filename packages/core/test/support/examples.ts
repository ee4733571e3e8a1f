import ts from 'typescript';
import { compile, createConsumer, esmManifest, node } from './consumer.js';

const CLAIM = /^ \/\/ => (.*)/;

/** Turns each `expression; // => expected` into an assertion, on the same line. */
function withAssertions(source: string): string {
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (syntax: ts.Node): void => {
    const claim = ts.isExpressionStatement(syntax) && CLAIM.exec(source.slice(syntax.end));
    if (!claim) return ts.forEachChild(syntax, visit);
    edits.unshift([
      syntax.getStart(),
      syntax.end + claim[0].length,
      `assertEqual(${syntax.expression.getText()}, ${claim[1]});`,
    ]);
  };
  visit(ts.createSourceFile('example.ts', source, ts.ScriptTarget.Latest, true));

  const checked = edits.reduce(
    (text, [start, end, assertion]) => text.slice(0, start) + assertion + text.slice(end),
    source,
  );
  if (checked.includes('// =>'))
    throw new Error(`A "// =>" does not follow an expression in:\n${source}`);
  return `${checked}\nexport {};`;
}

/** Type-checks and then runs each example as a module. Gives what went wrong, or nothing. */
export function runExamples(examples: Record<string, string>, linked: string[] = []): string {
  const modules = Object.entries(examples).map(([name, source]) => [
    name.replace(/\W+/g, '-'),
    withAssertions(source),
  ]);
  const root = createConsumer(
    {
      ...esmManifest,
      ...Object.fromEntries(modules.map(([name, source]) => [`${name}.ts`, source])),
      'assert.d.ts': 'declare function assertEqual(actual: unknown, expected: unknown): void;',
      'run.js': `globalThis.assertEqual = (await import('node:assert')).deepStrictEqual;
        ${modules.map(([name]) => `await import('./out/${name}.js');`).join('\n')}`,
    },
    linked,
  );
  const compiled = compile(root, '7', { skipLibCheck: true });
  const { status, output } = compiled.status === 0 ? node(root, 'run.js') : compiled;
  return status === 0 ? '' : `Exit code ${status}\n${output}`;
}

/** The `ts` code blocks of a Markdown page. */
export function codeBlocks(markdown: string): string[] {
  return [...markdown.matchAll(/^```ts\r?\n(.*?)^```/gms)].map(([, code]) => code!);
}
