import { expect, test } from 'vitest';
import { startEditor } from './lsp-client.js';
import { project } from './support.js';

const STORE = `export class Missing extends Error {}
export function find(id: string): string {
  // Nothing here.
  if (!id) throw new Missing();
  return id;
}
export class Store {
  constructor(text: string) { JSON.parse(text); }
  get first() { return find(''); }
}
`;
const MAIN = `import { find, Store } from './store.js';
export const twice = (id: string) => find(id) + find(id);
export async function later() { return twice('a'); }
const timed = <T>(work: () => T) => work();
const logged = (fn: typeof find) => (id: string) => fn(id);
export const wrapped = logged(find);
export function safe() { try { return twice('b'); } catch { return ''; } }
timed(() => 1);
timed(() => find('c'));
['d'].map(twice);
new Store(String(1)).first;
JSON.parse(String(2));
`;
const MISSING = 'Can throw:\n- Missing (find, store.ts:4)';
const TWICE = 'Can throw:\n- Missing (twice → find, store.ts:4)';
const SYNTAX = 'Can throw:\n- SyntaxError (new Store → JSON.parse, store.ts:8)';

test('says what a function or a call can throw, and by what way', async () => {
  const editor = await startEditor(project({ 'src/store.ts': STORE, 'src/main.ts': MAIN }), {});
  const expected = {
    'src/store.ts': {
      'find(id': MISSING,
      'function find': MISSING,
      'Nothing here': undefined,
      'id: string': undefined,
      constructor: SYNTAX,
    },
    'src/main.ts': {
      'find, Store': MISSING,
      'find(id)': MISSING,
      'twice =': TWICE,
      '=> find(id)': TWICE,
      "twice('b')": TWICE,
      'twice);': TWICE,
      later: 'Can reject with:\n- Missing (later → twice → find, store.ts:4)',
      wrapped: expect.stringContaining('Missing'),
      safe: undefined,
      'timed(() => 1': undefined,
      'timed(() => find': expect.stringContaining('Missing'),
      'new Store': SYNTAX,
      'Store(String': SYNTAX,
      first: 'Can throw:\n- Missing (Store.first → find, store.ts:4)',
      'parse(': 'Can throw:\n- SyntaxError',
      './store.js': undefined,
    },
  };
  for (const [name, answers] of Object.entries(expected)) {
    await editor.open(name);
    for (const [words, answer] of Object.entries(answers)) {
      expect.soft(await editor.hover(name, words), words).toEqual(answer);
    }
  }

  await editor.setText('src/store.ts', STORE.replace('new Missing()', 'new RangeError()'));
  expect(await editor.hover('src/main.ts', 'twice =')).toBe(TWICE.replace('Missing', 'RangeError'));
});

test("links to the throw, keeps a file's name as text, and leaves out the team's panics", async () => {
  const name = 'src/[id] <b>.ts';
  const editor = await startEditor(
    project({
      [name]: `class Bug extends Error {}\n${STORE.replace('// Nothing here.', "if (id === '?') throw new Bug();")}`,
      'eslint.config.js': "export default [{ settings: { turnout: { panics: ['Bug'] } } }];",
    }),
  );
  await editor.open(name);
  expect(await editor.hover(name, 'find')).toBe(
    `Can throw:\n- \`Missing\` ([find, \\[id\\] \\<b\\>.ts:5](<${editor.uriOf(name)}#L5>))`,
  );
});
