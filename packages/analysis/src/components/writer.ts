/** The little that the two parsers' nodes have in common. Each translator knows its own kinds. */
export interface TemplateNode {
  readonly type: string;
  readonly range: readonly [number, number];
}

/** A stretch of the component, and where in the module its copy starts. */
export interface Copy {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** The function by which the module puts a value on the page as text. */
export const SHOW = '$$show';

/** Those by which it gives an element a table of listeners, or of attributes with listeners among them. */
export const LISTENERS = '$$listeners';
export const ATTRIBUTES = '$$attributes';

/** Its name for the options that a Vue script exports. */
export const SELF = '$$self';

/** The attributes of an element that take a listener. */
export const LISTENER_ATTRIBUTE = /^on/;

const HELPERS = `
type $$Listener = ((...values: any[]) => void) | null | undefined;
declare function ${SHOW}(value: unknown): void;
declare function $$use(...values: unknown[]): void;
declare function $$listen(handler: $$Listener): void;
declare function ${LISTENERS}(table: { [event: string]: $$Listener | $$Listener[] }): void;
declare function ${ATTRIBUTES}(table: { [name: \`on\${string}\`]: $$Listener }): void;
declare function $$each<T>(items: T): { item: NonNullable<T> extends Iterable<infer Item> ? Item : NonNullable<T>[keyof NonNullable<T>] };
declare const $$any: any;
export {};
`;

/** Writes a template as statements after the scripts, and notes where each expression came from. */
export class ModuleWriter {
  readonly copies: Copy[] = [];
  #text: string;

  constructor(
    readonly component: string,
    scripts: string,
    /** Turns an expression's text into code of the same length. */
    private readonly decode: (text: string) => string = String,
  ) {
    this.#text = `${scripts}\n;${HELPERS}`;
  }

  get text(): string {
    return this.#text;
  }

  write(...parts: readonly (string | TemplateNode)[]): void {
    for (const part of parts) {
      if (typeof part === 'string') {
        this.#text += part;
        continue;
      }
      const [from, end] = part.range;
      this.copies.push({ from, to: this.#text.length, length: end - from });
      this.#text += this.decode(this.component.slice(from, end));
    }
  }

  call(helper: string, argument: TemplateNode): void {
    this.write(`${helper}((`, argument, '));\n');
  }

  /** A member, unlike a call, is not taken for a Result that the template has just made. */
  item(pattern: TemplateNode, items: TemplateNode): void {
    this.write('{ const $$items = $$each((', items, '));\n{ const ', pattern, ' = $$items.item;\n');
  }

  untyped(pattern: TemplateNode): void {
    this.write('const ', pattern, ' = $$any;\n');
  }
}
