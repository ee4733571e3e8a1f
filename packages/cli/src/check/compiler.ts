import path from 'node:path';
import { ts } from '@turnout/analysis';
import { listedFiles } from '../project/tsconfigs.js';
import type { Project } from './scope.js';

const JSDOC = ts.JSDocParsingMode.ParseForTypeInfo;

/** Reads referenced projects from their sources, as editors do, so that they need no build. */
const FROM_SOURCE = 'useSourceOfProjectReferenceRedirect';

/** Declaration files, parsed once for all the projects whose options agree. */
const declarations = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames, '', JSDOC);

/** One project's program, which follows the fixes that are made to its files. */
export class Compiler {
  readonly #settings: ts.CreateProgramOptions;
  readonly #fixed = new Map<string, string>();
  #program: ts.Program;

  constructor({ config, files }: Project) {
    const { projectReferences = [] } = config.parsed;
    const options = optionsFor(config.parsed.options, files);
    this.#settings = {
      rootNames: [...new Set([...listedFiles(config), ...files])],
      options,
      projectReferences,
      host: this.#createHost(options, path.dirname(config.path)),
    };
    this.#program = ts.createProgram(this.#settings);
  }

  get program(): ts.Program {
    return this.#program;
  }

  /** The program in which `file` reads `text`. */
  programWith(file: string, text: string): ts.Program {
    if (this.#program.getSourceFile(file)?.text !== text) {
      this.#fixed.set(file, text);
      this.#program = ts.createProgram({ ...this.#settings, oldProgram: this.#program });
    }
    return this.#program;
  }

  #createHost(options: ts.CompilerOptions, folder: string): ts.CompilerHost {
    const host: ts.CompilerHost & Pick<ts.WatchCompilerHost<never>, typeof FROM_SOURCE> =
      ts.createCompilerHost(options);
    host.jsDocParsingMode = JSDOC;
    host.getCurrentDirectory = () => folder;
    host[FROM_SOURCE] = () => true;

    const parsed = new Map<string, ts.SourceFile>();
    host.getSourceFile = (name, language) => {
      const known = parsed.get(name);
      const text = this.#fixed.get(path.resolve(name)) ?? known?.text ?? ts.sys.readFile(name);
      if (text === undefined) return undefined;
      if (known?.text === text) return known;
      const source = /\.d\.[cm]?ts$/.test(name)
        ? declarations.acquireDocument(
            name,
            options,
            ts.ScriptSnapshot.fromString(text),
            text,
            undefined,
            language,
          )
        : ts.createSourceFile(name, text, language, true);
      parsed.set(name, source);
      return source;
    };
    return host;
  }
}

function optionsFor(given: ts.CompilerOptions, files: readonly string[]): ts.CompilerOptions {
  return {
    ...given,
    ...(files.some((file) => /\.[cm]?jsx?$/.test(file)) && { allowJs: true }),
    disableSourceOfProjectReferenceRedirect: false,
  };
}
