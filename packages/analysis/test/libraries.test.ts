import { describe, expect, test } from 'vitest';
import { syntax, type ts } from '../src/index.js';
import { libraryOfDeclaration } from '../src/libraries/declarations.js';
import { operationOf } from '../src/libraries/operations.js';
import { LIBRARIES } from '../src/libraries/registry.js';
import { namesInFile } from '../src/references/names.js';
import { table, useProgram } from './support.js';

const records = Object.entries(LIBRARIES).filter(([, record]) => record.package);

/** Entry points besides the main one. */
const MORE: Record<string, string[]> = {
  turnout: ['@turnout/core/task', '@turnout/core/compat'],
  'true-myth': ['true-myth/test-support'],
};

describe.each(records)('the record of %s', (library, record) => {
  const modules = [record.package, ...(MORE[library] ?? [])];
  const failures = Object.entries(record.failures).flatMap(([kind, forms]) =>
    forms.map(([module, name, member = '', suffix = ''], index) => ({
      kind,
      file: `${kind}-${index}.ts`,
      text: `import { ${name} } from '${module}';\nexport default ${name}${member}('e')${suffix};\n`,
    })),
  );
  const open = useProgram({
    'main.ts': modules.map((module, index) => `export * as m${index} from '${module}';`).join('\n'),
    ...Object.fromEntries(failures.map(({ file, text }) => [file, text])),
  });

  test('names only what the installed package declares', () => {
    const sources = open('main.ts')
      .sema.program.getSourceFiles()
      .filter((source) => libraryOfDeclaration(source) === library);
    const names = [
      ...Object.keys({ ...record.types, ...record.flags }),
      ...record.operations.flatMap(([, list]) => list.split(' ')),
    ];
    expect(
      names.filter((name) => !sources.some((source) => namesInFile(source).has(name))),
    ).toEqual([]);
  });

  test('lists no name twice', () => {
    const names = record.operations.flatMap(([, list]) => list.split(' '));
    expect(names).toEqual([...new Set(names)]);
  });

  test.each(failures)('writes a failure of the kind $kind', ({ kind, file }) => {
    const { sema, source } = open(file);
    const { expression } = source.statements.at(-1) as ts.ExportAssignment;
    expect(sema.describeValue(expression)).toMatchObject({ library, kind, canFail: true });
  });
});

table(
  'the operation of a call',
  (call, sema) => {
    const operation = operationOf(
      syntax.skipWrappers(call as ts.Expression),
      sema,
      'make',
      'map',
      'catch',
    );
    return operation && `${operation.library} ${operation.name} ${operation.kind}`;
  },
  {
    'a function': ["import { ok } from 'neverthrow'; «ok(1)»;", 'neverthrow ok make'],
    'under another name': [
      "import { ok as fine } from '@turnout/core'; «fine(1)»;",
      'turnout ok make',
    ],
    'stored in a constant': [
      "import { Result } from '@turnout/core'; const t = Result.try; «t(() => 1)»;",
      'turnout try catch',
    ],
    destructured: [
      "import { Result } from 'better-result'; const { ok: fine } = Result; «fine(1)»;",
      'better-result ok make',
    ],
    'a method': [
      "import { Ok } from 'ts-results-es'; «Ok(1).map(String)»;",
      'ts-results-es map map',
    ],
    'not a namesake': ['const ok = (n: number) => n; «ok(1)»;', undefined],
    "not an array's method": ['«[1].map(String)»;', undefined],
  },
);
