import fs from 'node:fs';
import path from 'node:path';

/** Absolute and with forward slashes, as TypeScript spells file names on every platform. */
export function absolute(...segments: string[]): string {
  return withSlashes(path.resolve(...segments));
}

export function relative(from: string, to: string): string {
  return withSlashes(path.relative(from, diskPath(to)));
}

/** The path with its links resolved, or itself when nothing is there. */
export function realPath(file: string): string {
  try {
    return withSlashes(fs.realpathSync.native(file));
  } catch {
    return file;
  }
}

/** Whether `inner` is `outer` or lies below it, by their text: resolve both first. */
export function isWithin(outer: string, inner: string): boolean {
  const [folder, file] = [withSlashes(outer), withSlashes(inner)];
  return file === folder || file.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** Those of `folders` that lie in no other, each once. */
export function outermost(folders: readonly string[]): string[] {
  return [...new Set(folders)].filter((inner) =>
    folders.every((outer) => outer === inner || !isWithin(outer, inner)),
  );
}

/** `folder` and each folder above it, nearest first. */
export function foldersUp(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

export function isFile(location: string): boolean {
  return fs.existsSync(diskPath(location)) && fs.statSync(diskPath(location)).isFile();
}

/** The first of `names` that is a file, in the first of `folders` to have one. */
export function findFile(folders: readonly string[], names: readonly string[]): string | undefined {
  return folders.flatMap((folder) => names.map((name) => path.join(folder, name))).find(isFile);
}

export function findUp(folder: string, name: string): string | undefined {
  const found = findFile(foldersUp(folder), [name]);
  return found && withSlashes(found);
}

export function isInNodeModules(file: string): boolean {
  return withSlashes(file).includes('/node_modules/');
}

export function isSourceFile(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/.test(file);
}

/** A Vue or Svelte component. */
export function isComponent(file: string): boolean {
  return /\.(vue|svelte)$/.test(file);
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.([cm]?ts|[^./\\]+\.ts)$/.test(file);
}

/** Whether the path, relative to its project, leads through a folder of data for tests. */
export function isFixture(file: string): boolean {
  return /(^|\/)((__)?(test-?)?fixtures?(__)?|test-?data)\//.test(file);
}

export function isJavaScript(file: string): boolean {
  return /\.([cm]?js|jsx)$/.test(file);
}

function withSlashes(file: string): string {
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}

/** The package that a bare module specifier names. */
export function packageNamed(specifier: string): string | undefined {
  return /^(?:@[\w.-]+\/)?\w[\w.-]*(?=$|\/)/.exec(specifier)?.[0];
}

/** TypeScript reads a backslash in a name as a separator, so it is given this private character. */
const BACKSLASH = '\uF05C';

export function compilerName(file: string): string {
  return path.sep === '/' ? file.replaceAll('\\', BACKSLASH) : file;
}

export function diskPath(name: string): string {
  return path.sep === '/' ? name.replaceAll(BACKSLASH, '\\') : name;
}

const EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;

export function withoutExtension(path: string): string {
  return path.replace(EXTENSION, '');
}

/** The word by which a module is known, be it given as a path, an alias or a built file. */
export function stemOf(path: string): string {
  const last = modulePathOf(path).replace(/^.*\//, '');
  return /^(dist|build|lib|out|esm|cjs)$/.test(last) ? 'src' : last.replace(/^[@~#$]/, '');
}

/** A file's path as an import may spell it: without its extension or a closing `/index`. */
export function modulePathOf(path: string): string {
  return withoutExtension(path).replace(/\/index$/, '');
}
