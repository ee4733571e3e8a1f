import { editableModule, kindOfModule } from '../components/editable-module.js';
import { syntax, ts } from '../prelude.js';
import { isComponent, isDeclarationFile, isInNodeModules } from './paths.js';
import { DISK, type FileReader, type TextFile, wholeFileOf } from './text-files.js';

type ParseOptions = ts.CreateSourceFileOptions;

/** The standard library never changes, so every run in a process shares it. */
const libraries = new Map<string, ts.SourceFile>();
const LIBRARY_FOLDER = ts
  .getDefaultLibFilePath({})
  .replace(/[^\\/]+$/, '')
  .replaceAll('\\', '/');

/**
 * Parsed files, shared by all programs so that a declaration is one node wherever it is seen from.
 * A file is parsed as the first program that asks for it would; its owner is made first.
 */
export class Sources {
  private readonly disk = new Map<string, TextFile>();
  private readonly parseOptions = new Map<string, ParseOptions>();
  private readonly dependencies = new Map<string, ts.SourceFile>();
  private readonly versions = new Map<string, ts.SourceFile[]>();

  constructor(readonly reader: FileReader = DISK) {}

  /** The file as it was when first read. */
  onDisk(path: string): TextFile {
    let file = this.disk.get(path);
    if (!file) {
      const read = this.reader.read(path);
      this.disk.set(path, (file = isComponent(path) ? editableModule(read) : read));
    }
    return file;
  }

  parse(path: string, requested: ParseOptions, edited: string | undefined): ts.SourceFile {
    if (path.startsWith(LIBRARY_FOLDER)) return parseOnce(libraries, path, requested);
    if (isInNodeModules(path)) return parseOnce(this.dependencies, path, requested);

    const text = edited ?? this.onDisk(path).text;
    const versions = this.versions.get(path) ?? [];
    const known = versions.find((version) => version.text === text);
    if (known) return known;

    const options =
      this.parseOptions.get(path) ?? (isDeclarationFile(path) ? withoutDocs(requested) : requested);
    this.parseOptions.set(path, options);
    const whole = isComponent(path) ? this.onDisk(path).component?.file.text : undefined;
    const kind = whole === undefined ? undefined : kindOfModule(text, whole);
    const source = parseWithinStack(path, text, options, kind);
    this.versions.set(path, [...versions, source]);
    return source;
  }

  /** Frees every parsed version of a file but the one with this text. */
  keepOnly(path: string, text: string): void {
    this.versions.set(path, this.versions.get(path)?.filter((each) => each.text === text) ?? []);
  }

  /** Reads a known file again, and says whether its text has changed. If so, its parses are freed. */
  refresh(path: string): boolean {
    const before = this.disk.get(path);
    if (!before) return false;
    this.disk.delete(path);
    const hasChanged = wholeFileOf(this.onDisk(path)).text !== wholeFileOf(before).text;
    if (hasChanged) this.versions.delete(path);
    return hasChanged;
  }

  /** Frees the user's files, and keeps those of dependencies. */
  forget(): void {
    for (const cache of [this.disk, this.parseOptions, this.versions]) cache.clear();
  }
}

/** The compiler recurses on all but a chain of operators, and its stack ends not far beyond this. */
const DEEPEST_BOUND = 800;

/** A file that would overflow the compiler's stack reads as one that is just past the limit on nesting. */
function parseWithinStack(
  path: string,
  text: string,
  options: ParseOptions,
  kind: ts.ScriptKind | undefined,
): ts.SourceFile {
  try {
    const source = ts.createSourceFile(path, text, options, true, kind);
    const recurses = (node: ts.Node): boolean => !ts.isBinaryExpression(node);
    if (!syntax.tooDeepIn(source, DEEPEST_BOUND, recurses)) return source;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const standIn = `export default 0${' + 0'.repeat(syntax.MAX_DEPTH)};`;
  return ts.createSourceFile(path, standIn, options, true, kind);
}

/** Declarations are mostly doc comments, which we read only as text. */
function withoutDocs(options: ParseOptions): ParseOptions {
  return { ...options, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors };
}

function parseOnce(
  cache: Map<string, ts.SourceFile>,
  path: string,
  options: ParseOptions,
): ts.SourceFile {
  const key = `${options.impliedNodeFormat}:${path}`;
  let source = cache.get(key);
  if (!source) {
    source = ts.createSourceFile(path, ts.sys.readFile(path) ?? '', withoutDocs(options));
    cache.set(key, source);
  }
  return source;
}
