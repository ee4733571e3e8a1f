import { ts } from '@turnout/analysis';
import { walk } from '../syntax/walk.js';

/** Points of style that matter only where a codemod writes whole statements. */
export interface Habits {
  /** Every `if` has braces. */
  readonly alwaysBraces: boolean;
  /** An arrow with one parameter has no brackets around it. */
  readonly bareParameter: boolean;
}

/** A file with fewer `if` statements than this shows no habit. */
const ENOUGH_IFS = 3;

const known = new WeakMap<ts.SourceFile, Habits>();

export function habitsOf(source: ts.SourceFile): Habits {
  const habits = known.get(source) ?? observe(source);
  known.set(source, habits);
  return habits;
}

function observe(source: ts.SourceFile): Habits {
  const braced: boolean[] = [];
  const bare: boolean[] = [];
  walk(source, (node) => {
    if (ts.isIfStatement(node)) braced.push(ts.isBlock(node.thenStatement));
    const [only, another] = ts.isArrowFunction(node) && !node.type ? node.parameters : [];
    if (only && !another && !only.type && ts.isIdentifier(only.name)) {
      bare.push(source.text[only.pos - 1] !== '(');
    }
  });
  return {
    alwaysBraces: braced.length >= ENOUGH_IFS && braced.every(Boolean),
    bareParameter: bare.length > 0 && bare.every(Boolean),
  };
}
