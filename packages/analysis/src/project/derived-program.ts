import { ts } from '../prelude.js';
import { absolute } from './paths.js';

/** A copy of a package that stands for an identical one. A host must hand out the file behind it. */
interface Redirect {
  readonly redirectInfo?: { readonly unredirected: ts.SourceFile };
}

/** A program that another tool has made, with one file replaced. It shares all the other files. */
export function programWithFile(
  program: ts.Program,
  file: string,
  text: string,
  kind: ts.ScriptKind,
): ts.Program {
  const path = absolute(file);
  const old = program.getSourceFile(path);
  if (old?.text === text) return program;
  const options = { ...program.getCompilerOptions(), allowNonTsExtensions: true };
  const references = new Map<string, ts.ParsedCommandLine>();
  const note = (reference: ts.ResolvedProjectReference | undefined): void => {
    if (!reference || references.has(reference.sourceFile.fileName)) return;
    references.set(reference.sourceFile.fileName, reference.commandLine);
    reference.references?.forEach(note);
  };
  program.getResolvedProjectReferences()?.forEach(note);

  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost &
    Pick<ts.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'> = {
    ...disk,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getParsedCommandLine: (name) => references.get(name),
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(name, how) {
      const known: (ts.SourceFile & Redirect) | undefined = program.getSourceFile(name);
      if (known ? known === old : name === path)
        return ts.createSourceFile(name, text, how, true, kind);
      return known?.redirectInfo?.unredirected ?? known ?? disk.getSourceFile(name, how);
    },
  };
  const roots = program.getRootFileNames();
  return ts.createProgram({
    rootNames: roots.includes(old?.fileName ?? path) ? roots : [...roots, old?.fileName ?? path],
    projectReferences: program.getProjectReferences(),
    oldProgram: program,
    options,
    host,
  });
}
