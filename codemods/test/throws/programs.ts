import fc from 'fast-check';

/** Where generated code stands: which functions it may call, and whether it may await. */
interface Scope {
  readonly sync: readonly string[];
  readonly async: readonly string[];
  readonly awaits: boolean;
}

const PRELUDE = `
class Odd extends Error {}
let counter = 0;
const state = { total: 0, list: [] as number[], get watched() { trace('get'); return counter; } };
function bump(n: number) { trace('bump', n); state.total += 1; state.list = [n]; return ++counter % 5; }
const foreign: (n: number) => number = (n) => { if (n % 4 === 3) throw new TypeError('foreign'); return n; };
async function later(n: number) { trace('later', n); await null; return foreign(n); }
function sum(...all: number[]) { trace('sum', all); return all.reduce((a, b) => a + b, 0) % 7; }
function quiet(n: number): number { if (n % 3 === 2) throw new Odd('quiet'); return n + 1; }
`;

type Source = fc.Arbitrary<string>;

/** Fills each hole of a template with a generated value. */
function code(texts: TemplateStringsArray, ...holes: Source[]): Source {
  return fc.tuple(...holes).map((values) => String.raw({ raw: texts }, ...values));
}

function expression(scope: Scope, depth: number): Source {
  const leaf = fc.constantFrom(
    'n',
    'x',
    '1',
    '2',
    'counter',
    'state.total',
    'state.watched',
    'x++',
  );
  if (depth === 0) return leaf;
  const e = expression(scope, depth - 1);
  const call = code`${fc.constantFrom(...scope.sync)}(${e})`;
  const awaited = scope.awaits ? [code`(await ${promise(scope, e)})`] : [];
  return fc.oneof(
    { arbitrary: fc.oneof(call, ...awaited), weight: 12 },
    { arbitrary: leaf, weight: 4 },
    { arbitrary: code`(${e} + ${e})`, weight: 3 },
    { arbitrary: code`sum(${e}, ${e}, ${e})`, weight: 2 },
    code`bump(${e})`,
    code`foreign(${e})`,
    code`(n % 2 ? ${e} : ${e})`,
    code`(n % 3 ${fc.constantFrom('&&', '||')} ${e})`,
    code`(x = ${e})`,
    code`sum(...state.list, ${e})`,
    code`sum(...Object.values({ a: ${e}, x, b: ${e} }))`,
    code`Number(\`\${${e}}\${${e}}\`)`,
    code`state.list.push(${e})`,
    code`sum(...[1, 2].map((n) => ${expression({ ...scope, awaits: false }, depth - 1)}))`,
  );
}

function promise(scope: Scope, argument: Source): Source {
  return code`${fc.constantFrom(...scope.async)}(${argument})`;
}

function statement(scope: Scope, depth: number): Source {
  const e = expression(scope, 2);
  const test = code`${expression(scope, 1)} % 3 === ${fc.constantFrom('0', '1')}`;
  const call = code`${fc.constantFrom('quiet', ...scope.sync)}(${fc.constantFrom('n', 'x')})`;
  const pending = promise(scope, expression(scope, 1));
  const thrown = fc.oneof(code`new Odd(String(${e}))`, fc.constant(`'text'`), code`{ code: ${e} }`);
  const simple = [
    code`trace(${e});`,
    code`${call};`,
    code`x ${fc.constantFrom('=', '+=')} ${e};`,
    code`state.total ${fc.constantFrom('=', '+=')} ${e} % 5;`,
    code`{\nconst v = ${e};\ntrace(v);\n}`,
    code`if (${test}) throw ${thrown};`,
    code`if (${test}) return ${e};`,
    code`try {\nx = ${call};\n} catch (e) {\ntrace('caught', e);\n}`,
    ...(scope.awaits
      ? [
          code`await ${pending};`,
          code`if (${test}) return ${pending};`,
          code`trace(await ${pending}.catch((e) => e));`,
          code`trace(await Promise.all([${pending}]));`,
        ]
      : []),
  ];
  if (depth === 0) return fc.oneof(...simple);
  const s = statement(scope, depth - 1);
  const block = code`{\n${s}\n${s}\n}`;
  return fc.oneof(
    ...simple,
    code`if (${test}) ${s}`,
    code`if (${test}) ${block} else if (${test}) ${block} else ${s}`,
    code`for (const i of [${e}, 1]) {\ntrace(i);\n${s}\n}`,
    code`for (let i = 0; i < 2 && ${expression(scope, 1)} < 9; i++) ${s}`,
    code`switch (${e} % 3) {\ncase 0:\n${s}\ncase 1:\n${s}\nbreak;\ndefault:\n${s}\n}`,
    code`try ${block} catch (e) {\ntrace('caught', e);\n${s}\n}`,
    code`try ${block} catch (e) {\nif (!(e instanceof Odd)) throw e;\n}`,
    code`try ${block} finally {\ntrace('finally');\n}`,
  );
}

/** A program of `count` functions, each calling earlier ones, and a `main` that tries them all. */
export function program(count: number): Source {
  const names = Array.from({ length: count }, (_, index) => `f${index}`);
  const isAsync = (name: string) => names.indexOf(name) % 3 === 2;
  const functions = names.map((name, index) => {
    // Calls stay within a short run of functions, or the work would grow exponentially.
    const earlier = names.slice(index - (index % 6), index);
    const scope = {
      sync: ['quiet', ...earlier.filter((each) => !isAsync(each))],
      async: ['later', ...earlier.filter(isAsync)],
      awaits: isAsync(name),
    };
    const type = fc.constantFrom('', scope.awaits ? ': Promise<number>' : ': number');
    const head = fc.constant(`${scope.awaits ? 'async ' : ''}function ${name}(n: number)`);
    const guard = fc.constantFrom(
      '',
      ...[1, 2, 3].map((n) => `if (n % 5 === ${n}) throw new Odd('${name}');`),
    );
    const body = code`${guard}\n${statement(scope, 1)}\n${statement(scope, 1)}`;
    return code`${head}${type} {\nlet x = n + 1;\n${body}\nreturn ${expression(scope, 1)};\n}\n`;
  });
  const calls = names.map(
    (name) =>
      `try { trace(${isAsync(name) ? 'await ' : ''}${name}(n)); } catch (e) { trace('threw', e); }`,
  );
  const main = `export async function main() {\nfor (const n of [0, 1, 2, 3, 4]) {\n${calls.join('\n')}\n}\n}\n`;
  return fc.tuple(...functions).map((all) => PRELUDE + all.join('\n') + main);
}
