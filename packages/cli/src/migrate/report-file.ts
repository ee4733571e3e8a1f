import { accessSync, constants, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { isFile, isSourceFile, realPath } from '@turnout/analysis/paths';
import { replaceFile } from '@turnout/analysis/project/text-files';
import type { Report } from '@turnout/codemods';
import { tryTo } from '../errors.js';
import { printableJSON } from '../terminal/text.js';

const SETTINGS = /^(package(-lock)?|[jt]sconfig(\..+)?)\.json$/;

/** The file that `--report` or `--output` names. Making one fails if it is plain that it cannot be written. */
export class ReportFile {
  readonly #name: string;
  readonly #path: string;
  #existed = false;
  #previous: Buffer | undefined;

  constructor(name: string, cwd: string) {
    this.#name = name;
    this.#path = path.resolve(cwd, name);
    tryTo(`write the report to ${this.#name}`, () => {
      const existing = statSync(this.#path, { throwIfNoEntry: false });
      const folder = path.dirname(this.#path);
      // `--report src/a.ts` is a path to migrate after a forgotten value.
      const target = realPath(this.#path);
      if (isSourceFile(target)) throw new Error('that is the name of a source file');
      if (SETTINGS.test(path.basename(target))) throw new Error('that file holds settings');
      if (existing?.isDirectory()) throw new Error('it is a folder');
      if (!existsSync(folder)) throw new Error('its folder does not exist');
      accessSync(existing ? this.#path : folder, constants.W_OK);
    });
  }

  write(report: Report): void {
    this.writeText(printableJSON(report));
  }

  writeText(text: string): void {
    tryTo(`write the report to ${this.#name}`, () => {
      this.#existed = existsSync(this.#path);
      this.#previous = isFile(this.#path) ? readFileSync(this.#path) : undefined;
      replaceFile(this.#path, text);
    });
  }

  /** Puts back what was there before `write`. */
  undo(): void {
    if (this.#previous) replaceFile(this.#path, this.#previous);
    else if (!this.#existed) rmSync(this.#path, { force: true });
  }
}
