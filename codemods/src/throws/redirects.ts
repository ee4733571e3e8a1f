import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { keepsExportsPrivate } from '@turnout/analysis/escape/new-exports';
import { resultFunctionLeftBy } from '@turnout/analysis/flow/callbacks';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { isRebound, localDeclaration } from '@turnout/analysis/references/variables';
import { widensWhenWrapped } from '@turnout/analysis/types/widening';
import type { Project } from '../engine/codemod.js';
import type { Context } from './context.js';
import { canRepeat, canSplit, hasSuppression } from './splits.js';

// A published function keeps its signature. Callers in the project may call what is split off it.

/** The calls that would do the same if they called the function that is split off `fn`. */
export function redirectableCallsOf(fn: syntax.Callable, context: Context): ts.CallExpression[] {
  const { project, signatures } = context;
  const file = project.fileOf(fn);
  if (!file || file.readOnly || !signatures.isPublished(fn)) return [];
  // The new function would have only the loose signature of the implementation.
  const isOverloaded = !!fn.name && file.sema.symbolOf(fn.name)?.declarations?.length !== 1;
  const isSplittable =
    canSplit(fn, project) &&
    !isOverloaded &&
    !isRebound(fn, file.sema) &&
    fn.parameters.every((each) => canRepeat(each, project)) &&
    !isWrapper(fn) &&
    !hasSuppression(fn) &&
    !widensWhenWrapped(fn, file.sema);
  const own = syntax.namingDeclarationOf(fn);
  const namesIt = (call: ts.CallExpression): boolean => {
    const declaration = declarationCalledBy(call, project);
    if (!declaration || !ts.isImportSpecifier(declaration)) return declaration === own;
    const from = specifierOf(declaration);
    // An export such as `let run = parse` may come to hold another function.
    const isItself = project.semanticsOf(call).declarationOf(call.expression) === own;
    return (
      isItself && project.resolveModule(from) === file.source && keepsExportsPrivate(file, project)
    );
  };
  const mayPassOn = (call: ts.CallExpression): boolean => {
    const caller = syntax.enclosingFunction(call);
    const home = project.fileOf(call);
    return (
      !!caller &&
      !!home &&
      !home.readOnly &&
      !syntax.callTaking(caller) &&
      !syntax.isInJavaScript(call) &&
      !ts.isOptionalChain(call) &&
      !isTestFile(home.path, project.root) &&
      (!syntax.isAsync(fn) || !!(syntax.awaitOf(call) ?? syntax.functionReturning(call))) &&
      !resultFunctionLeftBy(call, home.sema)
    );
  };
  return isSplittable ? signatures.unreplacedCallsOf(fn).filter(mayPassOn).filter(namesIt) : [];
}

/** What an earlier migration left of a function that it split. */
function isWrapper(fn: syntax.Callable): boolean {
  const [value] = syntax.returnedExpressions(fn);
  const isAll = ts.isBlock(fn.body) && fn.body.statements.length === 1;
  return isAll && !!value && !!syntax.methodCall(value, 'orThrow');
}

function declarationCalledBy(call: ts.CallExpression, project: Project): ts.Node | undefined {
  const file = project.fileOf(call);
  const { expression } = call;
  return file && ts.isIdentifier(expression)
    ? localDeclaration(file, expression.text, call)
    : undefined;
}

function specifierOf({ parent }: ts.ImportSpecifier): ts.StringLiteral {
  return parent.parent.parent.moduleSpecifier as ts.StringLiteral;
}

/** The import that `redirect` adds a name to, if the call is in another module than its callee. */
export function importCalledBy(call: ts.CallExpression, project: Project): ts.Node | undefined {
  return ts.findAncestor(declarationCalledBy(call, project), ts.isImportDeclaration);
}

/** Makes the call one of `name`, which stands beside what it called. */
export function redirect(
  group: Group,
  call: ts.CallExpression,
  name: string,
  project: Project,
): void {
  const declaration = declarationCalledBy(call, project);
  const from = declaration && ts.isImportSpecifier(declaration) && specifierOf(declaration).text;
  group.replace(call.expression, from ? group.importName(name, call, { from }) : name);
}
