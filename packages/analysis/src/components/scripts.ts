import { syntax, ts } from '../prelude.js';

/** The code of one `<script>` of a component. */
export interface Script extends syntax.Range {
  readonly attributes: string;
}

const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*`;
const BLOCK = new RegExp(
  [
    String.raw`<!--[^]*?-->`,
    String.raw`<svelte:head[\s>][^]*?</svelte:head>`,
    String.raw`^<template[\s>](?:.*</template>[ \t]*$|[^]*?^</template>)`,
    String.raw`<script(?=[\s>])(${ATTRIBUTES})(?<!/)>([^]*?)</script\s*>`,
  ].join('|'),
  'dgm',
);

/** A component's own scripts. One in a comment, a template or the page's head is markup. */
export function scriptsIn(component: string): Script[] {
  return [...component.matchAll(BLOCK)].flatMap(({ 1: attributes = '', indices }) => {
    const [start, end] = indices?.[2] ?? [];
    const isData = /\btype=["']?[\w/+]*json/.test(attributes);
    return start === undefined || end === undefined || isData ? [] : { start, end, attributes };
  });
}

export function scriptKindOf(component: string): ts.ScriptKind {
  const attributes = scriptsIn(component).map((script) => script.attributes);
  const language = /\blang=["']?(tsx|jsx|ts|typescript)\b/.exec(attributes.join(' '))?.[1];
  if (language === undefined) return ts.ScriptKind.JS;
  return language === 'jsx'
    ? ts.ScriptKind.JSX
    : language === 'tsx'
      ? ts.ScriptKind.TSX
      : ts.ScriptKind.TS;
}

/** The stretches before, between and after the scripts. */
export function markupOf(component: string): syntax.Range[] {
  const scripts = scriptsIn(component);
  return [...scripts, { start: component.length }].map(({ start }, index) => ({
    start: scripts[index - 1]?.end ?? 0,
    end: start,
  }));
}

export function markupTextOf(component: string): string {
  return markupOf(component)
    .map(({ start, end }) => component.slice(start, end))
    .join('\n');
}

/** The component with its markup blanked out, so that its scripts keep their lines and columns. */
export function withoutMarkup(component: string, blank: string): string {
  return markupOf(component).reduce(
    (text, { start, end }) =>
      text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, blank) + text.slice(end),
    component,
  );
}

/** The names of values that a module declares or imports at its top level. */
export function topLevelNames({ statements }: ts.SourceFile): string[] {
  const imported = statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause }) =>
      importClause ? syntax.findAll(importClause, ts.isIdentifier) : [],
    )
    .filter((name) => syntax.isOwnName(name) && !ts.isTypeOnlyImportDeclaration(name.parent));
  const values = statements.filter(
    (each) => !ts.isTypeAliasDeclaration(each) && !ts.isInterfaceDeclaration(each),
  );
  return [...new Set([...imported.map(({ text }) => text), ...syntax.namesDeclaredBy(values)])];
}

/** Those of the names that some text spells, also as Svelte's `$store`. */
export function namesSpelledIn(text: string, names: readonly string[]): string[] {
  const words = new Set(text.match(/[\p{ID_Continue}$]+/gu));
  return names.filter((name) => words.has(name) || words.has(`$${name}`));
}
