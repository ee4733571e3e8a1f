import { ts } from '@turnout/analysis';
import { canComplete, jumpsOutOf } from '@turnout/analysis/flow/completion';
import { detachedBy } from '@turnout/analysis/hosts/detached';
import { hookCalledIn } from '@turnout/analysis/hosts/hooks';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { functionsIn, namesIn, varsIn } from '@turnout/analysis/syntax/bindings';
import { calleeName } from '@turnout/analysis/syntax/calls';
import { ancestorsInFunction } from '@turnout/analysis/syntax/functions';
import { isDirective } from '@turnout/analysis/syntax/statements';
import { findAll, findOwn, isInJavaScript, isInside } from '@turnout/analysis/syntax/walk';
import type { Project } from '../engine/codemod.js';
import type { TrySite } from './site.js';

/** Why the body cannot become a closure, judging by the syntax alone. */
export function syntaxObstacle(site: TrySite, project: Project): string | undefined {
  const { body, returns } = site;
  if (findOwn(body, ts.isYieldExpression).length) return 'the try block yields';
  if (!canComplete(body) && !returns.length && !jumpsOutOf(body).length) {
    return 'the try block never finishes normally';
  }
  if (isDirective(body.statements[0])) return 'the try block starts with a directive';
  const obstacle =
    callObstacle(site, project) ?? hoistingObstacle(site) ?? dynamicScopeObstacle(site);
  const detached = !obstacle && detachedBy(site.statement, project);
  return detached ? `the function runs apart from its imports: ${detached}` : obstacle;
}

function callObstacle({ body, semantics }: TrySite, project: Project): string | undefined {
  const hook = hookCalledIn(body, semantics);
  if (hook) return `the try block calls a React hook: ${hook}`;
  for (const call of findOwn(body, ts.isCallExpression)) {
    if (call.expression.kind === ts.SyntaxKind.SuperKeyword) return 'the try block calls super()';
    const [specifier] = call.arguments;
    const loads = /^(import|require)$/.test(calleeName(call));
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
    identifiersNamed(name, owner ?? file.source).some((mention) => !isInside(mention, body));
  // In a loop, a `var` still holds the value of the round before.
  const repeats = ancestorsInFunction(site.statement).some((node) =>
    ts.isIterationStatement(node, false),
  );
  const shared = varsIn(body).find((name) => repeats || isUsedOutside(name));
  if (shared) return `a var outlives the try block: ${shared}`;

  const mayBeSloppy = isInJavaScript(statement) || !ts.isExternalModule(file.source);
  const hoisted = functionsIn(body).find((name) => mayBeSloppy && isUsedOutside(name));
  if (hoisted) return `a function may be hoisted out of the try block: ${hoisted}`;

  const binding = statement.catchClause.variableDeclaration;
  const caught = binding ? namesIn(binding.name) : [];
  const redeclared = varsIn(handler).find((name) => caught.includes(name));
  return redeclared && `a var redeclares the catch variable: ${redeclared}`;
}

function dynamicScopeObstacle({ statement, owner, file }: TrySite): string | undefined {
  const isEvalCall = (name: ts.Identifier): boolean =>
    ts.isCallExpression(name.parent) && name.parent.expression === name;
  if (identifiersNamed('eval', owner ?? file.source).some(isEvalCall)) {
    return 'eval can see the variables that would change';
  }
  const isInWith = ts.findAncestor(statement, ts.isWithStatement);
  return isInWith || findAll(statement, ts.isWithStatement).length
    ? 'a with statement hides which variables are meant'
    : undefined;
}
