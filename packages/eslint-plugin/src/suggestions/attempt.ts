import { syntax, ts } from '@turnout/analysis';
import { importedNameOf } from '@turnout/analysis/edit/import-names';
import type { Thrown } from '@turnout/analysis/exceptions/index';
import { statementToPrecede } from '@turnout/analysis/flow/evaluation-order';
import { LIBRARIES } from '@turnout/analysis/libraries/registry';
import { codebaseOf } from '@turnout/analysis/references/codebase';
import { isReassigned, variableAt } from '@turnout/analysis/references/variables';
import { isResultGenerator } from '@turnout/analysis/types/result-functions';
import { unionMembers } from '@turnout/analysis/types/shapes';
import type { Fix } from '../finding.js';
import type { LintedFile } from '../linted-file.js';
import { type Code, freshName, insertAt, replace, surround } from './edits.js';
import { type ErrorExit, exitFor, failureAround, failureTest } from './failures.js';
import { addImport } from './imports.js';

/** Puts a throwing call into its library's catching wrapper, and returns the Err. */
export function wrapAndPropagate(
  site: ts.Node,
  errors: readonly Thrown[],
  file: LintedFile,
): Fix[] | undefined {
  const { sema } = file;
  if (!ts.isCallOrNewExpression(site) || ts.isOptionalChain(site) || !canDefer(site, file))
    return undefined;
  const awaited = syntax.awaitOf(site);
  const whole = awaited ?? site;
  const isPromise = sema.awaited(sema.typeOf(site)) !== sema.typeOf(site);
  // A wrapped call that never returns, or that gives a Result already, would leave a mess.
  const type = sema.typeOf(whole);
  if (isPromise !== !!awaited || type.flags & ts.TypeFlags.Never || sema.describe(type))
    return undefined;

  const plan = planFor(whole, errors, !!awaited, file);
  const attempt = plan && attemptText(site, plan, !!awaited, file);
  if (!plan || !attempt) return undefined;
  const { exit } = plan;
  const isStatement = ts.isExpressionStatement(whole.parent);
  if (isResultGenerator(exit.fn, sema) && exit.returns.library === 'turnout') {
    const text = `yield* ${attempt.text.replace(/^await /, '')}`;
    const isBare =
      isStatement || ts.isVariableDeclaration(whole.parent) || !!syntax.callTaking(whole);
    return [...attempt.edits, replace(whole, isBare ? text : `(${text})`)];
  }

  const name = freshName('result', whole, file);
  const isPortable =
    LIBRARIES[exit.returns.library].hasPortableErr && exit.returns.kind === 'result';
  const failure = isPortable && !exit.needsPromise ? undefined : failureAround(exit, whole, file);
  if (!failure && (!isPortable || exit.needsPromise)) return undefined;
  const returned = failure ? `${failure.text}${name}.error${failure.closing}` : name;
  const test = failureTest(name, { ...exit.returns, kind: 'result' });
  const [declaration, guard] = [
    `const ${name} = ${attempt.text}`,
    `if (${test}) return ${returned}`,
  ];
  const imports = mergeImports([...attempt.edits, ...(failure?.edits ?? [])]);
  if (!imports) return undefined;

  if (!ts.isBlock(exit.fn.body)) {
    const body = syntax.skipParentheses(exit.fn.body);
    if (!isWholeBody(whole, body, file)) return undefined;
    const { pos, end } = exit.fn.body;
    const start = pos + (/^\s*/.exec(file.source.text.slice(pos, end))?.[0].length ?? 0);
    if (/\/[/*]/.test(file.source.text.slice(start, body.getStart()))) return undefined;
    const opening = insertAt(start, `{ ${declaration}; ${guard}; return `);
    return [...imports, opening, replace(whole, `${name}.value`), insertAt(end, '; }')];
  }
  const statement = statementToPrecede(whole, whole, codebaseOf(sema));
  if (!statement) return undefined;
  if (isStatement)
    return [
      ...imports,
      replace(whole, declaration),
      ...surround(statement, { after: [guard] }, file),
    ];
  return [
    ...imports,
    ...surround(statement, { before: [declaration, guard] }, file),
    replace(whole, `${name}.value`),
  ];
}

/** Two edits that touch one import cannot both be applied. */
function mergeImports(all: readonly Fix[]): readonly Fix[] | undefined {
  const edits = [...new Map(all.map((edit) => [JSON.stringify(edit), edit])).values()];
  const overlap = (a: Fix, b: Fix): boolean =>
    a !== b && a.range[0] < b.range[1] && b.range[0] < a.range[1];
  return edits.some((a) => edits.some((b) => overlap(a, b))) ? undefined : edits;
}

/** Whether the body of an arrow is the value itself, or calls of plain names around it. */
function isWholeBody(value: ts.Node, body: ts.Node, file: LintedFile): boolean {
  const outer = syntax.withWrappers(value);
  if (syntax.isInside(body, outer)) return true;
  const call = syntax.callTaking(value);
  const isFirst = call?.arguments[0] === outer && syntax.calleePath(call) !== undefined;
  return isFirst && !ts.isOptionalChain(call) && isWholeBody(call, body, file);
}

/** Whether the code means the same inside an arrow, where narrowing is forgotten. */
function canDefer(code: ts.Node, { sema }: LintedFile): boolean {
  if (syntax.suspends(code) || syntax.isSuperCall(code)) return false;
  const isRead = (node: ts.Node): node is ts.Expression =>
    (ts.isIdentifier(node) && syntax.isUse(node)) || syntax.isAccess(node);
  return syntax.findOwn(code, isRead).every((node) => {
    const variable = variableAt(node, sema);
    if (variable && syntax.isConstant(variable)) return true;
    if (variable && ts.isParameter(variable) && !isReassigned(variable, sema)) return true;
    if (variable && ts.isVariableDeclaration(variable) && !variable.type && !variable.initializer)
      return false;
    const symbol = sema.resolveAlias(sema.symbolOf(syntax.asMember(node)?.key ?? node));
    if (!symbol) return ts.isIdentifier(node) || sema.typeOf(node).flags & ts.TypeFlags.Any;
    return (
      symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function) ||
      sema.isAssignable(sema.typeOfSymbol(symbol), sema.typeOf(node))
    );
  });
}

interface Plan {
  readonly exit: ErrorExit;
  /** Turns what was caught into the function's own error. */
  readonly mapper?: string;
  /** The one class to catch. */
  readonly only?: string;
}

/** The first way to give the caught error a type that the function may return. */
function planFor(
  node: ts.Node,
  errors: readonly Thrown[],
  isAsync: boolean,
  file: LintedFile,
): Plan | undefined {
  const { sema } = file;
  const { checker } = sema;
  const classNamed = (
    name: string,
  ): { made: ts.Type; ways: readonly ts.Signature[] } | undefined => {
    const symbol = checker.resolveName(
      name,
      node,
      ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
      false,
    );
    const isTypeOnly = symbol?.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const ways = symbol && !isTypeOnly ? sema.typeOfSymbol(symbol).getConstructSignatures() : [];
    return ways[0] && { made: ways[0].getReturnType(), ways };
  };
  const exitWith = (type: ts.Type | undefined): ErrorExit | undefined =>
    type && exitFor(node, [type], file);

  const [{ type: first }] = errors as [Thrown];
  const sole =
    errors.every(({ type }) => type === first) && first.name !== 'Error'
      ? classNamed(first.name)
      : undefined;
  const isSame =
    sole && (!first.declaration || sole.made.getSymbol()?.valueDeclaration === first.declaration);
  const exact = isSame && !isAsync ? exitWith(sole.made) : undefined;
  if (exact && LIBRARIES[exact.returns.library].attempts?.only)
    return { exit: exact, only: first.name };

  const any = exitWith(checker.getUnknownType());
  if (any) return { exit: any };
  const plain = exitWith(classNamed('Error')?.made);
  const isError = (exit: ErrorExit): boolean =>
    exit.returns.errorTypes.flatMap(unionMembers).some((t) => t.getSymbol()?.name === 'Error');
  const toError = '(cause) => (cause instanceof Error ? cause : new Error(String(cause)))';
  if (plain && isError(plain)) return { exit: plain, mapper: toError };
  const text = exitWith(checker.getStringType());
  if (text) return { exit: text, mapper: 'String' };

  const exit = exitFor(node, [], file);
  const [own, other] = exit?.returns.errorTypes.flatMap(unionMembers) ?? [];
  const name = other ? undefined : own?.getSymbol()?.name;
  const ownClass = name === undefined ? undefined : classNamed(name);
  const takesMessage = ownClass?.ways.some(({ parameters: [message, ...rest] }) => {
    const isOptional = ({ valueDeclaration: each }: ts.Symbol): boolean =>
      !!each && ts.isParameter(each) && checker.isOptionalParameter(each);
    return (
      !!message &&
      sema.isAssignable(checker.getStringType(), sema.typeOfSymbol(message)) &&
      rest.every(isOptional)
    );
  });
  const isAbstract = own
    ?.getSymbol()
    ?.declarations?.some((each) => syntax.hasModifier(each, ts.ModifierFlags.Abstract));
  const fits = takesMessage && !isAbstract && exitWith(ownClass?.made);
  return fits ? { exit: fits, mapper: `(cause) => new ${name}(String(cause))` } : undefined;
}

/** The expression that gives a plain Result in place of the call's value. */
function attemptText(
  site: ts.Node,
  { exit, mapper, only }: Plan,
  isAsync: boolean,
  file: LintedFile,
): Code | undefined {
  const { library } = exit.returns;
  const form = LIBRARIES[library].attempts?.[only ? 'only' : isAsync ? 'async' : 'sync'];
  if (!form) return undefined;
  const [module, name, write] = form;
  const wanted = { library, module, name };
  const imported = importedNameOf(wanted, site, file);
  const code = imported ? { text: imported, edits: [] } : addImport(wanted, site, file);
  return (
    code && { text: write(code.text, `() => ${site.getText()}`, only ?? mapper), edits: code.edits }
  );
}
