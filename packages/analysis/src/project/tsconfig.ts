import path from 'node:path';
import { syntax, ts } from '../prelude.js';
import { installedMajor } from './installed.js';
import { compilerName, foldersUp, isFile, relative } from './paths.js';

export interface Config {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
}

/** A tsconfig or a workspace's settings that cannot be used. The message names the file and the cause. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

// An empty project is the caller's to judge, and an option that this TypeScript does not know
// usually comes from another version of it.
const NO_INPUTS = 18003;
const EMPTY_FILES = 18002;
const UNKNOWN_OPTION = 5023;
const UNKNOWN_OPTION_WITH_HINT = 5025;
const TOLERATED = new Set([NO_INPUTS, EMPTY_FILES, UNKNOWN_OPTION, UNKNOWN_OPTION_WITH_HINT]);

const COMPONENTS = ['.vue', '.svelte'].map((extension) => ({
  extension,
  isMixedContent: false,
  scriptKind: ts.ScriptKind.Deferred,
}));

/**
 * Reads a tsconfig and all that it references, each once and after its own references. Calls that
 * share `known` parse no file twice.
 */
export function readConfigs(tsconfigPath: string, known = new Map<string, Config>()): Config[] {
  const seen = new Set<string>();
  const configs: Config[] = [];
  const visit = (file: string, referrer?: string): void => {
    if (seen.has(file)) return;
    seen.add(file);
    if (!ts.sys.fileExists(file)) {
      throw new ConfigError(
        `${file} does not exist${referrer ? `; ${referrer} refers to it` : ''}.`,
      );
    }
    const config = known.get(file) ?? { path: file, parsed: parseConfig(file) };
    known.set(file, config);
    for (const reference of referencesOf(config)) visit(reference, file);
    configs.push(config);
  };
  visit(path.resolve(tsconfigPath));
  return configs;
}

/** For a tsconfig that the user did not ask for: a fixture's may be broken, and then gives nothing. */
export function readConfigsIfValid(tsconfigPath: string, known?: Map<string, Config>): Config[] {
  try {
    return readConfigs(tsconfigPath, known);
  } catch (error) {
    if (error instanceof ConfigError) return [];
    throw error;
  }
}

/** The paths of the tsconfigs that it references directly. */
export function referencesOf({ parsed }: Config): string[] {
  const references = parsed.projectReferences ?? [];
  return references.map((reference) => path.resolve(ts.resolveProjectReferencePath(reference)));
}

function parseConfig(file: string): ts.ParsedCommandLine {
  const fail = (diagnostic: ts.Diagnostic): never => {
    const line = diagnostic.file?.getLineAndCharacterOfPosition(diagnostic.start ?? 0).line;
    const place = `${diagnostic.file?.fileName ?? file}${line === undefined ? '' : `:${line + 1}`}`;
    throw new ConfigError(
      `${place}: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, ' ')}`,
    );
  };
  const readFile = (name: string): string | undefined =>
    withKnownEditions(name, ts.sys.readFile(name));
  const host = { ...ts.sys, readFile, onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = ts.getParsedCommandLineOfConfigFile(
    file,
    undefined,
    host,
    undefined,
    undefined,
    COMPONENTS,
  );
  if (!parsed) throw new ConfigError(`${file} cannot be read.`);
  const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !TOLERATED.has(code));
  if (error) fail(error);
  // Assigned in place, because the options carry hidden fields that a copy would lose.
  const defaults = olderDefaults(file, parsed.options);
  for (const [name, value] of Object.entries(defaults)) parsed.options[name] ??= value;
  return { ...parsed, fileNames: parsed.fileNames.map(withBackslashesBack) };
}

/** TypeScript 6 changed what an unset option means, and the project may be built with an older one. */
function olderDefaults(
  tsconfig: string,
  { module, target }: ts.CompilerOptions,
): ts.CompilerOptions {
  if (parseInt(ts.version, 10) < 6) return {};
  const theirs = installedMajor(path.dirname(tsconfig), 'typescript');
  if (theirs === undefined) return { types: ['*'] };
  if (theirs >= 6) return {};
  const isOldTarget = (target ?? 0) < ts.ScriptTarget.ES2015;
  const isCommonJs = module === undefined ? isOldTarget : module === ts.ModuleKind.CommonJS;
  const commonJs = {
    module: ts.ModuleKind.CommonJS,
    moduleResolution: ts.ModuleResolutionKind.Node10,
  };
  return { types: ['*'], strict: false, ...(isCommonJs && commonJs) };
}

/** Reads a `target` or `lib` that is newer than this TypeScript as the newest that it knows. */
function withKnownEditions(file: string, text: string | undefined): string | undefined {
  if (!text || !/es20[2-9]|esnext\./i.test(text)) return text;
  const source = ts.parseJsonText(file, text);
  const isUnknown = (option: string, value: string): boolean => {
    const given = option === 'lib' ? { lib: [value] } : { target: value };
    return ts.convertCompilerOptionsFromJson(given, '').errors.length > 0;
  };
  const newer = syntax.findAll(source, ts.isPropertyAssignment).flatMap(({ name, initializer }) => {
    const option = ts.isStringLiteral(name) ? name.text : '';
    const values =
      option === 'target' || option === 'lib'
        ? syntax.findAll(initializer, ts.isStringLiteral)
        : [];
    return values.filter((value) => {
      const edition = /^es(20[2-9]\d|next(?=\.))/i.exec(value.text)?.[0].toLowerCase();
      return edition && isUnknown(option, edition === 'esnext' ? value.text : edition);
    });
  });
  return newer.reduceRight(
    (rest, value) => `${rest.slice(0, value.getStart(source))}"esnext"${rest.slice(value.end)}`,
    text,
  );
}

/** TypeScript lists a file named `a\b.ts` as `a/b.ts`. */
function withBackslashesBack(name: string): string {
  if (ts.sys.fileExists(name)) return name;
  const spellings = foldersUp(path.dirname(name)).map((folder) =>
    path.join(folder, relative(folder, name).replaceAll('/', '\\')),
  );
  return compilerName(spellings.find(isFile) ?? name);
}
