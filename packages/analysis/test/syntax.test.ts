import { syntax } from '../src/index.js';
import { table } from './support.js';

table(
  'the nodes of some kinds in a file',
  (node) =>
    syntax
      .nodesOfKind(node.getSourceFile(), 'NewExpression', 'ThrowStatement')
      .map((each) => each.getText()),
  {
    'in source order, outer ones first': [
      '«new Set(new Map())»; () => { throw 1; }; new Date();',
      ['new Set(new Map())', 'new Map()', 'throw 1;', 'new Date()'],
    ],
    none: ['«String(1)»;', []],
  },
);

table('the name of a member', (node) => syntax.memberName(node), {
  'after a dot': ['void «Math.PI»;', 'PI'],
  'in brackets': ['void «Math["PI"]»;', 'PI'],
  'behind a cast': ['void «Math[("PI" as const)]»;', 'PI'],
  'none for a computed key': ['const key = "PI"; void «Math[key]»;', undefined],
});
