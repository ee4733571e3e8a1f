import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { type MockedExport, mockedExportsOf } from '@turnout/analysis/escape/mocked-exports';
import { keepsExportsPrivate, namesTakenFrom } from '@turnout/analysis/escape/new-exports';
import { resultFunctionLeftBy } from '@turnout/analysis/flow/callbacks';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { isRebound, localDeclaration, referencesTo } from '@turnout/analysis/references/variables';
import { widensWhenWrapped } from '@turnout/analysis/types/widening';
import type { Project } from '../engine/codemod.js';
import type { Context } from './context.js';
import { canRepeat, canSplit, hasSuppression } from './splits.js';

// A published function keeps its signature. Callers in the project may call what is split off it.

export interface Redirectable {
  readonly calls: readonly ts.CallExpression[];
  /** The tests that come to mock the new function instead, once all of their `uses` call it. */
  readonly mocks: readonly MockedExport[];
}

/** The calls that would do the same if they called the function that is split off `fn`. */
export function redirectableOf(fn: syntax.Callable, context: Context): Redirectable {
  const calls = new Set<ts.Node>(callsByName(fn, context));
  const mocks = calls.size > 0 ? mockedExportsOf(fn, context.project) : [];
  if (!mocks) return { calls: [], mocks: [] };
  const isTorn = ({ uses, script }: MockedExport): boolean =>
    uses.some((use) => calls.has(use)) && !(script && uses.every((use) => calls.has(use)));
  for (let torn = mocks.find(isTorn); torn; torn = mocks.find(isTorn))
    for (const use of torn.uses) calls.delete(use);
  return {
    calls: [...calls].filter(ts.isCallExpression),
    mocks: mocks.filter(({ uses }) => uses.some((use) => calls.has(use))),
  };
}

function callsByName(fn: syntax.Callable, context: Context): ts.CallExpression[] {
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
    const declaration = declarationNamedBy(call.expression, project);
    if (declaration && ts.isBindingElement(declaration))
      return isImportedForOneCall(declaration, fn, project) && keepsExportsPrivate(file, project);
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

/** Whether it is the `run` of `const { run } = await import('./run')`, and is used once. */
function isImportedForOneCall(
  binding: ts.BindingElement,
  fn: syntax.Callable,
  project: Project,
): boolean {
  const own = syntax.namingDeclarationOf(fn) ?? fn;
  const { initializer } = binding.parent.parent;
  const load = initializer && ts.isAwaitExpression(initializer) && initializer.expression;
  if (!load || !ts.isCallExpression(load) || !namesTakenFrom(load)) return false;
  const [from] = load.arguments;
  return (
    !!from &&
    ts.isStringLiteralLike(from) &&
    project.resolveModule(from) === fn.getSourceFile() &&
    syntax.hasModifier(own, ts.ModifierFlags.Export) &&
    !syntax.isDefaultExport(own) &&
    binding.getText() === syntax.declaredNameOf(own) &&
    syntax.isVariable(binding) &&
    !syntax.hasModifier(binding, ts.ModifierFlags.Export) &&
    referencesTo(binding, project.semanticsOf(binding)).length === 1
  );
}

/** What an earlier migration left of a function that it split. */
function isWrapper(fn: syntax.Callable): boolean {
  const [value] = syntax.returnedExpressions(fn);
  const isAll = ts.isBlock(fn.body) && fn.body.statements.length === 1;
  return isAll && !!value && !!syntax.methodCall(value, 'orThrow');
}

function declarationNamedBy(node: ts.Node, project: Project): ts.Node | undefined {
  const file = project.fileOf(node);
  return file && ts.isIdentifier(node) && !syntax.namesMember(node)
    ? localDeclaration(file, node.text, node)
    : undefined;
}

function specifierOf({ parent }: ts.ImportSpecifier): ts.StringLiteral {
  return parent.parent.parent.moduleSpecifier as ts.StringLiteral;
}

/** The import that `redirect` adds a name to, if the call is in another module than its callee. */
export function importCalledBy(call: ts.CallExpression, project: Project): ts.Node | undefined {
  return ts.findAncestor(declarationNamedBy(call.expression, project), ts.isImportDeclaration);
}

/** Makes a mention of the function one of `name`, which stands beside it. */
export function redirect(group: Group, mention: ts.Node, name: string, project: Project): void {
  const declaration = declarationNamedBy(mention, project);
  if (declaration && ts.isBindingElement(declaration)) {
    const local = group.freshName(declaration, name);
    group.replace(declaration, local === name ? name : `${name}: ${local}`);
    return group.replace(mention, local);
  }
  const from = declaration && ts.isImportSpecifier(declaration) && specifierOf(declaration).text;
  group.replace(mention, from ? group.importName(name, mention, { from }) : name);
}
