import { syntax, ts } from '@turnout/analysis';
import { importedNameOf } from '@turnout/analysis/edit/import-names';
import { LIBRARIES, operationNamed } from '@turnout/analysis/libraries/registry';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { readsOf } from '@turnout/analysis/references/variables';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { returnTypesOf } from '@turnout/analysis/types/shapes';
import type { Fix } from '../finding.js';
import type { Definition } from '../handling/definitions.js';
import type { LintedFile } from '../linted-file.js';
import { insertAt } from './edits.js';
import { addAfter, wholeValue } from './handle.js';
import { addImport } from './imports.js';

/** What goes around a value to fail a test unless it is an Ok. */
interface Assertion {
  readonly before: string;
  readonly after: string;
  readonly edits: readonly Fix[];
}

export function assertDropped(node: ts.Node, file: LintedFile): Fix[] | undefined {
  const value = wholeValue(node);
  const assertion = ts.isExpressionStatement(syntax.parentOf(value)) && assertionOn(value, file);
  if (!assertion) return undefined;
  const { before, after, edits } = assertion;
  const semicolon = before.startsWith('(') ? syntax.semicolonBefore(value) : '';
  return [...edits, insertAt(value.getStart(), semicolon + before), insertAt(value.end, after)];
}

export function assertHeld(definition: Definition, file: LintedFile): Fix[] | undefined {
  const { identifier, variable } = definition;
  // An assertion narrows the variable, which later code that reads it may not expect.
  const isRead = readsOf(variable, file.sema).length > 0;
  const assertion = isRead ? undefined : assertionOn(identifier, file);
  if (!assertion || assertion.before.startsWith('(')) return undefined;
  const added = addAfter(definition, assertion.before + identifier.text + assertion.after, file);
  return added && [...assertion.edits, ...added];
}

function assertionOn(value: ts.Node, file: LintedFile): Assertion | undefined {
  const type = file.typeOf(value);
  const settled = file.sema.awaited(type);
  const result = file.sema.describe(settled);
  const needsAwait = settled !== type;
  if (result?.kind !== 'result' || result.mixed || result.variant) return undefined;
  const fn = syntax.enclosingFunction(value);
  if (needsAwait && !(fn && syntax.isAsync(fn))) return undefined;
  const awaiting = needsAwait ? 'await ' : '';

  if (result.library === 'turnout') {
    const wanted = { library: result.library, module: `${CORE}/testing`, name: 'assertOk' };
    const imported = importedNameOf(wanted, value, file);
    const code = imported ? { text: imported, edits: [] } : addImport(wanted, value, file);
    if (code) return { before: `${code.text}(${awaiting}`, after: ')', edits: code.edits };
  }
  const form = formFor(result, value, file);
  if (!form) return undefined;
  const isOperand = !needsAwait && (ts.isIdentifier(value) || ts.isCallExpression(value));
  const [open, close] = isOperand ? ['', ''] : [`(${awaiting}`, ')'];
  return { before: form[0] + open, after: close + form[1], edits: [] };
}

/** By the runner's `expect` or `assert`, whichever is in scope, or else by an unwrap. */
function formFor(
  { library }: ResultDescription,
  at: ts.Node,
  file: LintedFile,
): [string, string] | undefined {
  if (library === 'custom') return undefined;
  const { sema } = file;
  const test = LIBRARIES[library].successTest ?? 'isOk()';
  const typeNamed = (name: string): ts.Type | undefined => {
    const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
    const symbol = sema.checker.resolveName(name, at, meaning, false);
    return symbol && sema.typeOfSymbol(symbol);
  };
  if (returnTypesOf(typeNamed('expect')).some((matchers) => matchers.getProperty('toBe')))
    return ['expect(', `.${test}).toBe(true)`];
  if (returnTypesOf(typeNamed('assert')).length > 0) return ['assert(', `.${test})`];
  const type = sema.awaited(file.typeOf(at));
  const unwrap = ['_unsafeUnwrap', 'unwrap', 'getOrThrow'].find(
    (name) => operationNamed(name, library) && type.getProperty(name),
  );
  return unwrap === undefined ? undefined : ['', `.${unwrap}()`];
}
