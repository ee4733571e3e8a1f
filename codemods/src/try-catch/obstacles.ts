import { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { identifiersNamed } from '../engine/edit/names.js';
import { canComplete, targetOfJump } from '../syntax/completion.js';
import { isJavaScript } from '../syntax/return-type.js';
import { namesIn } from '../syntax/variables.js';
import { findAll, findOwn, isWithin } from '../syntax/walk.js';
import { isDirective } from '../syntax/statements.js';
import type { Site } from './site.js';
import { ancestorsOf } from './surroundings.js';

/** Why the body cannot become a closure, judging by the syntax alone. */
export function syntaxObstacle(site: Site, project: Project): string | undefined {
  const { body, returns } = site;
  if (findOwn(body, ts.isYieldExpression).length) return 'the try block yields';
  if (!canComplete(body) && !returns.length && !jumpsOutOf(body).length) {
    return 'the try block never finishes normally';
  }
  if (isDirective(body.statements[0])) return 'the try block starts with a directive';
  return callObstacle(site, project) ?? hoistingObstacle(site) ?? dynamicScopeObstacle(site);
}

/** Each `break` and `continue` that leaves the block. */
export function jumpsOutOf(block: ts.Block): ts.BreakOrContinueStatement[] {
  return findOwn(block, ts.isBreakOrContinueStatement).filter((jump) => {
    const target = targetOfJump(jump);
    return !target || !isWithin(target, block);
  });
}

/** `useState` for both `useState()` and `React.useState()`. */
export function calleeName({ expression }: ts.CallExpression | ts.NewExpression): string {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isMemberName(name) ? name.text.replace('#', '') : '';
}

export function hookCalledIn(node: ts.Node): string | undefined {
  return findOwn(node, ts.isCallExpression)
    .filter(({ expression }) => /^(React\.)?use([A-Z]\w*)?$/.test(expression.getText()))
    .map(calleeName)[0];
}

function callObstacle({ body }: Site, project: Project): string | undefined {
  const hook = hookCalledIn(body);
  if (hook) return `the try block calls a React hook: ${hook}`;
  for (const call of findOwn(body, ts.isCallExpression)) {
    const { kind } = call.expression;
    if (kind === ts.SyntaxKind.SuperKeyword) return 'the try block calls super()';
    const [specifier] = call.arguments;
    const loads = kind === ts.SyntaxKind.ImportKeyword || calleeName(call) === 'require';
    if (!loads || !specifier || !ts.isStringLiteralLike(specifier)) continue;
    const module = project.resolveModule(specifier);
    if (!module || !project.fileOf(module)) {
      return `bundlers read the try as the mark of an optional module: ${specifier.text}`;
    }
  }
  return undefined;
}

function hoistingObstacle(site: Site): string | undefined {
  const { statement, body, handler, owner, file } = site;
  const isUsedOutside = (name: string): boolean =>
    identifiersNamed(name, owner ?? file.source).some((mention) => !isWithin(mention, body));
  // In a loop, a `var` still holds the value of the round before.
  const repeats = ancestorsOf(site).some((node) => ts.isIterationStatement(node, false));
  const shared = varsIn(body).find((name) => repeats || isUsedOutside(name));
  if (shared) return `a var outlives the try block: ${shared}`;

  const mayBeSloppy = isJavaScript(statement) || !ts.isExternalModule(file.source);
  const hoisted = functionsIn(body).find((name) => mayBeSloppy && isUsedOutside(name));
  if (hoisted) return `a function may be hoisted out of the try block: ${hoisted}`;

  const binding = statement.catchClause.variableDeclaration;
  const caught = binding ? namesIn(binding.name) : [];
  const redeclared = varsIn(handler).find((name) => caught.includes(name));
  return redeclared && `a var redeclares the catch variable: ${redeclared}`;
}

/** The names that may be in scope all through the node, however deep in it they are declared. */
export function hoistedIn(node: ts.Node): string[] {
  return [...varsIn(node), ...functionsIn(node)];
}

function varsIn(block: ts.Node): string[] {
  return findOwn(block, ts.isVariableDeclarationList)
    .filter(({ flags }) => !(flags & ts.NodeFlags.BlockScoped))
    .flatMap(({ declarations }) => declarations.flatMap(({ name }) => namesIn(name)));
}

function functionsIn(block: ts.Node): string[] {
  return findOwn(block, ts.isFunctionDeclaration).flatMap(({ name }) => name?.text ?? []);
}

function dynamicScopeObstacle({ statement, owner, file }: Site): string | undefined {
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
