import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { current, installation } from './support/installations.js';
import { listCommands, listExitCodes, listTransforms } from './surface/commands.js';
import { listExports } from './surface/exports.js';
import { listFields, writeAudit, writeReport } from './surface/report.js';
import { listRules } from './surface/rules.js';

const listing = join(import.meta.dirname, 'surface/pinned.txt');
const sampleReport = join(import.meta.dirname, 'surface/report-v1.json');

describe('the public surface', () => {
  const pinned = readFileSync(listing, 'utf8').split('\n').filter(Boolean);
  let report: unknown;
  let present: string[];

  beforeAll(async () => {
    const folder = await installation(current);
    report = await writeReport(folder);
    present = [
      ...listExports(),
      ...listRules(),
      ...listTransforms(folder),
      ...(await listCommands(folder)),
      ...(await listExitCodes(folder)),
      ...listFields(report),
      ...listFields(await writeAudit(folder), 'audit'),
    ];
  });

  it('still has everything in pinned.txt', () => {
    expect(pinned.filter((line) => !present.includes(line))).toEqual([]);
  });

  // An update keeps the old lines, so a removal always takes an edit by hand.
  it('has nothing that is not pinned yet (vitest --update pins it)', async () => {
    const lines = [...new Set([...pinned, ...present])].sort();
    await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(listing);
  });

  it('writes reports that a reader of the stored version 1 sample can open', () => {
    const sample = JSON.parse(readFileSync(sampleReport, 'utf8'));
    expect(report).toMatchObject({ version: sample.version, codemod: sample.codemod });
    expect(listFields(report)).toEqual(expect.arrayContaining(listFields(sample)));
  });
});
