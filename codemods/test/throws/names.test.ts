import { ts } from '@turnout/analysis';
import { expect, it } from 'vitest';
import { resultNames } from '../../src/throws/names.js';

it.each([
  ['const { agent } = getOrganizationAndAgent(id);', 'organizationResult'],
  ['const organizationWithPreferences = load(id);', 'organizationResult'],
  ['const userWithAgent = load(id);', 'userWithAgentResult'],
  ['const [] = validateIfArticleExistsAlready(id);', 'validateArticleResult'],
  ['const result = getOrder(id);', 'orderResult'],
  ['const [] = downloadAndExtractArchive(url);', 'downloadArchiveResult'],
])('names the Result of %s', (code, name) => {
  const [statement] = ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true).statements;
  const [declaration] = (statement as ts.VariableStatement).declarationList.declarations;
  expect(resultNames(declaration!.initializer!)[0]).toBe(name);
});
