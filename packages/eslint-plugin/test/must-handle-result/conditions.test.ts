import { inAsyncFunction, testCases } from '../support/cases.js';

const suite = {
  rule: 'must-handle-result',
  libraries: ['turnout', 'neverthrow'] as const,
  wrap: inAsyncFunction,
};
const handled = (code: string) => `const r = charge(id); ${code}`;
const lost = (code: string) => `const «partlyHandled»r = charge(id); ${code}`;

testCases('conditions that cover every path between them', suite, {
  'a flag and its negation': handled(`if (due) use(r); log(); if (!due) use(r);`),
  'a comparison and its opposite': handled(
    `if (kind === 'card') use(r); if (kind !== 'card') use(r);`,
  ),
  'a comparison from the other side': handled(
    `if (kind === 'card') use(r); if ('card' !== kind) use(r);`,
  ),
  'an order and its opposite': handled(
    `const n = Number(id); if (n > 3) use(r); if (3 >= n) use(r);`,
  ),
  'a list with elements, then an empty one': handled(
    `if (ids.length > 0) use(r); if (ids.length === 0) use(r);`,
  ),
  'the same by truthiness': handled(`if (ids.length >= 1) use(r); if (!ids.length) use(r);`),
  'either flag, then neither': handled(
    `const b = coin(); if (due || b) use(r); if (!due && !b) use(r);`,
  ),
  'a field of this': `return class { on = true; pay() { ${handled(`if (this.on) use(r); if (!this.on) use(r);`)} } };`,
  'an else-if for the last value': handled(
    `if (kind === 'card') use(r); else if (kind === 'cash') use(r);`,
  ),
  'a switch on the length': `const all = ids.map(charge); switch (all.length) { case 0: return; default: use(all); }`,
});

testCases('conditions that leave a path open', suite, {
  'the same flag twice': lost(`if (due) use(r); if (due) use(r);`),
  'two orders that leave one value out': lost(
    `const n = Number(id); if (n > 3) use(r); if (n < 3) use(r);`,
  ),
  'a number that may be negative': lost(`const n = Number(id); if (n > 0) use(r); if (!n) use(r);`),
  'a call and its negation': lost(`if (coin()) use(r); if (!coin()) use(r);`),
  'a flag that changes': lost(`let b = coin(); if (b) use(r); b = coin(); if (!b) use(r);`),
  'a first test that may be skipped': lost(`if (coin()) { if (due) use(r); } if (!due) use(r);`),
  'a first branch that may not read it': lost(`if (due) { if (coin()) use(r); } if (!due) use(r);`),
  'a new Result between the tests': `let r = charge(id); use(r); if (due) use(r); «partlyHandled»r = charge(id); if (!due) use(r);`,
  'an else-if that leaves values out': lost(`if (id === 'a') use(r); else if (id === 'b') use(r);`),
  'a case for one element': `const «partlyHandled»all = ids.map(charge); switch (all.length) { case 1: return; default: use(all); }`,
  'a check that is not called': `const «neverHandled»r = charge(id); if (!r.isOk) return;`,
});
