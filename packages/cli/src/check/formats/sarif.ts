import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { relative } from '@turnout/analysis/paths';
import plugin from '@turnout/eslint-plugin';
import type { Linter } from 'eslint';
import type { Log, Result } from 'sarif';
import type { Terminal } from '../../terminal/terminal.js';
import { printableJSON } from '../../terminal/text.js';
import { version } from '../../version.js';
import { ERROR, type LintResult } from '../result.js';
import { checkoutRoot } from './checkout.js';

const ROOT = '%SRCROOT%';
const PARSE_ERROR = 'turnout/parse-error';

/** SARIF 2.1.0, for code scanning. */
export function sarif(results: readonly LintResult[], terminal: Terminal): string {
  const root = checkoutRoot(terminal);
  const descriptions = Object.entries(plugin.rules ?? {}).map(([name, rule]) => ({
    id: `turnout/${name}`,
    shortDescription: { text: rule.meta?.docs?.description ?? name },
  }));
  const rules = [
    ...descriptions,
    { id: PARSE_ERROR, shortDescription: { text: 'A file that does not parse is not checked' } },
  ];
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Turnout', version, rules } },
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(path.join(root, path.sep)).href } },
        columnKind: 'utf16CodeUnits',
        results: results.flatMap(({ filePath, messages }) => {
          const uri = relative(root, filePath).split('/').map(encodeURIComponent).join('/');
          return messages.map((message) => toResult(message, uri));
        }),
      },
    ],
  };
  return printableJSON(log);
}

function toResult(finding: Linter.LintMessage, uri: string): Result {
  const { ruleId, severity, message, line, column, endLine, endColumn } = finding;
  // A parse error may come with no position, or with its column counted from 0.
  const region = { startLine: line || 1, startColumn: column || 1, endLine, endColumn };
  return {
    ruleId: ruleId?.replace(/^.*\//, 'turnout/') ?? PARSE_ERROR,
    level: severity === ERROR ? 'error' : 'warning',
    // A single brace would open a placeholder.
    message: { text: message.replace(/[{}]/g, '$&$&') },
    locations: [{ physicalLocation: { artifactLocation: { uri, uriBaseId: ROOT }, region } }],
  };
}
