const EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;

export function withoutExtension(path: string): string {
  return path.replace(EXTENSION, '');
}

/** The word by which a module is known, be it given as a path, an alias or a built file. */
export function stemOf(path: string): string {
  const last = withoutExtension(path)
    .replace(/\/index$/, '')
    .replace(/^.*\//, '');
  return /^(dist|build|lib|out|esm|cjs)$/.test(last) ? 'src' : last.replace(/^[@~#$]/, '');
}
