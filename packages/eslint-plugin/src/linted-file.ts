import { type Semantics, syntax, type ts } from '@turnout/analysis';
import type { CodeFile } from '@turnout/analysis/references/codebase';
import { variableAt } from '@turnout/analysis/references/variables';
import type { ResultDescription } from '@turnout/analysis/types/results';

/** The file being linted, with short ways to ask the commonest questions about its nodes. */
export class LintedFile implements CodeFile {
  readonly path: string;
  readonly program: ts.Program;

  constructor(
    readonly source: ts.SourceFile,
    readonly sema: Semantics,
    readonly isTest: () => boolean,
    private readonly templateStart = Infinity,
  ) {
    this.path = source.fileName;
    this.program = sema.program;
  }

  /** Is this part of the code that stands for a component's template? */
  isInTemplate(node: ts.Node): boolean {
    return node.end > this.templateStart && node.getStart(this.source) >= this.templateStart;
  }

  lineAt(position: number): number {
    return syntax.locationAt(this.source, position).line;
  }

  typeOf(node: ts.Node): ts.Type {
    return this.sema.quickTypeOf(syntax.skipPlainParentheses(node as ts.Expression));
  }

  describe(node: ts.Node): ResultDescription | undefined {
    return this.sema.describeValue(syntax.skipPlainParentheses(node as ts.Expression));
  }

  /** The variable that a name declares, reads or writes. */
  variableOf(node: ts.Node): syntax.Variable | undefined {
    return variableAt(syntax.skipParentheses(node as ts.Expression), this.sema);
  }
}
