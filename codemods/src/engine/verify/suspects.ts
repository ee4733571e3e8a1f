import { syntax, ts } from '@turnout/analysis';
import type { Project } from '../codemod.js';
import type { Draft } from '../plan/draft.js';

/** How many declarations deep an inferred type is traced back. */
const TRACE_DEPTH = 3;

/** The innermost statement or member at a position, by which an error is known across drafts. */
export function statementAt(source: ts.SourceFile, position: number): ts.Node {
  let found: ts.Node = source;
  const visit = (node: ts.Node): void => {
    if (position < node.pos || node.end <= position) return;
    if (ts.isStatement(node) || ts.isClassElement(node)) found = node;
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(source, visit);
  return found;
}

/**
 * The groups most likely to have caused an error, likeliest first: those that edit its statement,
 * then those that edit what the statement uses, then those in the same function.
 */
export function likelySuspects(
  project: Project,
  draft: Draft,
  statement: ts.Node,
  position: number,
): ts.Node[] {
  const around = ts.findAncestor(statement, ts.isFunctionLike) ?? statement;
  return [
    ...new Set([
      ...groupsEditing(draft, statement, position),
      ...declarationsUsed(project, statement).flatMap((used) =>
        groupsEditing(draft, used, used.pos),
      ),
      ...groupsEditing(draft, around, position),
    ]),
  ];
}

/** Every group of the draft, those nearest to the error first. */
export function allSuspects(draft: Draft, statement: ts.Node, position: number): ts.Node[] {
  return [
    ...new Set([...groupsEditing(draft, statement.getSourceFile(), position), ...draft.sites]),
  ];
}

function groupsEditing(draft: Draft, node: ts.Node, position: number): ts.Node[] {
  const start = node.getStart();
  const distance = (edit: ts.TextRange): number =>
    Math.max(edit.pos - position, position - edit.end, 0);
  return (draft.edits.get(node.getSourceFile().fileName) ?? [])
    .filter((edit) => edit.start <= node.end && start <= edit.end)
    .map(({ start: pos, end, site }) => ({ pos, end, site }))
    .sort((a, b) => distance(a) - distance(b) || a.end - a.pos - (b.end - b.pos))
    .flatMap(({ site }) => site ?? []);
}

function declarationsUsed(project: Project, statement: ts.Node): ts.Node[] {
  const found = new Set<ts.Node>();
  let frontier = [statement];
  for (let depth = 0; depth < TRACE_DEPTH; depth++) {
    const used = frontier.flatMap((node) => declarationsNamedIn(project, node));
    frontier = [...new Set(used)].filter((each) => !found.has(each));
    for (const declaration of frontier) found.add(declaration);
    frontier = frontier.filter((each) => ts.isVariableDeclaration(each) && !each.type);
  }
  return [...found];
}

function declarationsNamedIn(project: Project, root: ts.Node): ts.Node[] {
  const sema = project.semanticsOf(root);
  const found: ts.Node[] = [];
  syntax.walk(root, (node) => {
    const symbol = ts.isMemberName(node) ? sema.symbolOf(node) : undefined;
    found.push(...(sema.resolveAlias(symbol)?.declarations ?? []));
    return !ts.isBlock(node) && !ts.isSourceFile(node);
  });
  const isWide = (each: ts.Node): boolean =>
    ts.isClassLike(each) || ts.isSourceFile(each) || ts.isModuleDeclaration(each);
  return found.filter((each) => !isWide(each) && project.fileOf(each));
}
