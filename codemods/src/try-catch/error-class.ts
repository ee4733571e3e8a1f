import { syntax, ts } from '@turnout/analysis';
import { strictExceptionsIn } from '@turnout/analysis/exceptions/index';
import { codebaseOf } from '@turnout/analysis/references/codebase';
import { moduleGraphOf } from '@turnout/analysis/references/module-graph';
import { usesOfCaught } from './handler.js';
import type { TrySite } from './site.js';

/** The one class of this file's that the block is proved to throw, where the handler gains by its type. */
export function soleErrorClassOf(site: TrySite): ts.Expression | undefined {
  const { statement, sema, file } = site;
  const uses = usesOfCaught(site);
  const isTested = (use: ts.Node): boolean => syntax.operatorOf(use.parent) === 'instanceof';
  if (site.awaits || uses.length === 0 || uses.some(isTested)) return undefined;
  const { statements } = file.source;
  // The class is now read even when nothing throws, so no code may run before it is declared.
  const firstCode = statements.findIndex((each) => !onlyDeclares(each));
  const before = statements.slice(0, firstCode < 0 ? undefined : firstCode);
  const early = before.filter((each) => ts.isClassDeclaration(each));
  if (early.length === 0) return undefined;

  const codebase = codebaseOf(sema);
  const errors = strictExceptionsIn(codebase).ofCode(statement.tryBlock);
  const sole = early.find((each) => each === errors[0]?.type.declaration);
  const name = sole?.name;
  if (!name || !errors.every(({ type, isExact }) => isExact && type.declaration === sole))
    return undefined;
  const here = sema.checker.resolveName(name.text, statement, ts.SymbolFlags.Value, false);
  const own = codebase.fileOf(sole);
  const isReady = !!own && !moduleGraphOf(codebase).isInCycle(own);
  return isReady && here?.valueDeclaration === sole ? name : undefined;
}

function onlyDeclares(statement: ts.Statement): boolean {
  const isStatic = (member: ts.ClassElement): boolean =>
    ts.isClassStaticBlockDeclaration(member) || syntax.hasModifier(member, ts.ModifierFlags.Static);
  return ts.isClassDeclaration(statement)
    ? !statement.members.some(isStatic)
    : ts.isImportDeclaration(statement) ||
        ts.isFunctionDeclaration(statement) ||
        ts.isInterfaceDeclaration(statement) ||
        ts.isTypeAliasDeclaration(statement);
}
