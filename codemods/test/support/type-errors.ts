import path from 'node:path';
import { readConfigs, ts } from '@turnout/analysis';

const outsideFiles = new Map<string, ts.SourceFile | undefined>();

/** What `tsc` says of a project, found without the engine so that it can judge the engine. */
export function typeErrorsIn(root: string): string[] {
  return readConfigs(path.join(root, 'tsconfig.json')).flatMap(({ parsed }) => {
    const stock = ts.createCompilerHost(parsed.options);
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
    const { fileNames: rootNames, options, projectReferences } = parsed;
    const program = ts.createProgram({ rootNames, options, projectReferences, host });
    return rootNames
      .map((name) => program.getSourceFile(name))
      .flatMap((source) => [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ])
      .map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
  });
}
