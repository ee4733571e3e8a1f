import path from 'node:path';
import { packageOf, ts } from '@turnout/analysis';
import { findUp, isWithin, realPath, relative } from '@turnout/analysis/project';
import type { Project } from './codemod.js';
import type { FileChange } from './migration.js';

const ASSET = /\/.*\.(?![cm]?[jt]sx?$)\w+$/;

/** Names each changed package that another sees only as a build, since no check reached that one. */
export function unverifiedSteps(
  project: Project,
  changes: readonly FileChange[],
  cwd: string,
): string[] {
  const changed = new Set(changes.flatMap((change) => packageOf(change.path) ?? []));
  return [...changed].flatMap(({ name, directory }) => {
    const isBlind = (specifier: ts.Expression | undefined): boolean => {
      if (!specifier || !ts.isStringLiteral(specifier) || !isWithin(name, specifier.text))
        return false;
      if (ASSET.test(specifier.text.slice(name.length))) return false;
      return project.resolveModule(specifier)?.isDeclarationFile ?? true;
    };
    const isLinked = (file: string): boolean => {
      const installed = findUp(path.dirname(file), `node_modules/${name}/package.json`);
      return installed !== undefined && isWithin(directory, realPath(installed));
    };
    const user = project.files.find(
      (file) => file.source.statements.map(specifierOf).some(isBlind) && isLinked(file.path),
    );
    if (!user) return [];
    return `Build ${name} and type-check its users, such as ${relative(cwd, user.path)}: they import a build whose sources were not found, so they were neither updated nor verified.`;
  });
}

function specifierOf(statement: ts.Statement): ts.Expression | undefined {
  const hasOne = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
  return hasOne ? statement.moduleSpecifier : undefined;
}
