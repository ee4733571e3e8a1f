import { relative } from '@turnout/analysis/paths';
import type { Terminal } from '../../terminal/terminal.js';
import { printable } from '../../terminal/text.js';
import { ERROR, type LintResult } from '../result.js';
import { checkoutRoot } from './checkout.js';

/** Workflow commands, which GitHub Actions shows as annotations. */
export function github(results: readonly LintResult[], terminal: Terminal): string {
  const root = checkoutRoot(terminal);
  const commands = results.flatMap(({ filePath, messages }) =>
    messages.map(({ severity, line, column, endLine, endColumn, ruleId, message }) => {
      const properties = Object.entries({
        file: relative(root, filePath),
        line,
        endLine,
        // The runner discards the columns of a range that spans lines.
        ...((endLine ?? line) === line && { col: column, endColumn }),
        title: ruleId,
      })
        .filter(([, value]) => value !== undefined && value !== null)
        .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
      const level = severity === ERROR ? 'error' : 'warning';
      // The log shows only this text, and the log is all there is past the first few annotations.
      const text = `${relative(root, filePath)}:${line || 1}:${column || 1} ${message}`;
      return `::${level} ${properties.join(',')}::${escape(text, /[%\r\n]/g)}\n`;
    }),
  );
  return commands.join('');
}

function escape(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
