import { ts } from '@turnout/analysis';
import { relative } from '@turnout/analysis/project';
import type { Project } from '../engine/codemod.js';
import { isMember } from './holders.js';
import type { References } from './references.js';

/** Exports that a host calls by name, whoever else calls them too. */
const RESERVED_EXPORT =
  /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|get(ServerSide|Static)(Props|Paths)|generate(Metadata|StaticParams|Viewport)|onRequest\w*|(lambdaH|h)andler)$/;

/** Exports that a host may call by name, taken to be its when the project has no call. */
const LIKELY_EXPORT =
  /^(default|main|\w+Handler|(client)?([lL]oader|[aA]ction)|middleware|(de)?activate|register|(global)?([sS]etup|[tT]eardown)|up|down|seed)$/;

/** Files all of whose exports a framework or a tool reads. */
const CONVENTIONAL_FILE =
  /(^|\/)(\+[\w.@]+|[\w.-]+\.(config|stories)|gatsby-\w+|gulpfile|hooks\.(server|client)|app\/(.+\/)?(page|layout|route))\.[cm]?[jt]sx?$/;

const TEST_FILE = /\.(test|spec)\.[cm]?[jt]sx?$|(^|\/)(__tests__|tests?)\//;

/** Why an export looks like one that a framework, a host or a tool calls. */
export function entryPointOf(references: References, project: Project): string | undefined {
  const { holders, exportedAs, calls } = references;
  const pathOf = (node: ts.Node): string => relative(project.root, node.getSourceFile().fileName);
  const isCalled = calls.some((call) => !TEST_FILE.test(pathOf(call)));
  for (const name of exportedAs) {
    if (RESERVED_EXPORT.test(name) || (!isCalled && LIKELY_EXPORT.test(name))) {
      return `a framework entry point: ${name}`;
    }
  }
  for (const holder of holders) {
    const isVisible = exportedAs.size > 0 || isMember(holder);
    if (isServerCode(holder, exportedAs.size > 0)) return 'a server action';
    if (isVisible && CONVENTIONAL_FILE.test(pathOf(holder))) {
      return `a framework entry point: ${pathOf(holder)}`;
    }
    if (isMember(holder) && !isCalled && isDefaultExported(holder.parent)) {
      return 'a framework entry point: a member of the default export';
    }
  }
  return undefined;
}

/** What a `'use server'` function returns is serialised, and would lose its methods. */
function isServerCode(holder: ts.Node, isExported: boolean): boolean {
  const hasDirective = ({ statements }: ts.BlockLike): boolean =>
    statements.some(
      (each) => ts.isExpressionStatement(each) && /^['"]use (server|cache)/.test(each.getText()),
    );
  const source = holder.getSourceFile();
  if (!/['"]use (server|cache)/.test(source.text)) return false;
  const fn = ts.isVariableDeclaration(holder) ? holder.initializer : holder;
  const body = fn && (fn as ts.FunctionLikeDeclaration).body;
  return (isExported && hasDirective(source)) || (!!body && ts.isBlock(body) && hasDirective(body));
}

function isDefaultExported(owner: ts.Node): boolean {
  return ts.isClassDeclaration(owner)
    ? (ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Default) !== 0
    : ts.isExportAssignment(owner.parent);
}
