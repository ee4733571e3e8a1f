import { syntax, ts } from '@turnout/analysis';
import { canComplete, endsFunction, jumpsOutOf } from '@turnout/analysis/flow/completion';
import { RACED, raceOf } from '@turnout/analysis/flow/races';
import {
  exitsWithoutAwait,
  hasAwaitedBefore,
  surelyAwaits,
} from '@turnout/analysis/flow/suspension';
import { cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { stateSharedAcrossEnd, urgentWorkAfterFailure } from '@turnout/analysis/flow/urgency';
import { detachedBy } from '@turnout/analysis/hosts/detached';
import { hookCalledIn } from '@turnout/analysis/hosts/hooks';
import { because } from '@turnout/analysis/references/codebase';
import { nameLeadingTo } from '@turnout/analysis/references/leading-names';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { isThenable } from '@turnout/analysis/types/promises';
import type { Project } from '../engine/codemod.js';
import type { TrySite } from './site.js';

/** Why the body cannot become a closure, judging by the syntax alone. */
export function syntaxObstacle(site: TrySite, project: Project): string | undefined {
  const { body, returns } = site;
  if (syntax.findOwn(body, ts.isYieldExpression).length) return 'the try block yields';
  if (!canComplete(body) && !returns.length && !jumpsOutOf(body).length) {
    return 'the try block never finishes normally';
  }
  if (syntax.isDirective(body.statements[0])) return 'the try block starts with a directive';
  const obstacle =
    callObstacle(site, project) ?? hoistingObstacle(site) ?? dynamicScopeObstacle(site);
  const detached = !obstacle && detachedBy(site.statement, project);
  return detached ? `the function runs apart from its imports: ${detached}` : obstacle;
}

function callObstacle({ body, sema }: TrySite, project: Project): string | undefined {
  const hook = hookCalledIn(body, sema);
  if (hook) return `the try block calls a React hook: ${hook}`;
  for (const call of syntax.findOwn(body, ts.isCallExpression)) {
    if (call.expression.kind === ts.SyntaxKind.SuperKeyword) return 'the try block calls super()';
    const [specifier] = call.arguments;
    const loads = /^(import|require)$/.test(syntax.calleeName(call));
    if (!loads || !specifier || !ts.isStringLiteralLike(specifier)) continue;
    const module = project.resolveModule(specifier);
    if (!module || !project.fileOf(module)) {
      return `bundlers read the try as the mark of an optional module: ${specifier.text}`;
    }
  }
  return undefined;
}

function hoistingObstacle(site: TrySite): string | undefined {
  const { statement, body, handler, owner, file } = site;
  const isUsedOutside = (name: string): boolean =>
    identifiersNamed(name, owner ?? file.source).some((mention) => !syntax.isInside(mention, body));
  // In a loop, a `var` still holds the value of the round before.
  const repeats = syntax
    .ancestorsInFunction(site.statement)
    .some((node) => ts.isIterationStatement(node, false));
  const shared = syntax.varsIn(body).find((name) => repeats || isUsedOutside(name));
  if (shared) return `a var outlives the try block: ${shared}`;

  const mayBeSloppy = syntax.isInJavaScript(statement) || !ts.isExternalModule(file.source);
  const hoisted = syntax.functionsIn(body).find((name) => mayBeSloppy && isUsedOutside(name));
  if (hoisted) return `a function may be hoisted out of the try block: ${hoisted}`;

  const binding = statement.catchClause.variableDeclaration;
  const caught = binding ? syntax.namesIn(binding.name) : [];
  const redeclared = syntax.varsIn(handler).find((name) => caught.includes(name));
  return redeclared && `a var redeclares the catch variable: ${redeclared}`;
}

function dynamicScopeObstacle({ statement, owner, file }: TrySite): string | undefined {
  const isEvalCall = (name: ts.Identifier): boolean =>
    ts.isCallExpression(name.parent) && name.parent.expression === name;
  if (identifiersNamed('eval', owner ?? file.source).some(isEvalCall)) {
    return 'eval can see the variables that would change';
  }
  const isInWith = ts.findAncestor(statement, ts.isWithStatement);
  return isInWith || syntax.findAll(statement, ts.isWithStatement).length
    ? 'a with statement hides which variables are meant'
    : undefined;
}

/**
 * Why the closure cannot return this value. An async closure would await a promise that the `catch`
 * never covered; under `Result.try`, its rejection would look handled.
 */
export function promiseObstacle(site: TrySite, value: ts.Expression): string | undefined {
  const verdict = isThenable(value, site.sema);
  if (verdict === 'yes') return 'returns a promise without await, which the catch does not cover';
  return verdict === 'maybe' && (site.awaits || site.awaitsReturns)
    ? 'returns a value that may be a promise, without await'
    : undefined;
}

/** Whether the value is the same after a closure has returned it. */
export function canReturn(site: TrySite, value: ts.Expression): boolean {
  return !syntax.takesName(value) && !promiseObstacle(site, value);
}

/**
 * The new code always awaits. Where the old could get through without, what follows it ran before
 * the caller went on, and the caller may rely on that.
 */
export function timingObstacle(site: TrySite): string | undefined {
  if (!site.awaits || hasAwaitedBefore(site.statement)) return undefined;
  const { body } = site;
  const exits = exitsWithoutAwait(body);
  const goesOn =
    (canComplete(body) && !surelyAwaits(body)) ||
    jumpsOutOf(body).some((jump) => exits.includes(jump));
  const returns = exits.some(ts.isReturnStatement);
  const hasCleanUp = cleanUpsAt(body, site.sema).length > 0;
  const delays = hasCleanUp ? goesOn || returns : goesOn && !endsFunction(site.statement);
  return delays ? 'awaits on some paths only, and what follows would run later' : undefined;
}

/** Why the block may not run in an async function of its own, which ends a few turns later. */
export function asyncObstacle(
  { statement, body, owner, awaits }: TrySite,
  project: Project,
): string | undefined {
  if (!awaits) return undefined;
  const context = nameLeadingTo('contextCall', [body], project);
  if (context)
    return `a closure would lose the async context that the try block enters: ${context}`;
  const race = owner && raceOf(owner, project);
  if (race) return because(RACED, race, project);
  const shared = stateSharedAcrossEnd(statement, project);
  if (shared) return `another task could come between the try block and what follows: ${shared}`;
  const urgent = urgentWorkAfterFailure(statement, project);
  return (
    urgent &&
    `the try block may fail before it awaits, and what follows must run at once: ${urgent}`
  );
}
