import path from 'node:path';
import { describeResult, packageOf, type ResultDescription, ts } from '@turnout/analysis';
import { findUp, readManifest } from '@turnout/analysis/project';
import type { Project } from '../engine/codemod.js';
import { CORE, NEVERTHROW } from './api.js';

/** The two libraries between which a Result can be converted. */
export type Side = 'neverthrow' | 'turnout';

/** The library whose own file holds `node`. A user's augmentation of it does not count. */
export function sideOfDeclaration(node: ts.Node): Side | undefined {
  const name = packageOf(node.getSourceFile().fileName)?.name;
  if (name === NEVERTHROW) return 'neverthrow';
  return name === CORE ? 'turnout' : undefined;
}

export function isDeclaredByNeverthrow(symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some((each) => sideOfDeclaration(each) === 'neverthrow') ?? false;
}

/** What an expression or a type is, when it is one of neverthrow's Results. */
export function oldResultAt(
  subject: ts.Node | ts.Type,
  checker: ts.TypeChecker,
): ResultDescription | undefined {
  const type = 'kind' in subject ? checker.getTypeAtLocation(subject) : subject;
  const description = describeResult(type, checker);
  return description?.library === 'neverthrow' ? description : undefined;
}

/** The package that a bare module specifier names. */
export function packageNamed(specifier: string): string | undefined {
  return /^(?:@[\w.-]+\/)?\w[\w.-]*(?=$|\/)/.exec(specifier)?.[0];
}

/** The manifest of a package as it is installed for the files of `folder`. */
export function installedManifest(folder: string, name: string): string | undefined {
  return findUp(folder, `node_modules/${name}/package.json`);
}

/** Whether the package that has this manifest needs neverthrow when it runs. */
export function needsNeverthrow(manifest: string | undefined): boolean {
  const { dependencies, peerDependencies } = readManifest(manifest);
  return NEVERTHROW in { ...dependencies, ...peerDependencies };
}

/** The version of neverthrow that is installed for the file of `node`. */
export function versionAt(node: ts.Node): string {
  const manifest = installedManifest(path.dirname(node.getSourceFile().fileName), NEVERTHROW);
  return (readManifest(manifest) as { version?: string }).version ?? '';
}

/** The files that the project's programs load from other packages, the two libraries aside. */
export function dependencyFiles(project: Project): ts.SourceFile[] {
  const programs = new Set(project.files.map(({ program }) => program));
  const sources = [...programs].flatMap((program) =>
    program.getSourceFiles().filter((source) => !program.isSourceFileDefaultLibrary(source)),
  );
  return [...new Set(sources)].filter(
    (source) => !project.fileOf(source) && !sideOfDeclaration(source),
  );
}

export function mentionsNeverthrow({ text }: ts.SourceFile): boolean {
  return /['"`]neverthrow['"`/]/.test(text);
}
