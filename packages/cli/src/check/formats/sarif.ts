import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { relative } from '@turnout/analysis/paths';
import { readTextFile } from '@turnout/analysis/project/text-files';
import plugin from '@turnout/eslint-plugin';
import type { Linter } from 'eslint';
import type { Log, ReportingDescriptor, Result } from 'sarif';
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
  const rules = [
    ...Object.entries(plugin.rules ?? {}).map(([name, { meta }]) =>
      describe(`turnout/${name}`, meta?.docs?.description ?? name, introductionOf(meta?.docs?.url)),
    ),
    describe(
      PARSE_ERROR,
      'A file that does not parse is not checked',
      'The file has a syntax error, so no rule ran on it.',
    ),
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

/** Code scanning requires all three texts. */
function describe(id: string, summary: string, text = summary): ReportingDescriptor {
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text },
    help: { text, markdown: text },
  };
}

/** The first paragraph of a rule's page, with any list that it leads into. */
function introductionOf(url: string | undefined): string | undefined {
  const page = url === undefined ? '' : readTextFile(fileURLToPath(url)).text;
  return page.split(/\r?\n\r?\n(?!- )/)[1]?.replace(/[{}]/g, '$&$&');
}

function toResult(finding: Linter.LintMessage, uri: string): Result {
  const { ruleId, severity, message, line, column, endLine, endColumn } = finding;
  // A parse error may come with no position, or with its column counted from 0.
  const [startLine, startColumn] = [line || 1, column || 1];
  const region = {
    startLine,
    startColumn,
    endLine: endLine ?? startLine,
    endColumn: endColumn ?? startColumn + 1,
  };
  return {
    ruleId: ruleId?.replace(/^.*\//, 'turnout/') ?? PARSE_ERROR,
    level: severity === ERROR ? 'error' : 'warning',
    // A single brace would open a placeholder.
    message: { text: message.replace(/[{}]/g, '$&$&') },
    locations: [{ physicalLocation: { artifactLocation: { uri, uriBaseId: ROOT }, region } }],
  };
}
