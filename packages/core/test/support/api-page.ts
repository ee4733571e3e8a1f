import { format, resolveConfig } from 'prettier';
import type { Documented, EntryPoint } from './exports.js';

const fence = (code: string) => `\`\`\`ts\n${code}\n\`\`\``;

/** Prettier can format a member's signature only inside an interface. */
async function formatMember(code: string): Promise<string> {
  const text = await format(`interface I {\n${code}\n}`, {
    parser: 'typescript',
    singleQuote: true,
    printWidth: 102,
  });
  return text
    .split('\n')
    .slice(1, -2)
    .map((line) => line.slice(2))
    .join('\n');
}

async function section(
  heading: string,
  { declarations }: Documented,
  isMember = false,
): Promise<string> {
  const parts = [heading];
  for (const { code, summary, examples } of declarations) {
    parts.push(summary);
    if (code) parts.push(fence(isMember ? await formatMember(code) : code));
    parts.push(...examples.map(fence));
  }
  return parts.join('\n\n');
}

/** `Result.all` for a function, and `result.map` for a method. */
function prefixOf(owner: string): string {
  if (owner.endsWith('Matchers')) return 'expect(…)';
  if (!owner.endsWith('Methods')) return owner.replace(/Functions$/, '');
  return owner.replace(/Methods$/, '').replace(/^./, (letter) => letter.toLowerCase());
}

function memberSections({ name, members }: Documented): Promise<string>[] {
  return members.map((member) =>
    section(
      `### \`${prefixOf(name)}${member.name.startsWith('[') ? '' : '.'}${member.name}\``,
      member,
      true,
    ),
  );
}

/** The reference page of an entry point: each value with what belongs to it, then the other types. */
export async function apiPage({ specifier, exports }: EntryPoint, path: string): Promise<string> {
  const groups = exports.filter(({ kind, members }) => kind === 'type' && members.length > 0);
  const values = exports.filter(({ kind }) => kind === 'value');
  const types = exports.filter((item) => item.kind === 'type' && !groups.includes(item));
  const groupsOf = (value: Documented) =>
    groups.filter(({ name }) => name.replace(/(Methods|Functions)$/, '') === value.name);
  const loose = groups.filter((group) => !values.flatMap(groupsOf).includes(group));

  const sections = await Promise.all([
    `# \`${specifier}\``,
    'Generated from the doc comments. [All entry points](../api.md).',
    ...[...values, ...loose].flatMap((item) => [
      section(`## \`${item.name}\``, item),
      ...[...new Set([item, ...groupsOf(item)])].flatMap(memberSections),
    ]),
    ...(types.length > 0 ? ['## Types'] : []),
    ...types.map((item) => section(`### \`${item.name}\``, item)),
  ]);
  return format(sections.join('\n\n'), { ...(await resolveConfig(path)), filepath: path });
}
