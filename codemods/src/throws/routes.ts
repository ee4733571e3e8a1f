import { groupBy, memoize, memoizeWeakly, syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { Printer } from '@turnout/analysis/edit/printer';
import { isRequestHandlerType, isRoutedWithNext } from '@turnout/analysis/hosts/express-routers';
import type { Plan } from '../engine/codemod.js';
import type { Family } from './candidates.js';
import type { Context } from './context.js';
import { takesOnlyArguments } from './splits.js';

/** For fewer handlers, a call of `next` in each is shorter than an adapter. */
const FEWEST_ADAPTED = 3;

const ADAPTER = 'withNext';

/** Where routers get the function, if it is an Express handler that an adapter can stand in for. */
export function registrationsOf(fn: syntax.Callable, context: Context): ts.Node[] | undefined {
  const { project } = context;
  const sema = project.semanticsOf(fn);
  const isPlain = ({ dotDotDotToken, initializer, questionToken }: ts.ParameterDeclaration) =>
    !dotDotDotToken && !initializer && !questionToken;
  if (!syntax.isAsync(fn) || fn.parameters.length !== 2 || !fn.parameters.every(isPlain))
    return undefined;
  const annotation = handlerTypeOf(fn);
  if (
    annotation &&
    (!isRequestHandlerType(annotation, sema) || /\/[/*]/.test(annotation.getText()))
  )
    return undefined;
  // express-promise-router goes on to the next handler if one resolves to 'next'.
  const mayBeText = (value: ts.Expression): boolean =>
    ['next', 'route', 'router'].some((word) =>
      sema.isAssignable(sema.checker.getStringLiteralType(word), sema.awaited(sema.typeOf(value))),
    );
  if (!takesOnlyArguments(fn) || syntax.returnedExpressions(fn).some(mayBeText)) return undefined;
  const isOpen = (node: ts.Node): boolean =>
    !project.fileOf(node)?.readOnly && !syntax.isInJavaScript(node);
  const uses = routedUsesOf(fn, context);
  return uses && [fn, ...uses].every(isOpen) ? uses : undefined;
}

/** Each use of the function, if all go to routers that give its rejection to `next`, be it in a list. */
export function routedUsesOf(
  fn: syntax.Callable,
  { project, signatures }: Context,
): ts.Node[] | undefined {
  const followed = new Set<ts.Node>();
  const isRouted = (use: ts.Node): boolean => {
    const { parent } = syntax.withWrappers(use);
    if (ts.isSpreadElement(parent)) return isRouted(parent);
    if (!ts.isArrayLiteralExpression(parent))
      return isRoutedWithNext(use, project.semanticsOf(use));
    if (followed.has(parent)) return false;
    followed.add(parent);
    const answer = areRouted(signatures.handoversOf(parent));
    followed.delete(parent);
    return answer;
  };
  const areRouted = (uses: ts.Node[] | undefined): boolean =>
    !!uses?.length && uses.every(isRouted);
  const uses = signatures.handoversOf(fn);
  return areRouted(uses) ? uses : undefined;
}

/** The `RequestHandler<…>` of `const show: RequestHandler<…> = …`. */
export function handlerTypeOf({ parent }: syntax.Callable): ts.TypeNode | undefined {
  return ts.isVariableDeclaration(parent) ? parent.type : undefined;
}

/** The handlers of each file that has too few of them to be worth an adapter. */
export function loneRoutes(families: readonly Family[]): Family[] {
  return [...groupBy(families, routersOf)]
    .filter(([source, routes]) => routes.length < FEWEST_ADAPTED && !adapterIn(source))
    .flatMap(([, routes]) => routes);
}

export function routersOf({ registrations = [] }: Family): ts.SourceFile[] {
  return [...new Set(registrations.map((use) => use.getSourceFile()))];
}

/** Registers each handler that returns a Result through its file's adapter. */
export class RouteAdapters {
  constructor(private readonly plan: Plan) {}

  rewrite(group: Group, { registrations = [], members: [{ fn }] }: Family): void {
    for (const use of registrations) group.wrap(use, `${this.nameIn(use.getSourceFile())}(`, ')');
    const annotation = registrations.length > 0 && handlerTypeOf(fn);
    if (annotation) moveTypesToParameters(group, fn, annotation as ts.TypeReferenceNode);
  }

  private readonly nameIn = memoize((source: ts.SourceFile): string => {
    const known = adapterIn(source)?.name?.text;
    const group = known ? undefined : this.plan.group(source);
    if (!group) return known ?? ADAPTER;
    group.converted = 0;
    const [first = source] = source.statements
      .slice(syntax.directivesOf(source).length)
      .filter((each) => !ts.isImportDeclaration(each) && !ts.isImportEqualsDeclaration(each));
    const name = group.freshName(first, ADAPTER);
    const lines = printAdapter(source, {
      name,
      result: group.importName('Result', first, { typeOnly: true }),
      next: group.importName('NextFunction', first, { from: 'express', typeOnly: true }),
    });
    // A comment above the statement stays with it, unless it heads the file.
    const head = source.statements.findLast(({ end }) => end <= first.pos);
    const above =
      head && syntax.commentsBetween(source, syntax.endWithComments(head), first.getStart());
    const start = above?.[0]?.start ?? first.getStart();
    group.replace(span(first, start), `/** ${ABOUT} */\n${lines}\n\n`);
    return name;
  });
}

const ABOUT = 'Makes a route of a handler that returns a Result. An Err goes to `next`.';

function printAdapter(
  source: ts.SourceFile,
  { name, result, next }: Record<'name' | 'result' | 'next', string>,
): string {
  const outer = new Printer({ source }, '');
  const inner = outer.deeper();
  const route = inner.block([
    inner.statement('const result = await handler(req, res)'),
    inner.statement('if (result.isErr()) next(result.error)'),
  ]);
  return outer.textOf([
    `function ${name}<Req, Res, T, E>(`,
    ...outer.argumentLines([`handler: (req: Req, res: Res) => Promise<${result}<T, E>>`]),
    ') ',
    ...outer.block([
      inner.statement(`return async (req: Req, res: Res, next: ${next}) => `, ...route),
    ]),
  ]);
}

/** The one that an earlier migration wrote, under whichever names and types it has now. */
const adapterIn = memoizeWeakly((source: ts.SourceFile) =>
  source.statements
    .filter(ts.isFunctionDeclaration)
    .find((fn) => syntax.isCallable(fn) && isAdapter(fn)),
);

function isAdapter(fn: syntax.Callable): boolean {
  const [route] = syntax.returnedExpressions(fn);
  const statementsOf = ({ body }: syntax.Callable): readonly ts.Statement[] =>
    ts.isBlock(body) ? body.statements : [];
  if (!route || !syntax.isInlineFunction(route) || statementsOf(fn).length > 1) return false;
  const [first, test, more] = statementsOf(route);
  const result = first && syntax.soleVariable(first);
  if (!result?.initializer || !test || !ts.isIfStatement(test) || test.elseStatement || more)
    return false;
  const [handler, req, res, next, other] = [...fn.parameters, ...route.parameters].map(({ name }) =>
    name.getText(),
  );
  const { thenStatement } = test;
  const [arm, rest] = ts.isBlock(thenStatement) ? thenStatement.statements : [thenStatement];
  const says = (node: ts.Node, code: string): boolean =>
    node.getText().replace(/\s+|,(?=\s*\))/g, '') === code.replaceAll(' ', '');
  return (
    !other &&
    !rest &&
    fn.parameters.length === 1 &&
    !!arm &&
    ts.isExpressionStatement(arm) &&
    says(result.initializer, `await ${handler}(${req}, ${res})`) &&
    says(test.expression, `${result.name.getText()}.isErr()`) &&
    says(arm.expression, `${next}(${result.name.getText()}.error)`)
  );
}

/** `RequestHandler` would hide the Result, so its type arguments go to the request and the response. */
function moveTypesToParameters(
  group: Group,
  fn: syntax.Callable,
  annotation: ts.TypeReferenceNode,
): void {
  const given = (annotation.typeArguments ?? []).map((each) => each.getText());
  const types = [
    { name: 'Request', given },
    { name: 'Response', given: given.filter((_, index) => index === 1 || index === 4) },
  ];
  const { name } = annotation.parent as ts.VariableDeclaration;
  group.replace(span(annotation, name.end, annotation.end));
  for (const [index, type] of types.entries()) {
    const parameter = fn.parameters[index];
    if (!parameter || parameter.type) continue;
    const written = group.importName(type.name, fn, { from: 'express', typeOnly: true });
    const list = type.given.length > 0 ? `<${type.given.join(', ')}>` : '';
    group.wrap(parameter, '', `: ${written}${list}`);
  }
}
