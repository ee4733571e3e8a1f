import { isDeepStrictEqual } from 'node:util';
import type { Linter, Rule } from 'eslint';
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Diagnostic,
} from 'vscode-languageserver';
import { diagnosticOf } from './diagnostics.js';
import type { AnalysedFile, Detail } from './session.js';
import { workspaceEditOf } from './workspace-edit.js';

/** The fix and the suggestions of each finding that the request touches or names. */
export function quickFixes(
  file: AnalysedFile,
  { range, context }: CodeActionParams,
  client: ClientCapabilities,
): CodeAction[] {
  const { open } = file;
  const { uri, version } = open.document;
  const isAsked = ({ range: own, code }: Diagnostic): boolean =>
    (open.offsetAt(own.start) <= open.offsetAt(range.end) &&
      open.offsetAt(range.start) <= open.offsetAt(own.end)) ||
    context.diagnostics.some((each) => each.code === code && isDeepStrictEqual(each.range, own));

  if (!findingsOf(file, 'messages').some((each) => isAsked(diagnosticOf(each, file)))) return [];
  return findingsOf(file, 'suggestions').flatMap((finding) => {
    const diagnostic = diagnosticOf(finding, file);
    if (!isAsked(diagnostic)) return [];
    const action = (title: string, { range: span, text }: Rule.Fix): CodeAction => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      edit: workspaceEditOf(
        [{ uri, version, edits: [{ range: open.rangeOf(...span), newText: text }] }],
        client,
      ),
    });
    const { fix, suggestions = [], ruleId } = finding;
    return [
      ...(fix ? [{ ...action(`Fix this ${ruleId} problem`, fix), isPreferred: true }] : []),
      ...suggestions.map((each) => action(each.desc, each.fix)),
    ];
  });
}

/** Where the rules cannot run, a diagnostic says why. Each move of the cursor need not. */
function findingsOf({ findings }: AnalysedFile, detail: Detail): readonly Linter.LintMessage[] {
  try {
    return findings?.(detail) ?? [];
  } catch {
    return [];
  }
}
