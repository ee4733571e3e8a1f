import path from 'node:path';
import ts from 'typescript';

export interface Config {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
}

/** A tsconfig that cannot be used. The message names the file and the cause. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

// An empty project is the caller's to judge, and an option or value that this TypeScript does not
// know usually comes from another version of it.
const NO_INPUTS = 18003;
const EMPTY_FILES = 18002;
const UNKNOWN_OPTION = 5023;
const UNKNOWN_OPTION_WITH_HINT = 5025;
const TOLERATED = new Set([NO_INPUTS, EMPTY_FILES, UNKNOWN_OPTION, UNKNOWN_OPTION_WITH_HINT]);

/** Reads a tsconfig and all that it references, each once and after its own references. */
export function readConfigs(tsconfigPath: string): Config[] {
  const seen = new Set<string>();
  const configs: Config[] = [];
  const visit = (file: string, referrer?: string): void => {
    if (seen.has(file)) return;
    seen.add(file);
    if (!ts.sys.fileExists(file)) {
      throw new ConfigError(
        `${file} does not exist${referrer ? `; ${referrer} refers to it` : ''}`,
      );
    }
    const parsed = parseConfig(file);
    for (const reference of parsed.projectReferences ?? []) {
      visit(path.resolve(ts.resolveProjectReferencePath(reference)), file);
    }
    configs.push({ path: file, parsed });
  };
  visit(path.resolve(tsconfigPath));
  return configs;
}

function parseConfig(file: string): ts.ParsedCommandLine {
  const fail = (diagnostic: ts.Diagnostic): never => {
    const line = diagnostic.file?.getLineAndCharacterOfPosition(diagnostic.start ?? 0).line;
    const place = `${diagnostic.file?.fileName ?? file}${line === undefined ? '' : `:${line + 1}`}`;
    throw new ConfigError(
      `${place}: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, ' ')}`,
    );
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = ts.getParsedCommandLineOfConfigFile(file, undefined, host);
  if (!parsed) throw new ConfigError(`${file} cannot be read`);
  const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !TOLERATED.has(code));
  if (error) fail(error);
  // Assigned in place, because the options carry hidden fields that a copy would lose.
  for (const [name, value] of Object.entries(olderDefaults(file))) parsed.options[name] ??= value;
  return parsed;
}

/** TypeScript 6 changed what an unset option means, and the project may be built with an older one. */
function olderDefaults(tsconfig: string): Record<string, ts.CompilerOptionsValue> {
  if (parseInt(ts.version, 10) < 6) return {};
  const theirs = installedMajor(path.dirname(tsconfig));
  if (theirs === undefined) return { types: ['*'] };
  return theirs < 6 ? { types: ['*'], strict: false } : {};
}

function installedMajor(folder: string): number | undefined {
  const manifest = ts.findConfigFile(
    folder,
    ts.sys.fileExists,
    'node_modules/typescript/package.json',
  );
  const major = manifest && /"version":\s*"(\d+)/.exec(ts.sys.readFile(manifest) ?? '')?.[1];
  return major ? Number(major) : undefined;
}
