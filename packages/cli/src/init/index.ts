import { CliError } from '../errors.js';
import type { Terminal } from '../terminal/terminal.js';

export function init(terminal: Terminal): number {
  throw new CliError(`init cannot run in ${terminal.cwd}`);
}
