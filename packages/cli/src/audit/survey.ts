import { groupBy, syntax, ts } from '@turnout/analysis';
import { functionName } from '@turnout/analysis/exceptions/describe';
import { entryPointsIn } from '@turnout/analysis/exceptions/entry-points';
import { impossibleTests, swallows } from '@turnout/analysis/exceptions/handlers';
import {
  type ErrorType,
  exceptionsIn,
  type Handler,
  oneOfEachType,
  type Thrown,
} from '@turnout/analysis/exceptions/index';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
import type { CodeFile } from '@turnout/analysis/references/codebase';
import { ownReturnType, returnsResult } from '@turnout/analysis/types/result-functions';
import { isUntyped } from '@turnout/analysis/types/shapes';
import type { ShowProgress } from '../terminal/progress.js';
import type { Loaded } from './load.js';

/** A function, or the top level of a file. */
export interface Unit {
  readonly node: syntax.Callable | ts.SourceFile;
  readonly name: string;
  readonly returnsResult: boolean;
  readonly hasUnknownError: boolean;
  /** One for each type. */
  readonly throws: readonly Thrown[];
  /** Set where no code of the project's takes its errors: how it comes to run. */
  readonly entry: string | undefined;
}

export interface Catch {
  readonly node: ts.Node;
  /** One for each type that it handles. */
  readonly handles: readonly Thrown[];
  readonly passesOn: readonly Thrown[];
  readonly swallows: boolean;
  /** The classes that it tests for, and that cannot arrive. */
  readonly impossible: readonly ErrorType[];
}

/** The life of one class of errors. */
export interface ErrorClass {
  readonly type: ErrorType;
  /** Where it starts. */
  readonly origins: readonly ts.Node[];
  readonly leaves: readonly Unit[];
  readonly handlers: readonly Catch[];
  readonly entries: readonly Unit[];
}

export interface FileCounts {
  readonly source: ts.SourceFile;
  readonly functions: number;
  readonly returnResults: number;
  readonly canThrow: number;
  readonly orThrows: number;
  readonly unknownErrors: number;
}

export interface Survey {
  readonly files: readonly FileCounts[];
  readonly units: readonly Unit[];
  readonly catches: readonly Catch[];
  /** The project's own first, and of those the most widespread. */
  readonly errors: readonly ErrorClass[];
}

/** How the selected code fails. With `only`, just the functions of those names. */
export function surveyErrors(
  { codebase, files, selected }: Loaded,
  only: readonly string[],
  show: ShowProgress,
): Survey {
  const exceptions = exceptionsIn(codebase);
  const errorsOf = new Map<Unit['node'], Thrown[]>();
  const handlers: Handler[] = [];
  for (const [index, { source }] of files.entries()) {
    show(`Following errors ${index + 1}/${files.length}`);
    errorsOf.set(source, exceptions.ofCode(source));
    for (const node of syntax.nodesOf(source)) {
      if (syntax.isCallable(node)) errorsOf.set(node, exceptions.ofFunction(node));
      const handler = exceptions.handlerAt(node);
      if (handler) handlers.push(handler);
    }
  }

  const entries = entryPointsIn(codebase, errorsOf, handlers);
  const isSelected = (node: ts.Node): boolean => selected.has(node.getSourceFile());
  const units = [...errorsOf].flatMap(([node, errors]): Unit[] => {
    const entry = entries.get(node);
    const name = ts.isSourceFile(node) ? undefined : functionName(node);
    if (name === undefined && entry === undefined) return [];
    const sema = codebase.semanticsOf(node);
    const isResult = !ts.isSourceFile(node) && returnsResult(node, sema);
    const returned = isResult ? ownReturnType(node, sema) : undefined;
    return [
      {
        node,
        name: name ?? (ts.isSourceFile(node) ? '(top level)' : '(callback)'),
        returnsResult: isResult,
        hasUnknownError:
          !!returned && !!sema.describeEventual(returned)?.errorTypes.some(isUntyped),
        throws: oneOfEachType(errors.toSorted((a, b) => a.path.length - b.path.length)).sort(
          (a, b) => compareTypes(a.type, b.type),
        ),
        entry,
      },
    ];
  });
  const catches = handlers.map((handler): Catch => {
    const having = (handled: boolean): Thrown[] =>
      oneOfEachType(
        handler.arrivals.filter(({ isHandled }) => isHandled !== (handled ? 'no' : 'yes')),
      ).sort((a, b) => compareTypes(a.type, b.type));
    return {
      node: handler.node,
      handles: having(true),
      passesOn: having(false),
      swallows: swallows(handler, codebase),
      impossible: isSelected(handler.node) ? impossibleTests(handler, codebase) : [],
    };
  });

  const shown = units.filter(
    ({ node, name }) =>
      isSelected(node) && (only.length === 0 || only.some((each) => isNamed(name, each))),
  );
  const shownNodes = new Set<ts.Node>(shown.map(({ node }) => node));
  const isShown = ({ node }: Catch): boolean =>
    only.length === 0 ? isSelected(node) : !!ts.findAncestor(node, (each) => shownNodes.has(each));
  const shownCatches = catches.filter(isShown);
  const types = new Set(
    [
      ...shown.flatMap(({ throws }) => throws),
      ...shownCatches.flatMap(({ handles }) => handles),
    ].map(({ type }) => type),
  );
  const starts = [...errorsOf.values(), ...handlers.map(({ arrivals }) => arrivals)].flat();
  const origins = groupBy(starts, ({ type }) => [type]);
  const leaves = groupBy(units, ({ throws }) => throws.map(({ type }) => type));
  const handledBy = groupBy(catches, ({ handles }) => handles.map(({ type }) => type));
  const errors = [...types].map((type) => ({
    type,
    origins: [...new Set(origins.get(type)?.map(({ path }) => path.origin))],
    leaves: leaves.get(type) ?? [],
    handlers: handledBy.get(type) ?? [],
    entries: leaves.get(type)?.filter(({ entry }) => entry !== undefined) ?? [],
  }));
  const unitsIn = groupBy(shown, ({ node }) =>
    ts.isSourceFile(node) ? [] : [node.getSourceFile()],
  );
  return {
    files: files
      .filter(({ source }) => selected.has(source))
      .map((file) => countsOf(file, unitsIn.get(file.source) ?? [])),
    units: shown,
    catches: shownCatches,
    errors: errors.sort(
      (a, b) =>
        rankOf(a.type) - rankOf(b.type) ||
        b.leaves.length - a.leaves.length ||
        compareTypes(a.type, b.type),
    ),
  };
}

/** `find` stands for `Store.find` too, and `Store` for all its methods. */
export function isNamed(name: string, wanted: string): boolean {
  return `.${name}.`.includes(`.${wanted}.`);
}

function rankOf({ declaration, name }: ErrorType): number {
  return declaration ? 0 : name === 'unknown' ? 2 : 1;
}

function compareTypes(a: ErrorType, b: ErrorType): number {
  return rankOf(a) - rankOf(b) || a.name.localeCompare(b.name, 'en');
}

function countsOf({ source, sema }: CodeFile, units: readonly Unit[]): FileCounts {
  return {
    source,
    functions: units.length,
    returnResults: units.filter((each) => each.returnsResult).length,
    canThrow: units.filter(({ throws }) => throws.length > 0).length,
    orThrows: syntax.nodesOf(source).filter((node) => rethrownBy(node, sema)).length,
    unknownErrors: units.filter((each) => each.hasUnknownError).length,
  };
}
