import { setTimeout as sleep } from 'node:timers/promises';
import { libraryOfPackage } from '@turnout/analysis/libraries/registry';
import { packageNamed } from '@turnout/analysis/paths';
import { untypedImports } from '@turnout/analysis/references/module-uses';
import plugin from '@turnout/eslint-plugin';
import type { Linter } from 'eslint';
import { type Connection, type Diagnostic, DiagnosticSeverity, Range } from 'vscode-languageserver';
import { ERROR } from '../check/result.js';
import { messageOf } from '../errors.js';
import type { OpenFile } from './editor.js';
import type { AnalysedFile, Session } from './session.js';

const SOURCE = 'turnout';

/** Long enough to read a burst of edits as one. */
const EDITED_FILE_DELAY_MS = 5;
/** The other open files wait for a pause in the typing. */
const OTHER_FILES_DELAY_MS = 150;

/** Publishes the diagnostics of every open file after a change, starting with the one being edited. */
export class Publisher {
  #round = 0;

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
  ) {}

  /** Gives up the round that is under way. */
  schedule(): void {
    void this.#run(++this.#round);
  }

  stop(): void {
    this.#round++;
  }

  async #run(round: number): Promise<void> {
    const delays = [EDITED_FILE_DELAY_MS, OTHER_FILES_DELAY_MS];
    for (const [index, file] of this.session.editor.files.entries()) {
      await sleep(delays[index] ?? 0);
      if (round !== this.#round) return;
      const diagnostics = await this.#diagnose(file);
      if (round !== this.#round) return;
      const { uri, version } = file.document;
      await this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }

  /** A file that could not be checked must not pass for a clean one. */
  async #diagnose({ document }: OpenFile): Promise<Diagnostic[]> {
    try {
      const file = await this.session.analyse(document.uri);
      if (!file?.findings) return [];
      const unseen = untypedImports(file.source, file.sema)
        .filter((specifier) => libraryOfPackage(packageNamed(specifier)))
        .map((name) => `Cannot find the types of ${name}, so its Results cannot be checked.`);
      return [
        ...unseen.map(notice),
        ...file.findings('messages').map((each) => diagnosticOf(each, file)),
      ];
    } catch (error) {
      this.connection.console.error((error instanceof Error && error.stack) || messageOf(error));
      return [notice(`Turnout cannot check this file. ${messageOf(error)}`)];
    }
  }
}

function notice(message: string): Diagnostic {
  const range = Range.create(0, 0, 0, 0);
  return { range, message, source: SOURCE, severity: DiagnosticSeverity.Warning };
}

export function diagnosticOf(
  finding: Linter.LintMessage,
  { open, source }: AnalysedFile,
): Diagnostic {
  const { line = 1, column = 1, endLine = line, endColumn = column, ruleId, message } = finding;
  // ESLint and TypeScript also end a line at U+2028, and an editor does not.
  const offsetOf = (row: number, character: number): number =>
    (source.getLineStarts()[row - 1] ?? source.end) + character - 1;
  const href = plugin.rules?.[ruleId?.replace(/^.*\//, '') ?? '']?.meta?.docs?.url;
  return {
    range: open.rangeOf(offsetOf(line, column), offsetOf(endLine, endColumn)),
    message,
    source: SOURCE,
    severity: finding.severity === ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    ...(ruleId && { code: ruleId }),
    ...(href && { codeDescription: { href } }),
  };
}
