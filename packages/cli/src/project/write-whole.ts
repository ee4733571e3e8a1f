import fs from 'node:fs';
import { CliError, messageOf } from '../errors.js';

/** Writes `file` whole or not at all. A link to it, and its mode, stay as they are. */
export function writeWhole(file: string, text: string): void {
  const exists = fs.existsSync(file);
  const target = exists ? fs.realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    if (exists) fs.accessSync(target, fs.constants.W_OK);
    fs.writeFileSync(draft, text);
    if (exists) fs.chmodSync(draft, fs.statSync(target).mode);
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw new CliError(`Cannot write ${file}: ${messageOf(error)}`);
  }
}
