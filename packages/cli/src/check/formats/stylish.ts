import { stripVTControlCharacters } from 'node:util';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { relative } from '@turnout/analysis/paths';
import type { Linter } from 'eslint';
import type { Output, Paint, Terminal } from '../../terminal/terminal.js';
import { count, printable } from '../../terminal/text.js';
import { ERROR, type LintResult, total } from '../result.js';

/** For people: the findings by file, and then what was checked. */
export function stylish(results: readonly LintResult[], { cwd, stdout }: Terminal): string {
  const { paint } = stdout;
  const found = results.filter(({ messages }) => messages.length > 0);
  const inTests = found.filter(({ filePath }) => isTestFile(filePath, cwd));
  const section = ({ filePath, messages }: LintResult): string =>
    [paint('underline', printable(relative(cwd, filePath))), ...rows(messages, stdout)].join('\n');
  const sections = [
    ...found.filter((result) => !inTests.includes(result)).map(section),
    ...(inTests.length > 0 ? [paint('bold', 'In tests:'), ...inTests.map(section)] : []),
  ];
  const apart = total(inTests, 'errorCount') + total(inTests, 'warningCount');
  return `${[...sections, summary(results, apart, paint)].join('\n\n')}\n`;
}

/** One line a finding. A terminal that is too narrow gets the rest indented beneath the message. */
function rows(messages: readonly Linter.LintMessage[], { paint, columns }: Output): string[] {
  const place = ({ line, column }: Linter.LintMessage): string => `${line || 1}:${column || 1}`;
  const width = messages.reduce((most, message) => Math.max(most, place(message).length), 0);
  return messages.map((finding) => {
    const level = finding.severity === ERROR ? paint('red', 'error') : paint('yellow', 'warning');
    const lead = `  ${paint('dim', place(finding).padEnd(width))}  ${level}  `;
    const rule = finding.ruleId === null ? [] : [` ${paint('dim', printable(finding.ruleId))}`];
    const message = printable(finding.message);
    if (columns === Infinity) return lead + [message, ...rule].join(' ');
    const margin = ' '.repeat(visibleLength(lead));
    return (
      lead + wrap([...message.split(' '), ...rule], columns - margin.length).join(`\n${margin}`)
    );
  });
}

function wrap(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && visibleLength(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word.trimStart());
  }
  return lines;
}

function visibleLength(text: string): number {
  return stripVTControlCharacters(text).length;
}

function summary(results: readonly LintResult[], inTests: number, paint: Paint): string {
  const errors = total(results, 'errorCount');
  const warnings = total(results, 'warningCount');
  const fixable = total(results, 'fixableErrorCount') + total(results, 'fixableWarningCount');
  const fixed = results.filter(({ output }) => output !== undefined).length;
  const suppressed = results.flatMap(({ suppressedMessages }) => suppressedMessages).length;

  const problems = `${count(errors + warnings, 'problem')} (${count(errors, 'error')}, ${count(warnings, 'warning')})`;
  const verdict =
    errors + warnings === 0
      ? paint('green', '✔ No problems')
      : paint(errors > 0 ? 'red' : 'yellow', `✖ ${problems}`);
  const facts = [
    ...(inTests > 0
      ? [`${errors + warnings - inTests} outside tests and ${inTests} in tests`]
      : []),
    `${count(results.length, 'file')} checked`,
    ...(suppressed > 0 ? [`${suppressed} suppressed`] : []),
    ...(fixed > 0 ? [`${count(fixed, 'file')} fixed`] : []),
    ...(fixable > 0 ? [`${fixable} fixable with --fix`] : []),
  ];
  return `${paint('bold', verdict)}; ${facts.join(', ')}`;
}
