import { syntax, ts } from '@turnout/analysis';
import {
  isAsDeclared,
  isHarmless,
  isPlainConstruction,
} from '@turnout/analysis/exceptions/harmless';
import { UNKNOWN } from '@turnout/analysis/exceptions/index';
import {
  codeOf,
  completes,
  isLeftIn,
  onlyPasses,
  type Residue,
  residueOf,
  stepsOf,
} from '@turnout/analysis/exceptions/residue';
import { targetOfJump } from '@turnout/analysis/flow/completion';
import { isEffectFree } from '@turnout/analysis/flow/operations';
import { catcherOf, cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { isDeclaredWithin } from '@turnout/analysis/references/names';
import { referencesTo } from '@turnout/analysis/references/variables';
import { isThenable } from '@turnout/analysis/types/promises';
import type { Round } from './bodies.js';
import type { Carried } from './errors.js';
import { unitOf } from './statements.js';

/** How much of a `catch` that stays may be said again inside its `try`, in characters. */
const MOST_REPEATED = 260;

/** The part of a `catch` that one Err gets, to be written where that Err arrives. */
export interface Handler {
  readonly statement: syntax.TryCatch;
  readonly residue: readonly Residue<Carried>[];
  readonly arriving: readonly Carried[];
  /** Each mention of the caught variable in it. */
  readonly mentions: readonly ts.Identifier[];
  /** Whether what it throws of the expected errors becomes an Err. */
  readonly returnsErrs: boolean;
  /** Those `throw`s, rethrows aside, and all the Errs that it returns. */
  readonly throws: readonly ts.ThrowStatement[];
  readonly errors: readonly Carried[];
  /** The method of a Result that says it all. */
  readonly method: 'mapErr' | 'unwrapOr' | undefined;
  /** It runs off its end, where the function ends too, so a `return` skips the rest of the `try`. */
  readonly addsReturn: boolean;
  /** It only says again what a `catch` that stays says. */
  readonly isRepeated?: boolean;
}

export function subjectOf({ catchClause }: syntax.TryCatch): syntax.Variable | undefined {
  const variable = catchClause.variableDeclaration;
  return variable && syntax.isVariable(variable) ? variable : undefined;
}

/** Undefined where the code of the `catch`, or `only` one statement of it, cannot stand at the site. */
export function handlerFor(
  site: ts.Node,
  arriving: readonly Carried[],
  statement: syntax.TryCatch,
  returnsResult: boolean,
  round: Round,
  only?: ts.Statement,
): Handler | undefined {
  const { project } = round;
  const sema = project.semanticsOf(statement);
  const subject = subjectOf(statement);
  // The clean-up ran before the handler did.
  if (cleanUpsAt(site, sema).some(({ node }) => syntax.isInside(node, statement.tryBlock)))
    return undefined;
  const { block } = statement.catchClause;
  const returnsErrs = returnsResult && !catcherOf(block);
  const isFresh = ts.isThrowStatement(site) && isAsDeclared(site.expression, project);
  const residue = residueOf(block, subject, arriving, project, isFresh).filter(
    (step) => !only || step.statement === only,
  );
  const steps = stepsOf(residue);
  const code = steps.map(codeOf);
  const mentions = (subject ? referencesTo(subject, sema) : []).filter((use) =>
    isLeftIn(residue, use),
  );
  if (arriving.length === 0 || !meansTheSameAt(site, code, statement, round)) return undefined;
  const isLast = unitOf(site)?.parent === statement.tryBlock && !hasRest(site);
  const addsReturn =
    completes(residue) && !returnsResult && !isLast && residue.length > 0 && isTail(statement);
  if (completes(residue) && !addsReturn && !canSkipRest(site, statement)) return undefined;

  const rethrows = steps.filter(
    (step) => step.kind === 'pass' && ts.isThrowStatement(step.statement),
  );
  const thrown = steps
    .filter(({ kind }) => kind === 'plain')
    .flatMap((step) => syntax.findOwn(step.statement, ts.isThrowStatement));
  if (
    thrown.some(({ expression }) => mentions.some((it) => it === syntax.skipWrappers(expression)))
  )
    return undefined;
  const throws = returnsErrs ? thrown.filter((each) => round.errors.of(each)) : [];
  if (throws.some((each) => cleanUpsAt(each, sema).some(({ kind }) => kind !== 'finally')))
    return undefined;
  const errors = [
    ...(returnsErrs ? rethrows : []).flatMap((step) => step.errors),
    ...throws.flatMap((each) => round.errors.of(each) ?? []),
  ];
  const handler = {
    statement,
    residue,
    arriving,
    mentions,
    returnsErrs,
    throws,
    errors,
    addsReturn,
  };
  if (ts.isThrowStatement(site)) {
    const declares = syntax.namesDeclaredBy(residue.map((step) => step.statement)).length > 0;
    const isLost = mentions.length === 0 && !isPlainConstruction(site.expression, project);
    // The function would come to return an error that, by its type, the `catch` has handled.
    const byType = arriving.map((it) => (it.type === UNKNOWN ? round.errors.instanceOf(it) : it));
    const reached = stepsOf(residueOf(block, subject, byType, project, isFresh));
    const isStray = rethrows.some((step) => !reached.some((it) => it.statement === step.statement));
    return declares || isLost || isStray ? undefined : { ...handler, method: undefined };
  }
  return { ...handler, method: methodFor(site, handler, round) };
}

/** Whether control goes on after the `try` once the handler has run. */
export function goesOn({ residue, addsReturn }: Handler): boolean {
  return completes(residue) && !addsReturn;
}

export function hasRest(site: ts.Node): boolean {
  const unit = unitOf(site);
  const isAll = unit && ts.isExpressionStatement(unit) && unit.expression === site;
  return !isAll || !!syntax.statementAfter(unit);
}

/** Whether it is the last statement of a function. */
function isTail(statement: ts.Statement): boolean {
  const fn = syntax.enclosingFunction(statement);
  return statement.parent === fn?.body && !syntax.statementAfter(statement);
}

/** Whether no name of the handler's is hidden at the site, and no jump would end another loop. */
function meansTheSameAt(
  site: ts.Node,
  code: readonly ts.Node[],
  { tryBlock, catchClause }: syntax.TryCatch,
  { project }: Round,
): boolean {
  const sema = project.semanticsOf(site);
  const isOuter = (name: ts.Identifier): boolean =>
    !sema.symbolOf(name)?.declarations?.some((each) => syntax.isInside(each, catchClause));
  const names = code
    .flatMap((each) => syntax.findAll(each, ts.isIdentifier))
    .filter((name) => !syntax.namesMember(name) || ts.isShorthandPropertyAssignment(name.parent));
  if (names.some((name) => isDeclaredWithin(name.text, tryBlock) && isOuter(name))) return false;
  const isInLoop = syntax
    .ancestorsInFunction(site)
    .filter((each) => ts.isIterationStatement(each, false) || ts.isSwitchStatement(each))
    .some((each) => syntax.isInside(each, tryBlock));
  const jumps = code.flatMap((each) => syntax.findOwn(each, ts.isBreakOrContinueStatement));
  const staysInside = (jump: ts.BreakOrContinueStatement): boolean =>
    syntax.isInside(targetOfJump(jump) ?? site, catchClause);
  return !isInLoop || jumps.every((jump) => jump.label ?? staysInside(jump));
}

/** A handler that runs off its end goes on after the `try`, so the rest of the block needs an `else`. */
function canSkipRest(site: ts.Node, { tryBlock }: syntax.TryCatch): boolean {
  const unit = unitOf(site);
  if (unit?.parent !== tryBlock || syntax.functionsIn(tryBlock).length > 0) return false;
  return (
    ts.isExpressionStatement(unit) || ts.isVariableStatement(unit) || ts.isReturnStatement(unit)
  );
}

function methodFor(
  site: ts.Node,
  { residue, throws, mentions }: Omit<Handler, 'method'>,
  { project }: Round,
): Handler['method'] {
  const [only, another] = residue;
  if (!only || another || !ts.isReturnStatement(site.parent)) return undefined;
  if (only.sources.some((each) => /\/[/*]/.test(each.getFullText()))) return undefined;
  const { statement } = only;
  if (statement === throws[0]) return syntax.suspends(statement) ? undefined : 'mapErr';
  const value = ts.isReturnStatement(statement) ? statement.expression : undefined;
  const isConstant = value && isEffectFree(value, project.semanticsOf(site));
  return isConstant && mentions.length === 0 ? 'unwrapOr' : undefined;
}

/** Whether it throws the error on as it is, be it through a function that gives it straight back. */
export function passesOn({ residue, arriving, mentions }: Handler, round: Round): boolean {
  if (onlyPasses(residue)) return true;
  const statement = residue[0]?.statement;
  if (!statement || !ts.isThrowStatement(statement)) return false;
  const { expression } = statement;
  const fn = round.errors.translatorCalledBy(expression)?.fn;
  const [parameter] = fn?.parameters ?? [];
  const [argument, another] = ts.isCallExpression(expression) ? expression.arguments : [];
  if (!fn || !ts.isBlock(fn.body) || another || !argument || argument !== mentions[0]) return false;
  if (fn.parameters.length > 1 || !parameter || !syntax.isVariable(parameter)) return false;
  return onlyPasses(residueOf(fn.body, parameter, arriving, round.project), ts.isReturnStatement);
}

/** Whether the handler is short, and can run inside the `try` without its `catch` getting anything. */
export function canRunInside(
  site: ts.Node,
  handler: Handler,
  returnsResult: boolean,
  round: Round,
): boolean {
  const { statement, residue, returnsErrs, throws } = handler;
  const { project } = round;
  if (passesOn(handler, round)) return returnsErrs;
  const steps = stepsOf(residue);
  const repeated = residue.filter(
    (step) => step.kind === 'plain' && step.statement.parent === statement.catchClause.block,
  );
  const isWhole = repeated.length === residue.length;
  const isLong = isWhole ? residue.length > 1 : sizeOf(repeated) > MOST_REPEATED;
  if (isLong || sizeOf(repeated) > MOST_REPEATED || (isWhole && goesOn(handler))) return false;
  if (ts.isThrowStatement(site) && (!returnsErrs || residue.length > 1)) return false;
  // The `throw` would lose its own words, only to say again what the `catch` says.
  if (ts.isThrowStatement(site) && isWhole && handler.mentions.length === 0) return false;

  const sema = project.semanticsOf(statement);
  const flipped = throws.flatMap(
    ({ expression }) => round.errors.translatorCalledBy(expression)?.throws ?? [],
  );
  const excused = [...throws, ...flipped];
  return steps.every((step) => {
    const code = codeOf(step);
    if (step.kind === 'pass' && ts.isThrowStatement(code)) return returnsErrs;
    const isAdopted = ({ expression }: ts.ReturnStatement): boolean =>
      !!expression && isThenable(expression, sema) !== 'no';
    const isKept = (each: ts.ThrowStatement): boolean => !throws.includes(each);
    return (
      !syntax.suspends(code) &&
      !syntax.findOwn(code, ts.isThrowStatement).some(isKept) &&
      !(returnsResult && syntax.findOwn(code, ts.isReturnStatement).some(isAdopted)) &&
      isHarmless(throws.find((it) => it === code)?.expression ?? code, excused, project)
    );
  });
}

export function isRethrow(statement: ts.Statement): boolean {
  return ts.isThrowStatement(statement) && ts.isIdentifier(statement.expression);
}

export function sizeOf(steps: readonly Residue[]): number {
  return steps.reduce((sum, step) => sum + codeOf(step).getText().replace(/\s+/g, ' ').length, 0);
}
