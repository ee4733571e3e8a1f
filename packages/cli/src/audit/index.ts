import { sample } from '@turnout/analysis';
import { EslintConfigs } from '@turnout/analysis/project/eslint-configs';
import { untypedImports } from '@turnout/analysis/references/module-uses';
import type { CommandInvocation } from '../arguments.js';
import { CliError } from '../errors.js';
import { ReportFile } from '../migrate/report-file.js';
import { withProgress } from '../terminal/progress.js';
import type { Paint, Terminal } from '../terminal/terminal.js';
import { printable } from '../terminal/text.js';
import { html } from './formats/html.js';
import { json } from './formats/json.js';
import { text } from './formats/text.js';
import { load } from './load.js';
import { type Report, reportOf } from './report.js';
import { isNamed, surveyErrors } from './survey.js';

const formats = { text, json, html } satisfies Record<
  string,
  (report: Report, paint: Paint) => string
>;

export async function audit(
  { operands: paths, options }: CommandInvocation<'audit'>,
  terminal: Terminal,
): Promise<number> {
  const { cwd, stdout, stderr } = terminal;
  const { project, only = [], output } = options;
  const extension = /\.(html|json)$/.exec(output ?? '')?.[1] as 'html' | 'json' | undefined;
  const format = options.format ?? extension ?? 'text';
  const file = output === undefined ? undefined : new ReportFile(output, cwd);
  const note = (words: string): void =>
    stderr.write(`${stderr.paint('yellow', 'turnout:')} ${printable(words)}\n`);

  const lookup = new EslintConfigs(!options['no-config-lookup']);
  const { found, untyped } = await withProgress(terminal, async (show) => {
    show('Loading the project');
    const loaded = await load({ cwd, project, paths }, lookup);
    if (loaded.selected.size === 0) {
      throw new CliError(
        `Nothing was audited: found no source file in ${paths.length > 0 ? sample(paths) : 'the project'}.`,
      );
    }
    const imports = loaded.files.flatMap(({ source, sema }) =>
      loaded.selected.has(source) ? untypedImports(source, sema) : [],
    );
    return { found: surveyErrors(loaded, only, show), untyped: [...new Set(imports)] };
  });
  const missing = only.find((wanted) => !found.units.some(({ name }) => isNamed(name, wanted)));
  if (missing !== undefined)
    throw new CliError(`Found no function named "${missing}", which --only asks for.`);
  for (const problem of lookup.unusable.values())
    note(`${problem.split('\n')[0]} (audited without it)`);
  if (untyped.length > 0) {
    note(
      `Found no types for ${sample(untyped)}, so errors from there may go unseen. Is everything installed and built?`,
    );
  }

  const report = reportOf(found, cwd, only.length > 0);
  const written = formats[format](report, file ? (_, plain) => plain : stdout.paint);
  if (file) file.writeText(written);
  stdout.write(file ? `Wrote ${printable(output ?? '')}.\n` : written);
  return 0;
}
