import { statementToPrecede } from '../src/flow/evaluation-order.js';
import { effectsIn } from '../src/flow/effects.js';
import { isAlwaysEvaluated } from '../src/flow/operands.js';
import { callsOut, Effect, isEffectFree, isHarmlessCallback } from '../src/flow/operations.js';
import { ts } from '../src/index.js';
import { codebaseOf } from '../src/references/codebase.js';
import { table } from './support.js';

const header = `declare function far(): number;
const state = { n: 0, list: [0] };
const fixed = 1;
let count = 0;
const bump = () => ++state.n;
`;

table(
  'the side effects of code',
  (node, sema) => {
    const effect = effectsIn(codebaseOf(sema)).of(node);
    const name = Object.entries(Effect).find(([, level]) => level === effect)![0];
    // The short way to ask must agree with the long one.
    return isEffectFree(node, sema) === (effect === Effect.none) ? name : 'disagreement';
  },
  {
    'literals and set variables have none': [
      'void «[1, { a: fixed, count }, () => far(), !count]»;',
      'none',
    ],
    'a variable may not be set yet': ['function f() { return «late»; } const late = 1;', 'throws'],
    'arithmetic trusts the types': ['void («count + 1»);', 'typed'],
    'a pure built-in trusts them too': ['«Math.abs(count)»;', 'typed'],
    'a method of a parameter needs a real string': [
      'function f(s: string) { return «s.trim()»; }',
      'mistyped',
    ],
    'a read of a property may throw': ['void «state.n»;', 'throws'],
    'a parser may throw': ["«JSON.parse('')»;", 'throws'],
    'an assignment writes': ['«count = 2»;', 'writes'],
    'a callee is followed': ['«bump()»;', 'writes'],
    'a callee without a body is unknown': ['«far()»;', 'unknown'],
    'recursion ends': ['function f(): number { return f(); } «f()»;', 'unknown'],
    'a getter of that name anywhere counts': [
      'class A { get total() { return 1; } } declare const a: { total: number }; void «a.total»;',
      'unknown',
    ],
    'so does one that is defined by a call': [
      "Object.defineProperty(state, 'hidden', {}); declare const a: { hidden: number }; void «a.hidden»;",
      'unknown',
    ],
    'a getter in a comment or a string does not': [
      "// get n() {}\nvoid ['get n(', «state.n»][0];",
      'throws',
    ],
  },
  { header },
);

table(
  'whether code plainly can throw',
  callsOut,
  {
    'a call': ['«far();»', true],
    'an await': ['«await 1;»', true],
    'not a log line': ['«console.log(state.n);»', false],
    'a namesake of the console': [
      'function f(console: { log(): void }) { «console.log();» }',
      true,
    ],
    'not a call in a closure': ['«void (() => far());»', false],
  },
  { header },
);

table(
  'whether a callback is harmless',
  isHarmlessCallback,
  {
    'a log function': ['void «console.log»;', true],
    'an assignment to a local': ['void («(n: number) => { count = n; }»);', true],
    'not an unknown call': ['void («() => { far(); }»);', false],
    'not an async one': ['void («async () => {}»);', false],
  },
  { header },
);

table(
  'whether an expression is always evaluated',
  (node) => isAlwaysEvaluated(node, ts.findAncestor(node, ts.isStatement)!),
  {
    'an argument': ['Math.abs(«far()»);', true],
    'a later declarator': ['const a = 1, b = «far()»;', true],
    'the test of an if': ['if («far()») count++;', true],
    'not a branch': ['void (count ? «far()» : 0);', false],
    'not the right of ||=': ['count ||= «far()»;', false],
    'not the argument of an optional call': ['state.list?.push(«far()»);', false],
    'not a default in a declaration': ['const { n = «far()» } = state;', false],
    'not a default in an assignment': ['[count = «far()»] = state.list;', false],
    'not the step of a loop': ['for (;; «far()») break;', false],
    'not a closure': ['void (() => «far()»);', false],
  },
  { header },
);

table(
  'whether a call may move ahead of its statement',
  (node: ts.Expression, sema) => statementToPrecede(node, node, codebaseOf(sema)) !== undefined,
  {
    'past a constant': ['void [fixed, «bump()»];', true],
    'past a read that it cannot change': ['void [state.n, «Math.abs(1)»];', true],
    'not past a read that it may change': ['void [state.n, «bump()»];', false],
    'not past a variable that others write': [
      'const up = () => count++; void [count, «up()»];',
      false,
    ],
    'not past another call': ['void [far(), «Math.abs(1)»];', false],
    'not out of a branch': ['void (count && «bump()»);', false],
    'not out of the condition of a loop': ['while («bump()») break;', false],
    'not between a loop and its label': ['a: for (const n of [«bump()»]) continue a;', false],
  },
  { header },
);
