import { ts } from '@turnout/analysis';
import { describe, expect, test } from 'vitest';
import type { Codemod } from '../../src/engine/codemod.js';
import { indentationOf, keep } from '@turnout/analysis/edit/parts';
import { findAll } from '@turnout/analysis/syntax/walk';
import { forEach, increment, isMarker, plan, rewritten } from './toy-codemods.js';

const isLabelled = (node: ts.Node): node is ts.LabeledStatement =>
  ts.isLabeledStatement(node) && node.label.text.startsWith('deeper');

/** Moves the statement under each `deeper:` label into a block of its own. */
const deepen = forEach(isLabelled, (node, group, project) => {
  const from = indentationOf(node);
  const to = from + project.fileOf(node)!.style.indent;
  group.replace(node, `{\n${to}`, keep(node.statement, { from, to }), `\n${from}}`);
});

function both(...codemods: Codemod[]): Codemod {
  return {
    prepare(project) {
      const planners = codemods.map((codemod) => codemod.prepare(project));
      return (each) => planners.forEach((planner) => planner(each));
    },
  };
}

describe('moved code', () => {
  test('is indented anew, but not inside a literal', async () => {
    const before = 'deeper: if (trace) {\n  trace(`a\n  b${1}\nc`, "d\\\n  e");\n\n  trace();\n}\n';
    expect(await rewritten(deepen, before.replace('(trace)', '(Date.now())'))).toBe(
      '{\n  if (Date.now()) {\n    trace(`a\n  b${1}\nc`, "d\\\n  e");\n\n    trace();\n  }\n}\n',
    );
  });

  test('keeps tabs and CRLF', async () => {
    expect(await rewritten(deepen, 'deeper: {\r\n\ttrace();\r\n}\r\n')).toBe(
      '{\r\n\t{\r\n\t\ttrace();\r\n\t}\r\n}\r\n',
    );
  });

  test('carries the edits inside it, and their indentation adds up', async () => {
    const before = 'deeper: {\n  deeper2: trace(\n    42,\n  );\n}\n';
    expect(await rewritten(both(deepen, increment), before)).toBe(
      '{\n  {\n    {\n      trace(\n        43,\n      );\n    }\n  }\n}\n',
    );
  });
});

test('an edit that another would erase waits for the next pass', async () => {
  const isNegated = (node: ts.Node): node is ts.PrefixUnaryExpression =>
    ts.isPrefixUnaryExpression(node);
  const copyOperand = forEach(isNegated, (node, group) =>
    group.replace(node, `Number(${node.operand.getText()})`),
  );
  const { changed, report } = await plan(both(copyOperand, increment), 'trace(+42);\n');
  expect(changed['main.ts']).toBe('trace(Number(43));\n');
  expect(report).toMatchObject({ converted: 2, skipped: [] });
});

test('a wrap goes around a replacement of the same range, whichever came first', async () => {
  const codemod = forEach(isMarker, (node, group) => {
    group.wrap(node, 'Number(', ')');
    group.replace(node, '1');
    group.wrap(node, 'String(', ')');
  });
  expect(await rewritten(codemod, 'trace(42);')).toBe('trace(String(Number(1)));');
});

test('a group whose own edits overlap is skipped whole', async () => {
  const codemod = forEach(isMarker, (node, group) => {
    group.replace(node, '1');
    group.replace(node.parent, 'trace()');
  });
  expect(await rewritten(codemod, 'trace(42);')).toMatchObject([
    { file: 'main.ts', line: 1, reason: 'its edits overlap' },
  ]);
});

test('a codemod that never settles is stopped with an error', async () => {
  const endless = forEach(isMarker, (node, group) => group.wrap(node, '(', ')'));
  await expect(plan(endless, 'trace(42);')).rejects.toThrow(/main\.ts still changes after/);
});

describe('lines in the report', () => {
  const noting: Codemod = {
    prepare: (project) => (each) => {
      for (const literal of project.files.flatMap((file) =>
        findAll(file.source, ts.isStringLiteral),
      )) {
        each.skip(literal, 'a string');
      }
    },
  };
  const reviewing = forEach(isMarker, (node, group) => {
    group.replace(node, '43');
    group.review(node, 'a number');
  });
  const text = "deeper: trace();\ntrace('a');\ntrace(42);\n";

  test.each([
    ['count in the migrated file', false, 4, 5],
    ['count in the unchanged file in a dry run', true, 2, 3],
  ])('%s', async (_, dry, skipped, review) => {
    const { report } = await plan(both(deepen, noting, reviewing), text, { dry });
    expect(report.skipped).toEqual([
      { file: 'main.ts', line: skipped, code: 'a-string', reason: 'a string' },
    ]);
    expect(report.review).toEqual([{ file: 'main.ts', line: review, reason: 'a number' }]);
  });
});
