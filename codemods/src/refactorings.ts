import { type Semantics, syntax, ts } from '@turnout/analysis';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { diskPath } from '@turnout/analysis/paths';
import { moduleUsesIn } from '@turnout/analysis/references/module-uses';
import { type CodemodName, codemodNames, type MigrationOptions } from './engine/migration.js';
import { isNeverthrow } from './neverthrow/library.js';
import { nullableReturnOf } from './nullable/declaration/nullable-functions.js';

/** A codemod that has something to say about the code at a cursor. Only a plan tells if it converts. */
export interface Refactoring {
  readonly title: string;
  readonly site: ts.Node;
  /** What to ask of `planMigration`. */
  readonly options: Pick<MigrationOptions, 'codemod' | 'paths' | 'only' | 'at'>;
}

interface Offer {
  readonly title: string;
  readonly site: ts.Node;
  readonly only?: readonly string[];
  readonly isWholeFile?: true;
}

type Finder = (cursor: ts.Node, sema: Semantics) => Offer | undefined;

const FINDERS: Record<CodemodName, Finder> = {
  neverthrow(cursor) {
    const use = moduleUsesIn(cursor.getSourceFile()).find((each) => isNeverthrow(each.specifier));
    const title = 'Move this file from neverthrow to Turnout';
    return use && { title, site: use.specifier.parent, isWholeFile: true };
  },
  'try-catch'(cursor) {
    const site = ts.findAncestor(cursor, syntax.isTryCatch);
    return site && { title: 'Turn this try/catch into a Result', site };
  },
  throws: onFunction((name) => `Make ${name} return a Result`, hasOwnThrow),
  exceptions: onFunction(
    (name) => `Return the errors of ${name} as Results, up to their handlers`,
    (fn) => hasOwnThrow(fn) || callsOrThrow(fn),
  ),
  nullable: onFunction(
    (name) => `Make ${name} return an Option`,
    (fn, sema) => nullableReturnOf(fn, sema) !== undefined,
  ),
};

/** The codemods to offer at a position. It looks at this file alone, so it is quick. */
export function refactoringsAt(
  source: ts.SourceFile,
  position: number,
  sema: Semantics,
): Refactoring[] {
  const cursor = syntax.nodeAt(source, position);
  const file = source.fileName;
  return codemodNames.flatMap((codemod) => {
    const offer = FINDERS[codemod](cursor, sema);
    if (!offer) return [];
    const { title, site, only, isWholeFile } = offer;
    const at = isWholeFile ? undefined : { file, start: site.getStart(), end: site.end };
    return { title, site, options: { codemod, paths: [diskPath(file)], only, at } };
  });
}

/** Offers the innermost function around the cursor that qualifies. To point at one is to name it. */
function onFunction(
  titleFor: (name: string) => string,
  qualifies: (fn: syntax.Callable, sema: Semantics) => boolean,
): Finder {
  return (cursor, sema) => {
    for (let node: ts.Node | undefined = cursor; node; node = node.parent) {
      const fn = syntax.functionDeclaredBy(node);
      if (!fn || !qualifies(fn, sema)) continue;
      const naming = syntax.namingDeclarationOf(fn);
      const name = naming && ts.getNameOfDeclaration(naming) && syntax.declaredNameOf(naming);
      const isNamed = name && name !== 'default' && !syntax.isCommonJsExport(naming);
      return isNamed
        ? { title: titleFor(name), site: fn, only: [name] }
        : { title: titleFor('this function'), site: fn };
    }
    return undefined;
  };
}

function hasOwnThrow(fn: syntax.Callable): boolean {
  return syntax.findOwn(fn.body, ts.isThrowStatement).some((each) => !catcherOf(each));
}

function callsOrThrow(fn: syntax.Callable): boolean {
  return syntax
    .findOwn(fn.body, ts.isCallExpression)
    .some((call) => syntax.methodCall(call, 'orThrow'));
}
