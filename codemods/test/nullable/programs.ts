import fc from 'fast-check';

/** The value types, each with a falsy member where it has one, and a property to read. */
const KINDS = {
  User: { samples: "[{ name: 'ada' }, { name: '' }]", member: 'name' },
  string: { samples: "['a', '']", member: 'length' },
  number: { samples: '[7, 0, NaN]', member: 'toFixed(effect(1))' },
  boolean: { samples: '[true, false]', member: 'toString()' },
};
type Kind = keyof typeof KINDS;

const PRELUDE = `
interface User { name: string }
function effect<T>(value: T): T { trace('effect', value); return value; }
function pick<T>(items: T[], n: number): T { return items[n % items.length] as T; }
function sink(value: any) { trace(value, \`\${value}\`, JSON.stringify({ value })); }
const anything: any[] = [null, undefined, 0, ''];
`;

/** `VALUE` is a sample of the type, `EMPTY` one of its empties, and `EARLIER` a call of another. */
const RETURNED = [
  'VALUE',
  'VALUE',
  'effect(VALUE)',
  'EMPTY',
  'EMPTY',
  'n % 2 ? VALUE : EMPTY',
  '(effect(n), VALUE)',
  'VALUE || EMPTY',
  'SAMPLES[n]',
  'SAMPLES[n] ?? EMPTY',
  'SAMPLES.find((_, i) => i === n) ?? EMPTY',
  'anything[n % 4]',
  'anything[n % 4] as TYPE',
  'EARLIER',
  'EARLIER',
  'EARLIER ?? EMPTY',
  'EARLIER ?? VALUE',
  '(EARLIER ?? VALUE)',
  '(EARLIER || EMPTY)',
  '(n % 3 ? (EARLIER) : anything[n % 4])',
  'EARLIER ?? EARLIER ?? EMPTY',
  'n > 2 ? EARLIER : EMPTY',
];

const STEPS = [
  'if (n === INPUT) return RETURNED;',
  'if (n === INPUT) return RETURNED;',
  "if (n === INPUT) throw new Error('no');",
  'trace(n);',
  'if (n === INPUT) { let found: TYPE = EMPTY; [n].forEach(() => { found = VALUE; }); return found; }',
  'if (n === INPUT) { const found = RETURNED; return found; }',
  'if (n === INPUT) { const found = SAMPLES[n]; if (!found) return EMPTY; return found; }',
  'if (n === INPUT) { const found = EARLIER; if (found == null) return EMPTY; return found; }',
  "try { if (n === INPUT) return RETURNED; } catch { trace('caught'); } finally { trace('end'); }",
  'for (const i of [0, 1]) { if (i === n) continue; if (n === INPUT) return RETURNED; }',
  'switch (n) { case INPUT: return RETURNED; }',
];

/** Each takes the result as `X`, which is the call itself or a variable that holds it. */
const USES = [
  'sink(X);',
  'sink({ x: X });',
  'trace(`${X}`, typeof X, [X]);',
  'trace(X === null, X !== undefined);',
  'trace(X == null, undefined != X);',
  "trace(typeof X === 'undefined');",
  'trace(!X, !!X);',
  "if (X) trace('truthy'); else trace('falsy');",
  "trace(X ? 'yes' : 'no');",
  "X && trace('and');",
  "trace(X && 'and');",
  'trace(X ?? VALUE);',
  'trace(X ?? effect(VALUE));',
  "trace(X ?? 'none');",
  'trace(X || effect(VALUE));',
  'trace(X ?? null, X ?? undefined);',
  "trace(X ?? CALL ?? 'none');",
  'trace(X ?? (await effect(VALUE)));',
  "trace(X ?? (CALL ?? 'none'));",
  'trace((X ?? VALUE).MEMBER);',
  'trace(X?.MEMBER);',
  "trace(X?.MEMBER ?? 'none');",
  'trace(X?.MEMBER === undefined);',
  'X?.MEMBER;',
  'trace(X!.MEMBER);',
];

const GUARDS = [
  'if (!x) return;',
  'if (x == null) return;',
  'if (x === null || x === undefined) return;',
  "if (x === null) return trace('null');",
  "if (x === undefined) return trace('undefined');",
  'if (x) trace(x.MEMBER, { x });',
  'if (x != null && n > 0) [1].forEach(() => trace(x.MEMBER));',
  'trace(x ? x.MEMBER : n);',
  'trace(!x || x.MEMBER);',
];

const AROUND_CALLS = [
  'CALL;',
  'let x: unknown; x ??= CALL; trace(x);',
  'let x = CALL; x ??= VALUE; trace(x);',
  'const [x = VALUE] = [CALL]; trace(x);',
];

const AROUND_PROMISES = [
  'trace(await Promise.all([PROMISE]));',
  'const pending = PROMISE; trace(await pending);',
  "await PROMISE.then((x) => trace(x ?? 'none'));",
  'await PROMISE.then((x) => (x ? trace(x.MEMBER) : trace(x)));',
  'await PROMISE.then(sink);',
];

const choices = fc.infiniteStream(fc.nat({ max: 9999 }));

/** A program of many nullable functions and their callers, which traces all that they do. */
export const programs = choices.map((stream) => {
  const next = () => stream.next().value as number;
  const oneOf = <T>(options: readonly T[]) => options[next() % options.length]!;
  const several = (most: number, make: () => string) =>
    Array.from({ length: 1 + (next() % most) }, make).join('\n  ');

  const made: { name: string; kind: Kind; empties: string[]; isAsync: boolean }[] = [];
  const declarations: string[] = [];
  const callers: string[] = [];
  for (let index = 0; index < 24; index++) {
    const name = `f${index}`;
    const kind = oneOf(Object.keys(KINDS) as Kind[]);
    const empties = oneOf([
      ['null'],
      ['undefined'],
      ['null'],
      ['undefined'],
      ['null', 'undefined'],
    ]);
    const isAsync = next() % 4 === 0;
    const callable = made.filter(
      (other) =>
        other.kind === kind &&
        other.empties.every((empty) => empties.includes(empty)) &&
        (isAsync || !other.isAsync),
    );
    const callOf = (fn: (typeof made)[number]) =>
      fn.isAsync ? `(await ${fn.name}(n))` : `${fn.name}(n)`;
    const self = { name, kind, empties, isAsync };
    const type = [kind, ...empties].join(' | ');
    const holes: Record<string, () => string> = {
      RETURNED: () => fill(oneOf(RETURNED)),
      EARLIER: () => (callable.length ? callOf(oneOf(callable)) : fill('effect<TYPE>(VALUE)')),
      VALUE: () => `pick(${kind}s, ${next() % 3})`,
      EMPTY: () => oneOf(empties),
      SAMPLES: () => `${kind}s`,
      TYPE: () => type,
      INPUT: () => `${next() % 5}`,
      MEMBER: () => KINDS[kind].member,
      CALL: () => callOf(self),
      PROMISE: () => `${name}(n)`,
    };
    const fill = (template: string): string =>
      template.replace(/\b[A-Z]{4,}\b/g, (hole) => holes[hole]?.() ?? hole);

    // Each step is in a block of its own, on a fresh `n`, so that none narrows the next.
    const steps = several(3, () => `{ const n = input; ${fill(oneOf(STEPS))} }`);
    const endings = ['return RETURNED;', 'return RETURNED;'];
    if (empties.includes('undefined')) endings.push('if (n < 2) return VALUE;', 'return;');
    const promised = callable.filter((other) => other.isAsync);
    if (promised.length) endings.push(`return ${oneOf(promised).name}(n);`);
    const annotation = isAsync ? `: Promise<${type}>` : `: ${type}`;
    declarations.push(
      `${isAsync ? 'async ' : ''}function ${name}(input: number)${annotation} {\n  ${steps}\n` +
        `  const n = input;\n  ${fill(oneOf(endings))}\n}`,
    );
    made.push(self);

    const bodies = [
      () => oneOf(USES).replaceAll('X', 'CALL'),
      () => `const x = CALL;\n  ${several(2, () => oneOf(USES).replaceAll('X', 'x'))}`,
      () => `const x = CALL;\n  ${oneOf(GUARDS)}\n  ${oneOf(USES).replaceAll('X', 'x')}`,
      () => oneOf(isAsync ? AROUND_PROMISES : AROUND_CALLS),
    ];
    callers.push(several(2, () => `async (n: number) => {\n  ${fill(oneOf(bodies)())}\n},`));
  }

  const samples = Object.entries(KINDS).map(
    ([kind, { samples }]) => `const ${kind}s: ${kind}[] = ${samples};`,
  );
  return `${PRELUDE}${samples.join('\n')}
${declarations.join('\n')}
const callers = [${callers.join('\n')}];
export async function main() {
  for (const caller of callers) {
    for (let n = 0; n < 5; n++) await caller(n).catch((error) => trace('threw', error.name));
  }
}
`;
});
