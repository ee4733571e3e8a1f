import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout, turnout } from './support.js';

const CELL = { width: 8.45, height: 20 };
const MARGIN = 20;

/** The CSS for each of the terminal's style codes. Any other code ends the latest style. */
const STYLES: Record<string, string> = {
  1: 'font-weight:bold',
  2: 'fill:#8b949e',
  4: 'text-decoration:underline',
  31: 'fill:#ff7b72',
};

function toSvg(output: string) {
  const lines = output.trimEnd().split('\n');
  const width = Math.ceil(100 * CELL.width) + 2 * MARGIN;
  const height = lines.length * CELL.height + 2 * MARGIN;
  const texts = lines.map((line, row) => {
    const spans = line
      .replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`)
      .replace(/\p{Cc}\[(\d+)m/gu, (_, code) =>
        STYLES[code] ? `<tspan style="${STYLES[code]}">` : '</tspan>',
      );
    const y = MARGIN + row * CELL.height + 15;
    return `<text x="${MARGIN}" y="${y}" xml:space="preserve" style="white-space:pre">${spans}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>turnout check finds four mistakes in the example shop</title>
<rect width="100%" height="100%" rx="8" fill="#161b22"/>
<g fill="#e6edf3" font-size="14" font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace">
${texts.join('\n')}
</g>
</svg>
`;
}

test("the manual's picture is today's output on a terminal", async () => {
  const example = path.join(checkout, 'packages/example');
  const { stdout } = await turnout(example, ['check'], { isTTY: true });
  await expect(toSvg(`$ turnout check\n${stdout}`)).toMatchFileSnapshot(
    path.join(checkout, 'docs/images/check.svg'),
  );
});
