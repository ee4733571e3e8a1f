import path from 'node:path';
import { sample } from '@turnout/analysis';
import { compilerName, foldersUp, isFile } from '@turnout/analysis/paths';
import { readTextFile } from '@turnout/analysis/project/text-files';
import { isWorkspaceRoot } from '@turnout/analysis/project/workspaces';
import {
  codemodNames,
  type FileChange,
  type Migration,
  type Refactoring,
  refactoringsAt,
  type Site,
} from '@turnout/codemods';
import {
  type CancellationToken,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  CodeActionTriggerKind,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { messageOf } from '../errors.js';
import { describeProgress } from '../migrate/progress.js';
import type { OpenFile } from './editor.js';
import { planInChild } from './plan-in-child.js';
import type { AnalysedFile, Session } from './session.js';
import { type DocumentEdits, editsBetween, workspaceEditOf } from './workspace-edit.js';

const KIND = 'refactor.rewrite.turnout';
export const REFACTORING_KINDS = codemodNames.map((name) => `${KIND}.${name}`);
export const REFACTOR_COMMAND = 'turnout.refactor';

/** What an action carries to the client and back. */
interface Target {
  readonly uri: string;
  readonly version: number;
  readonly offset: number;
  readonly codemod: string;
}

type Outcome =
  { readonly edit: WorkspaceEdit; readonly notes: readonly string[] } | { readonly reason: string };

/** The codemods as code actions. Listing them reads one file; choosing one plans and verifies it. */
export class Refactorings {
  /** Why each site was skipped, until anything changes. */
  readonly #skips = new Map<string, string>();
  readonly #running = new Set<AbortController>();

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly client: ClientCapabilities,
  ) {
    session.onChange((change) => {
      this.#skips.clear();
      if (change === 'edit') for (const run of this.#running) run.abort(outdated());
    });
  }

  async list(
    { open, source, sema }: AnalysedFile,
    { range, context }: CodeActionParams,
    kinds: readonly string[],
    token: CancellationToken,
  ): Promise<CodeAction[]> {
    if (!kinds.length) return [];
    const { resolveSupport, disabledSupport } = this.client.textDocument?.codeAction ?? {};
    const resolves = resolveSupport?.properties.includes('edit');
    const isAutomatic = context.triggerKind === CodeActionTriggerKind.Automatic;
    const plansNow = !resolves && !this.client.workspace?.applyEdit;
    if (plansNow && isAutomatic) return [];

    const { uri, version } = open.document;
    const offset = open.offsetAt(range.start);
    // A light bulb on every line of a file would be noise.
    const startsHere = ({ site }: Refactoring): boolean =>
      open.rangeOf(site.getStart(), site.end).start.line === range.start.line;
    const offered = refactoringsAt(source, offset, sema)
      .filter(({ options }) => kinds.includes(`${KIND}.${options.codemod}`))
      .filter((each) => !isAutomatic || startsHere(each));

    const actions: CodeAction[] = [];
    for (const refactoring of offered) {
      const { title, options } = refactoring;
      const data: Target = { uri, version, offset, codemod: options.codemod };
      const action = { title, kind: `${KIND}.${options.codemod}` };
      const command = { title, command: REFACTOR_COMMAND, arguments: [data] };
      const outcome = plansNow
        ? await this.#plan(open, refactoring, token)
        : this.#knownSkip(open, refactoring);
      if (!outcome) actions.push(resolves ? { ...action, data } : { ...action, command });
      else if ('edit' in outcome) actions.push({ ...action, edit: outcome.edit });
      else if (disabledSupport) actions.push({ ...action, disabled: outcome });
      else actions.push({ ...action, title: `${title} (skipped: ${outcome.reason})`, command });
    }
    if (open.document.version !== version) throw outdated();
    return actions;
  }

  async resolve(action: CodeAction, token: CancellationToken): Promise<CodeAction> {
    if (action.data === undefined || action.data === null) return action;
    const outcome = await this.#run(action.data, token);
    return 'edit' in outcome ? { ...action, edit: outcome.edit } : { ...action, disabled: outcome };
  }

  async execute(target: unknown, token: CancellationToken): Promise<void> {
    const outcome = await this.#run(target, token);
    if (!('edit' in outcome)) return;
    const { applied, failureReason } = await this.connection.workspace.applyEdit(outcome.edit);
    if (!applied)
      this.#say(MessageType.Error, `The editor refused the edit. ${failureReason ?? ''}`);
  }

  /** The user chose the action. No editor shows a `disabled` that comes this late, so a message does. */
  async #run(target: unknown, token: CancellationToken): Promise<Outcome> {
    if (!isTarget(target)) {
      throw new ResponseError(ErrorCodes.InvalidParams, 'This is no code action of Turnout.');
    }
    const file = await this.session.analyse(target.uri);
    const refactoring =
      file?.open.document.version === target.version &&
      refactoringsAt(file.source, target.offset, file.sema).find(
        ({ options }) => options.codemod === target.codemod,
      );
    if (!refactoring) throw outdated();
    const outcome = await this.#plan(file.open, refactoring, token);
    if ('reason' in outcome)
      this.#say(MessageType.Warning, `Turnout skipped this: ${outcome.reason}`);
    else if (outcome.notes.length) this.#say(MessageType.Info, outcome.notes.join('\n'));
    return outcome;
  }

  #knownSkip(open: OpenFile, refactoring: Refactoring): Outcome | undefined {
    const reason = isFile(open.path)
      ? this.#skips.get(keyOf(open, refactoring))
      : 'the file has never been saved';
    return reason === undefined ? undefined : { reason };
  }

  async #plan(
    open: OpenFile,
    refactoring: Refactoring,
    token: CancellationToken,
  ): Promise<Outcome> {
    const known = this.#knownSkip(open, refactoring);
    if (known) return known;

    const run = new AbortController();
    const cancel = (): void =>
      run.abort(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.'));
    this.#running.add(run);
    token.onCancellationRequested(cancel);
    const unsaved = new Map(this.session.editor.unsaved);
    // Helix answers nothing while it waits for the edit, so the plan must not wait for its answer.
    const progress = this.connection.window.createWorkDoneProgress().catch(() => undefined);
    void progress.then((shown) => {
      shown?.token.onCancellationRequested(cancel);
      shown?.begin(refactoring.title, undefined, undefined, true);
    });
    try {
      const migration = await planInChild(
        {
          ...refactoring.options,
          cwd: this.#workingFolder(open),
          unsaved,
          dry: true,
          onProgress: (step) =>
            void progress.then((shown) => shown?.report(describeProgress(step))),
        },
        run.signal,
      );
      const outcome = this.#outcomeOf(migration);
      if ('reason' in outcome) this.#skips.set(keyOf(open, refactoring), outcome.reason);
      return outcome;
    } catch (error) {
      run.signal.throwIfAborted();
      if (error instanceof ResponseError) throw error;
      return { reason: messageOf(error) };
    } finally {
      this.#running.delete(run);
      void progress.then((shown) => shown?.done());
    }
  }

  /** Where one would run `turnout migrate`: as far out as the callers may lie. */
  #workingFolder({ path: file }: OpenFile): string {
    const folder = path.dirname(file);
    const opened = this.session.editor.folderOf(file);
    const solution = opened && isFile(path.join(opened, 'tsconfig.json')) ? opened : undefined;
    return solution ?? foldersUp(folder).findLast(isWorkspaceRoot) ?? folder;
  }

  #outcomeOf({ changes, report, nextSteps }: Migration): Outcome {
    if (!changes.length) {
      const reasons = [...new Set(report.skipped.map(({ reason }) => reason))];
      return { reason: sample(reasons) || 'there is nothing here that the codemod converts' };
    }
    const note = (label: string) => (site: Site) =>
      `${label} ${site.file}:${site.line}: ${site.reason}`;
    return {
      edit: workspaceEditOf(
        changes.map((change) => this.#editsOf(change)),
        this.client,
      ),
      notes: [
        ...report.review.map(note('Review')),
        ...report.skipped.map(note('Left')),
        ...nextSteps,
      ],
    };
  }

  #editsOf({ path: file, before, after }: FileChange): DocumentEdits {
    const { editor } = this.session;
    const name = compilerName(file);
    const open = editor.fileOf(name)?.document;
    const onDisk = readTextFile(name);
    const now = open?.getText() ?? onDisk.restore(onDisk.text);
    if (withoutBom(now) !== withoutBom(before)) throw outdated();
    // An editor drops the BOM of a file that it opens.
    const bom = open && now !== withoutBom(now) ? '\uFEFF' : '';
    const edits = editsBetween(bom + withoutBom(before), bom + withoutBom(after));
    return { uri: editor.uriOf(name), version: open?.version ?? null, edits };
  }

  /** Not `showWarningMessage`, which is a request: Neovim would stop and ask for an answer. */
  #say(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }
}

function keyOf({ path: file }: OpenFile, { site, options }: Refactoring): string {
  return `${options.codemod} ${site.pos} ${site.end} ${file}`;
}

function isTarget(data: unknown): data is Target {
  const { uri, offset } = (data ?? {}) as Partial<Target>;
  return typeof uri === 'string' && typeof offset === 'number';
}

function outdated(): ResponseError {
  const message = 'The code has changed meanwhile. Choose the refactoring again.';
  return new ResponseError(LSPErrorCodes.ContentModified, message);
}

function withoutBom(text: string): string {
  return text.replace(/^\uFEFF/, '');
}
