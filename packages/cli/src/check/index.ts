import path from 'node:path';
import { Store } from './cache/store.js';
import { sample } from '@turnout/analysis';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { libraryOfPackage } from '@turnout/analysis/libraries/registry';
import { isComponent, packageNamed, relative } from '@turnout/analysis/paths';
import { CompilerHost } from '@turnout/analysis/project/compiler';
import { EslintConfigs } from '@turnout/analysis/project/eslint-configs';
import { replaceFile } from '@turnout/analysis/project/text-files';
import plugin from '@turnout/eslint-plugin';
import type { CommandInvocation } from '../arguments.js';
import { CliError, tryTo } from '../errors.js';
import { withProgress } from '../terminal/progress.js';
import type { Terminal } from '../terminal/terminal.js';
import { printable } from '../terminal/text.js';
import { coverageOf } from './coverage.js';
import { formats } from './formats/index.js';
import { leftOutFiles } from './left-out.js';
import { type CheckOutcome, lintProjects } from './lint-projects.js';
import { noticesOf } from './notices.js';
import { total } from './result.js';
import { findScope } from './scope.js';
import { Suppressions } from './suppressions.js';

export async function check(
  { operands: paths, options }: CommandInvocation<'check'>,
  terminal: Terminal,
): Promise<number> {
  const { cwd, stdout, stderr } = terminal;
  const { project, format = 'stylish', fix = false } = options;
  const note = (text: string): void =>
    stderr.write(`${stderr.paint('yellow', 'turnout:')} ${printable(text)}\n`);
  const suppressions = new Suppressions(cwd, options['suppressions-location']);
  if (!options['suppress-all']) suppressions.requireLocation();

  const location = options['cache-location'];
  const store =
    options.cache || location
      ? new Store(path.resolve(cwd, location ?? '.turnout-cache'))
      : undefined;
  const lookup = new EslintConfigs(!options['no-config-lookup'], plugin);
  const { findings, coverage, leftOut } = await withProgress(terminal, async (show) => {
    const scope = findScope({ cwd, project, paths });
    const coverage = await coverageOf(scope, lookup);
    const findings = await lintProjects(coverage.projects, new CompilerHost(scope.configs), {
      cwd,
      lookup,
      fix,
      strict: options.strict ?? false,
      omitsSuggestions: format !== 'json',
      store,
      show,
    });
    const seen = new Set([...findings.seen, ...coverage.passedOver.keys()]);
    return {
      findings: { ...findings, seen },
      coverage,
      leftOut: await leftOutFiles(scope.folders, seen, lookup),
    };
  });
  for (const problem of lookup.unusable.values()) {
    note(`${problem.split('\n')[0]} (checked without it, with the recommended settings)`);
  }
  if (store?.problem) note(store.problem);
  const notices = noticesOf(findings, coverage, leftOut, {
    cwd,
    verbose: options.verbose ?? false,
  });
  if (findings.results.length === 0 && coverage.passedOver.size > 0 && notices.length > 0)
    throw new CliError('Nothing was checked.', notices.join('\n'));
  requireRealCheck(findings, paths);
  notices.forEach(note);

  if (options['suppress-all']) {
    const written = suppressions
      .record(
        findings,
        [...coverage.passedOver.keys()].filter((file) => !isComponent(file)),
      )
      .map((file) => relative(cwd, file));
    if (written.length > 0) note(`Recorded today's errors in ${sample(written)}.`);
  }
  const results = findings.results
    .map((result) => suppressions.apply(result))
    .toSorted((a, b) => Number(isTestFile(a.filePath, cwd)) - Number(isTestFile(b.filePath, cwd)));
  for (const { filePath, output } of results)
    if (output !== undefined) tryTo(`write ${filePath}`, () => replaceFile(filePath, output));
  stdout.write(formats[format](results, terminal));
  return total(results, 'errorCount') > 0 ? 1 : 0;
}

/** A run that could not have found anything must not pass for a clean one. */
function requireRealCheck(
  { results, seen, untyped }: CheckOutcome,
  paths: readonly string[],
): void {
  if (results.length === 0) {
    const place = paths.length > 0 ? sample(paths) : 'the project';
    throw new CliError(
      seen.size > 0
        ? `Nothing was checked: the ESLint config ignores every source in ${place}, or turns the rules off.`
        : `Nothing was checked: found no source file in ${place}.`,
      seen.size > 0 || paths.length > 0
        ? undefined
        : 'See "include", "files" and "references" in the tsconfig.',
    );
  }
  for (const [specifier, file] of untyped) {
    if (!libraryOfPackage(packageNamed(specifier))) continue;
    throw new CliError(
      `Cannot find the types of ${specifier}, which ${file} imports, so its Results cannot be checked.`,
      'Install the dependencies of the project. If they are there, see "moduleResolution" in the tsconfig.',
    );
  }
}
