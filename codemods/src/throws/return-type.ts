import { syntax } from '@turnout/analysis';
import { addReturnType } from '@turnout/analysis/edit/fragments';
import type { Group } from '@turnout/analysis/edit/group';
import { indentationOf, span } from '@turnout/analysis/edit/parts';
import { promisedByAlias } from '@turnout/analysis/edit/promise-aliases';
import { type TypeText, TypeWriter } from '@turnout/analysis/edit/type-text';
import type { Project } from '../engine/codemod.js';
import type { Candidate } from './candidates.js';

/** An inferred type longer than this stays inferred. */
const LONGEST_VALUE = 50;

/** Makes `T` into `Result<T, E>`, and writes it out where `T` was inferred and is short. */
export function rewriteReturnType(
  group: Group,
  candidate: Candidate,
  errors: readonly TypeText[],
  project: Project,
): void {
  const { fn, file, valueType } = candidate;
  const declared = syntax.declaredReturnType(fn);
  const inferred =
    declared || syntax.isInJavaScript(fn)
      ? undefined
      : new TypeWriter(project, file.sema, fn).write(valueType);
  if (!declared && !(inferred && inferred.key.length <= LONGEST_VALUE)) return;

  const opening = `${group.importName('Result', fn, { typeOnly: true })}<`;
  const closing = `, ${errors.map((error) => error.print(group)).join(' | ') || 'never'}>`;
  if (!declared) {
    const result = opening + inferred?.print(group) + closing;
    const type = syntax.isAsync(fn) ? `Promise<${result}>` : result;
    addReturnType(group, fn, type);
    return fitParameters(group, candidate, `: ${type}`.length);
  }
  const value = syntax.isAsync(fn) ? syntax.promisedTypeNode(declared) : declared;
  const aliased = value ? undefined : promisedByAlias(declared, project);
  if (value) group.wrap(value, opening, closing);
  else if (aliased) group.replace(declared, `Promise<${opening}${aliased.print(group)}${closing}>`);
  else group.wrap(declared, `Promise<${opening}Awaited<`, `>${closing}>`);
  if (!syntax.isInJavaScript(fn)) fitParameters(group, candidate, opening.length + closing.length);
}

/** Puts each parameter on a line of its own when the signature outgrows its line. */
function fitParameters(group: Group, { fn, body, file }: Candidate, growth: number): void {
  const { source, style } = file;
  const { parameters } = fn;
  const close = syntax.closingParenthesisOf(fn);
  const start = source.getLineAndCharacterOfPosition(parameters.pos);
  const end = source.getLineAndCharacterOfPosition(body.getStart() + 1);
  const outgrows =
    start.line === end.line && end.character <= style.width && end.character + growth > style.width;
  const last = parameters.at(-1);
  if (!outgrows || !close || !last || /\/[/*]/.test(source.text.slice(parameters.pos, close.end)))
    return;

  const indent = indentationOf(span(fn, parameters.pos));
  for (const parameter of parameters) {
    group.replace(span(fn, parameter.pos, parameter.getStart()), `\n${indent}${style.indent}`);
  }
  const comma = style.trailingComma && !last.dotDotDotToken ? ',' : '';
  group.replace(span(fn, last.end, close.getStart()), `${comma}\n${indent}`);
}
