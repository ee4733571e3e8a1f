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
