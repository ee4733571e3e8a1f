import { readFile, writeFile } from 'node:fs/promises';

export const page = new URL('../../../../docs/performance.md', import.meta.url);

/** Padded as Prettier would, so that a rewritten page needs no formatting. */
export function table(header: string[], body: string[][]): string {
  const widths = header.map((title, at) =>
    Math.max(title.length, ...body.map((cells) => cells[at]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

/** Replaces what stands between the markers called `name` in the manual. */
export async function publish(name: string, figures: string): Promise<void> {
  const section = new RegExp(`(?<=<!-- ${name} -->\\n).*(?=<!-- end of ${name} -->)`, 's');
  const before = await readFile(page, 'utf8');
  if (!section.test(before)) throw new Error(`docs/performance.md has lost its "${name}" markers`);
  await writeFile(
    page,
    before.replace(section, () => `\n${figures}\n\n`),
  );
}
