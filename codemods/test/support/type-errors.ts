import path from 'node:path';
import { readConfigs, ts } from '@turnout/analysis';
import { isComponent } from '@turnout/analysis/paths';

const outsideFiles = new Map<string, ts.SourceFile | undefined>();

/** The project's programs, made without the engine so that they can judge the engine. */
export function programsIn(root: string): ts.Program[] {
  return readConfigs(path.join(root, 'tsconfig.json')).map(({ parsed }) => {
    const stock = ts.createCompilerHost(parsed.options, true);
    const host = {
      ...stock,
      getCurrentDirectory: () => root,
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile(name: string, options: ts.ScriptTarget | ts.CreateSourceFileOptions) {
        if (name.startsWith(root)) return stock.getSourceFile(name, options);
        if (!outsideFiles.has(name)) outsideFiles.set(name, stock.getSourceFile(name, options));
        return outsideFiles.get(name);
      },
    };
    const { fileNames, options, projectReferences } = parsed;
    const rootNames = fileNames.filter((name) => !isComponent(name));
    return ts.createProgram({ rootNames, options, projectReferences, host });
  });
}

/** What `tsc` says of them. */
export function typeErrorsOf(programs: ts.Program[]): string[] {
  return programs.flatMap((program) =>
    program
      .getRootFileNames()
      .map((name) => program.getSourceFile(name))
      .flatMap((source) => [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ])
      .map((diagnostic) => ts.formatDiagnostic(diagnostic, ts.createCompilerHost({})).trim()),
  );
}
