import { nest } from '../src/edit/edit.js';
import { FreshNames } from '../src/edit/fresh-names.js';
import { importEdits } from '../src/edit/import-edits.js';
import { ImportNames } from '../src/edit/import-names.js';
import { spanOf } from '../src/edit/parts.js';
import { render } from '../src/edit/render.js';
import { styleOf } from '../src/edit/style.js';
import { codebaseOf } from '../src/references/codebase.js';
import { table } from './support.js';

table(
  'writing `err` at a node',
  (node, sema) => {
    const file = codebaseOf(sema).fileOf(node)!;
    const names = new ImportNames(file);
    const edit = {
      ...spanOf(node),
      parts: [names.nameAt(node, 'err', '@turnout/core', false)],
      site: node,
    };
    const imports = importEdits(file, [...names.wanted.values()], [edit]);
    return render(file, nest([...imports, edit]).trees).text;
  },
  {
    'joins a sorted list in its place': [
      "import { AsyncResult, ok } from '@turnout/core';\nvoid «1»;",
      "import { AsyncResult, err, ok } from '@turnout/core';\nvoid err;",
    ],
    'turns an import of types into one of values': [
      "import type { Result } from '@turnout/core';\nvoid «1»;",
      "import { err, type Result } from '@turnout/core';\nvoid err;",
    ],
    'replaces an import that it leaves unused': [
      "import { ok } from '@turnout/core';\nvoid «ok»;",
      "import { err } from '@turnout/core';\nvoid err;",
    ],
    'takes another name where its own is hidden': [
      'void ((err: 1) => «1»);',
      "import { err as turnoutErr } from '@turnout/core';\n\nvoid ((err: 1) => turnoutErr);",
    ],
    "goes below the header, in the file's style": [
      '// Copyright\r\nvoid ["a", «1»]\r\n',
      '// Copyright\r\nimport { err } from "@turnout/core"\r\n\r\nvoid ["a", err]\r\n',
    ],
  },
);

table(
  'a fresh name',
  (node, sema) => new FreshNames(codebaseOf(sema).fileOf(node)!).take(node, ['name']),
  {
    'may hide a global that is not used': ['function f() { void «1»; }', 'name'],
    'hides no variable': ['const name = 1; function f() { void «1»; }', 'name2'],
    'captures no later use': ['function f() { void «1»; return name; }', 'name2'],
    'may be that of a member': ['function f() { void «1»; return f.name; }', 'name'],
  },
);

table(
  "a file's style",
  (node) => {
    const { quote, semicolon, indent, bareParameter } = styleOf(node.getSourceFile());
    return [quote, semicolon, indent, bareParameter];
  },
  {
    'by default': ['function «f»() {}', ["'", ';', '  ', false]],
    'by what most of it shows': [
      'function «f»() {\n\tvoid ["a", "b", \'c\'].map(s => s)\n}',
      ['"', '', '\t', true],
    ],
  },
);
