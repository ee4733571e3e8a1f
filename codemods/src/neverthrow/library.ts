import { type Semantics, syntax, ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { libraryOfPackage } from '@turnout/analysis/libraries/registry';
import { readManifest } from '@turnout/analysis/project/manifest';
import { packageOf } from '@turnout/analysis/project/packages';
import type { ResultDescription } from '@turnout/analysis/types/results';
import type { Project } from '../engine/codemod.js';
import { NEVERTHROW } from './api.js';

/** The two libraries between which a Result can be converted. */
export type Side = 'neverthrow' | 'turnout';

/** The library whose own file holds `node`. A user's augmentation of it does not count. */
export function sideOfDeclaration(node: ts.Node): Side | undefined {
  const library = libraryOfPackage(packageOf(node.getSourceFile().fileName)?.name);
  return library === 'neverthrow' || library === 'turnout' ? library : undefined;
}

export function isDeclaredByNeverthrow(symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some((each) => sideOfDeclaration(each) === 'neverthrow') ?? false;
}

/** What an expression or a type is, when it is one of neverthrow's Results. */
export function oldResultAt(
  subject: ts.Node | ts.Type,
  sema: Semantics,
): ResultDescription | undefined {
  const type = 'kind' in subject ? sema.typeOf(subject) : subject;
  const description = sema.describe(type);
  return description?.library === 'neverthrow' ? description : undefined;
}

/** Whether the package that has this manifest needs neverthrow when it runs. */
export function needsNeverthrow(manifest: string | undefined): boolean {
  const { dependencies, peerDependencies } = readManifest(manifest);
  return NEVERTHROW in { ...dependencies, ...peerDependencies };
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

/** The version of the neverthrow that declares this function. */
export function versionOf(callee: ts.Node, sema: Semantics): string {
  const [signature] = sema.typeOf(callee).getCallSignatures();
  const home = signature?.declaration && packageOf(signature.declaration.getSourceFile().fileName);
  return String(readManifest(home && `${home.directory}/package.json`).version);
}

export function isNeverthrow({ text }: ts.StringLiteralLike): boolean {
  return text === NEVERTHROW || text.startsWith(`${NEVERTHROW}/`);
}

/** The `vi.mock('neverthrow', …)` or the like that holds `node`. */
export function mockAround(node: ts.Node): ts.CallExpression | undefined {
  return ts.findAncestor(node, (each): each is ts.CallExpression => {
    if (
      !ts.isCallExpression(each) ||
      !hostHas('mockingCall', syntax.asMember(each.expression)?.key.text)
    ) {
      return false;
    }
    const [first] = each.arguments;
    const specifier = first && ts.isCallExpression(first) ? first.arguments[0] : first;
    return specifier !== undefined && ts.isStringLiteralLike(specifier) && isNeverthrow(specifier);
  });
}
