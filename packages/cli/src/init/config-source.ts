import { syntax, ts } from '@turnout/analysis';
import { firstFree } from '@turnout/analysis/edit/fresh-names';
import { identifiersNamed, namesInFile } from '@turnout/analysis/references/names';
import { CliError } from '../errors.js';

/** The text of a flat config, and what `init` needs to know of its shape. */
export class ConfigSource {
  readonly tree: ts.SourceFile;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    this.tree = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);

    this.#requireValidSyntax();
  }

  /** Whether it has `import` statements or an `export default`, as opposed to `require`. */
  get importsByStatement(): boolean {
    return this.tree.statements.some(
      (statement) => ts.isImportDeclaration(statement) || exportsDefault(statement),
    );
  }

  get isCommonJS(): boolean {
    return this.name.endsWith('.cts') || !this.tree.statements.some(exportsDefault);
  }

  /** The expression that it exports, if it is written in this file. */
  get exported(): ts.Expression | undefined {
    return this.tree.statements.map(exportedBy).findLast((expression) => expression);
  }

  find<Node extends ts.Node>(test: (node: ts.Node) => node is Node): Node[] {
    return syntax.findAll(this.tree, test);
  }

  /** The top-level name under which it has the whole of a module, or its default export. */
  nameOf(module: string): string | undefined {
    const literals = this.find(ts.isStringLiteral).filter(({ text }) => text === module);
    return literals.map(({ parent }) => bindingOf(parent)).find((name) => name !== undefined);
  }

  /** The module from which it imports or requires a name. */
  moduleOf(name: string): string | undefined {
    const statement = this.tree.statements.find(
      (each) =>
        (ts.isImportDeclaration(each) || ts.isVariableStatement(each)) &&
        identifiersNamed(name, each).some(syntax.isOwnName),
    );
    return statement && syntax.findAll(statement, ts.isStringLiteral)[0]?.text;
  }

  mentions(name: string): number {
    return namesInFile(this.tree).get(name)?.length ?? 0;
  }

  unusedName(wanted: string): string {
    return firstFree([wanted], (name) => this.mentions(name) === 0);
  }

  /** Sees through parentheses, assertions and top-level variables to what `expression` is made by. */
  origin(whole: ts.Expression, followed: readonly string[] = []): ts.Expression {
    const expression = syntax.skipWrappers(whole);
    if (!ts.isIdentifier(expression)) return expression;
    const name = expression.text;
    const initializer = this.tree.statements
      .flatMap((each) => (ts.isVariableStatement(each) ? each.declarationList.declarations : []))
      .find((declaration) => declaration.name.getText() === name)?.initializer;
    const isReassigned = identifiersNamed(name, this.tree)
      .filter(syntax.isUse)
      .some(syntax.isWritten);
    return initializer && !isReassigned && !followed.includes(name)
      ? this.origin(initializer, [...followed, name])
      : expression;
  }

  #requireValidSyntax(): void {
    const { diagnostics = [] } = ts.transpileModule(this.text, {
      fileName: this.name,
      reportDiagnostics: true,
    });
    const error = diagnostics.find(({ file }) => file);
    if (!error) return;
    const { line } = this.tree.getLineAndCharacterOfPosition(error.start ?? 0);
    const cause = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    throw new CliError(`${this.name}:${line + 1} does not parse: ${cause}`);
  }
}

function exportsDefault(statement: ts.Statement): boolean {
  return ts.isExportAssignment(statement)
    ? !statement.isExportEquals
    : defaultSpecifier(statement) !== undefined;
}

function defaultSpecifier(statement: ts.Statement): ts.ExportSpecifier | undefined {
  const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
  return clause && ts.isNamedExports(clause)
    ? clause.elements.find(({ name }) => name.text === 'default')
    : undefined;
}

function exportedBy(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isExportAssignment(statement)) return statement.expression;
  if (ts.isExportDeclaration(statement)) {
    return statement.moduleSpecifier ? undefined : defaultSpecifier(statement)?.propertyName;
  }
  const isExport =
    syntax.isAssignment(statement) && statement.expression.left.getText() === 'module.exports';
  return isExport ? statement.expression.right : undefined;
}

/** `user` is what holds a module's name: an import, or a call of `require`. */
function bindingOf(user: ts.Node): string | undefined {
  if (ts.isImportDeclaration(user)) {
    const clause = user.importClause;
    return clause && !ts.isTypeOnlyImportDeclaration(clause) ? clause.name?.text : undefined;
  }
  const { parent } = user;
  if (ts.isImportEqualsDeclaration(parent)) return parent.name.text;
  const isTopLevelVariable =
    syntax.isRequire(user) &&
    ts.isVariableDeclaration(parent) &&
    ts.isSourceFile(parent.parent.parent.parent);
  return isTopLevelVariable && ts.isIdentifier(parent.name) ? parent.name.text : undefined;
}
