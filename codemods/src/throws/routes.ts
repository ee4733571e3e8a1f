import { groupBy, memoize, syntax, ts } from '@turnout/analysis';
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
  const { project, signatures } = context;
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
  const isRouted = (use: ts.Node): boolean => isRoutedWithNext(use, project.semanticsOf(use));
  const uses = signatures.handoversOf(fn);
  return uses?.length && uses.every(isRouted) && [fn, ...uses].every(isOpen) ? uses : undefined;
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

/** The one that an earlier migration wrote, however it has been formatted since. */
function adapterIn(source: ts.SourceFile): ts.FunctionDeclaration | undefined {
  const bare = (text: string): string => text.replace(/[\s,;{}]/g, '');
  const names = { result: 'Result', next: 'NextFunction' };
  return source.statements
    .filter(ts.isFunctionDeclaration)
    .filter(({ name }) => name?.text.startsWith(ADAPTER))
    .find(
      (fn) =>
        bare(fn.getText()) === bare(printAdapter(source, { ...names, name: fn.name?.text ?? '' })),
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
