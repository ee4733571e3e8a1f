import { type syntax, ts } from '../prelude.js';
import { kindOfModule } from './editable-module.js';
import { scriptsIn, withoutMarkup } from './scripts.js';
import { type SvelteNode, writeSvelte } from './svelte.js';
import { type VueProgram, writeVue } from './vue.js';

/** A whole component as one TypeScript module: its scripts where they stand, then its template. */
export interface CheckedModule {
  readonly text: string;
  readonly kind: ts.ScriptKind;
  /** Where the code for the template starts. */
  readonly templateStart: number;
  /** Where a stretch of the module is in the component; undefined for code that was made up. */
  originOf(range: syntax.Range): syntax.Range | undefined;
}

/** `program` is what vue-eslint-parser or svelte-eslint-parser has made of the component. */
export function checkedModule(path: string, component: string, program: object): CheckedModule {
  const blanked = withoutMarkup(component, ' ');
  const kind = kindOfModule('', component);
  const scripts = ts.createSourceFile(path, blanked, ts.ScriptTarget.Latest, true, kind);
  const { text, copies } = path.endsWith('.vue')
    ? writeVue(component, scripts, program as VueProgram)
    : writeSvelte(component, scripts, program as SvelteNode);
  const inPlace = scriptsIn(component).map(({ start, end }) => ({
    from: start,
    to: start,
    length: end - start,
  }));
  return {
    text,
    kind,
    templateStart: component.length,
    originOf({ start, end }) {
      const copy = [...inPlace, ...copies].find(
        ({ to, length }) => to <= start && end <= to + length,
      );
      if (copy) return { start: start - copy.to + copy.from, end: end - copy.to + copy.from };
      // A node may take in the parentheses and the `await` that were written around a copy.
      const inside = copies.find(
        ({ to, length }) => start <= to && to + length <= end && end - start - length < 10,
      );
      return inside && { start: inside.from, end: inside.from + inside.length };
    },
  };
}
