import type { OptionsOf } from '../../commands.js';
import type { Terminal } from '../../terminal/terminal.js';
import { printableJSON } from '../../terminal/text.js';
import type { LintResult } from '../result.js';
import { github } from './github.js';
import { sarif } from './sarif.js';
import { stylish } from './stylish.js';

type FormatName = NonNullable<OptionsOf<'check'>['format']>;
type Format = (results: readonly LintResult[], terminal: Terminal) => string;

export const formats: Record<FormatName, Format> = { stylish, json: printableJSON, github, sarif };
