import { ts } from '@turnout/analysis';
import { asArgument } from '@turnout/analysis/edit/fragments';
import type { Group } from '@turnout/analysis/edit/group';
import { keep } from '@turnout/analysis/edit/parts';
import type { Line, Swap } from '@turnout/analysis/edit/printer';
import { canComplete } from '@turnout/analysis/flow/completion';
import { type HandedOut, statementOfForward } from '../declarations.js';
import type { TrySite } from '../site.js';
import { closureValues, type Split } from '../split.js';

/** What makes the try block the body of a closure that returns the right value. */
export interface Changes {
  readonly swaps: readonly Swap[];
  /** Declarations from above the `try`, to be added at the start. */
  readonly prelude?: readonly ts.Node[];
  /** For a `return` to be added at the end. */
  readonly finalValue?: string;
}

export function changesOf(group: Group, site: TrySite, split: Split): Changes {
  const { work, value, delivery } = split;
  switch (delivery.kind) {
    case 'nothing':
      return { swaps: delivery.continues.map((jump) => swapStart(jump, 'continue', ['return'])) };
    case 'hand-out': {
      const moved = delivery.variables.filter(({ assignment }) => !assignment);
      return {
        swaps: delivery.variables.flatMap(declareInside).sort((a, b) => a.start - b.start),
        prelude: [...new Set(moved.map(({ variable }) => statementOfForward(variable)))],
        finalValue: patternOf(delivery.variables),
      };
    }
    case 'maybe-return': {
      const some = group.importName('some', site.statement);
      const none = group.importName('none', site.statement);
      const swaps = [
        ...closureValues(site, split).flatMap((each) => wrap(`${some}(`, each, ')')),
        ...delivery.continues.map((jump) => swapStart(jump, 'continue', [`return ${none}`])),
      ];
      return {
        swaps: swaps.sort((a, b) => a.start - b.start),
        finalValue: canComplete(site.body) ? none : undefined,
      };
    }
    case 'boxed-return': {
      const { key } = delivery;
      const box = (each: ts.Expression): Swap[] =>
        wrap(ts.isIdentifier(each) && each.text === key ? '{ ' : `{ ${key}: `, each, ' }');
      return { swaps: closureValues(site, split).flatMap(box) };
    }
    case 'share':
      return { swaps: [], finalValue: delivery.pattern };
    default: {
      const last = work.at(-1);
      return {
        swaps: value && last && value.parent !== last ? returnInstead(last, value) : [],
        finalValue:
          delivery.kind === 'return' ? delivery.fallsInto?.expression?.getText() : undefined,
      };
    }
  }
}

/** `a`, or `{ a, b }`. */
export function patternOf(variables: readonly HandedOut[]): string {
  const names = variables.map(({ variable }) => variable.name.text).join(', ');
  return variables.length > 1 ? `{ ${names} }` : names;
}

function declareInside({ variable: { name, type }, assignment }: HandedOut): Swap[] {
  if (!assignment) return [];
  const annotation = type ? [': ', keep(type)] : [];
  return [swapStart(assignment, name.getText(), [`const ${name.text}`, ...annotation])];
}

function wrap(before: string, value: ts.Expression, after: string): Swap[] {
  const start = value.getStart();
  const space = start === value.pos ? ' ' : '';
  const [open, close] = asArgument(value).length > 1 ? ['(', ')'] : ['', ''];
  return [
    { start, end: start, parts: [space + before + open] },
    { start: value.end, end: value.end, parts: [close + after] },
  ];
}

/** All that precedes the value goes, since a line break after `return` would end the statement. */
function returnInstead(statement: ts.Statement, value: ts.Expression): Swap[] {
  return [
    { start: statement.getStart(), end: value.getStart(), parts: ['return '] },
    { start: value.end, end: statement.end, parts: statement.getText().endsWith(';') ? [';'] : [] },
  ];
}

function swapStart(node: ts.Node, text: string, parts: Line): Swap {
  return { start: node.getStart(), end: node.getStart() + text.length, parts };
}
