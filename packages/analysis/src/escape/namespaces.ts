import { hostHas } from '../hosts/registry.js';
import { spiedName } from '../hosts/test-code.js';
import { syntax, ts } from '../prelude.js';
import { valueAround } from '../references/calls.js';
import { because, type Codebase } from '../references/codebase.js';
import { mentionsIn } from '../references/mentions.js';
import { usesOf } from '../references/variables.js';
import type { EscapeSet } from './escape-set.js';

const ESCAPES = 'its module object escapes';

/** Follows each module and namespace object, to see that it is only ever asked for named members. */
export class NamespaceEscapes {
  private readonly names = new Set<string>();

  constructor(
    private readonly codebase: Codebase,
    private readonly escaped: EscapeSet,
    private readonly mocked: EscapeSet,
  ) {}

  watchImport(specifier: ts.StringLiteralLike, target: ts.SourceFile): void {
    const { parent } = specifier;
    if (ts.isCallExpression(parent)) {
      const isNative = /^(import|require)$/.test(syntax.calleeName(parent));
      const isTyped = isNative && !(this.typeOf(parent).flags & ts.TypeFlags.Any);
      if (isTyped) return this.follow(parent, syntax.calleeName(parent) === 'import');
      // A test runner's loader gives the real module to a mock's factory, or to the test itself.
      const set = ts.findAncestor(parent, isModuleMock) ? this.mocked : this.escaped;
      return set.markModule(target, () => because(ESCAPES, parent, this.codebase));
    }
    for (const name of namespacesBoundBy(parent)) this.watchName(name.text);
    // The default import of a CommonJS module is the whole of it.
    const whole = ts.isImportDeclaration(parent) && parent.importClause?.name;
    const isCommonJs = syntax.isInJavaScript(target) && /\bexports\b/.test(target.text);
    if (whole && isCommonJs) this.followBinding(whole, whole.parent as ts.Declaration);
  }

  /** `namespace Shapes {}` is an object too, and so is a module's own `exports`. */
  watchDeclarations(): void {
    const visit = (node: ts.Node): void => {
      if (ts.isModuleDeclaration(node) && ts.isIdentifier(node.name))
        this.watchName(node.name.text);
      if (ts.isModuleDeclaration(node) || ts.isModuleBlock(node)) ts.forEachChild(node, visit);
    };
    for (const { source } of this.codebase.files) ts.forEachChild(source, visit);
    for (const own of mentionsIn(this.codebase)
      .named('exports')
      .map(valueAround)
      .filter(syntax.isExportsObject)) {
      if (onlyDefinesExports(own)) continue;
      this.escaped.markModule(own.getSourceFile(), () => because(ESCAPES, own, this.codebase));
    }
    for (const { source } of this.codebase.files) this.watchOwnThis(source);
  }

  /** A CommonJS module is the `this` of its top level, and of each function that is called on it. */
  private watchOwnThis(source: ts.SourceFile): void {
    if (!syntax.isInJavaScript(source) || !/\bexports\b/.test(source.text)) return;
    for (const self of syntax.nodesOf(source)) {
      if (self.kind !== ts.SyntaxKind.ThisKeyword) continue;
      const owner = ts.findAncestor(
        self,
        (each) => ts.isClassLike(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
      );
      if (owner && !ts.isFunctionDeclaration(owner) && !ts.isFunctionExpression(owner)) continue;
      const name = syntax.memberOn(self as ts.Expression)?.key.text;
      const isExport =
        !owner ||
        (ts.isBinaryExpression(owner.parent) && syntax.isCommonJsExport(owner.parent.left));
      if (name === undefined && !isExport) continue;
      const reason = (): string => because(ESCAPES, self, this.codebase);
      this.escaped.markModule(source, reason, name === undefined ? undefined : [name]);
    }
  }

  private watchName(text: string): void {
    if (this.names.has(text)) return;
    this.names.add(text);
    for (const mention of mentionsIn(this.codebase).named(text)) {
      const { parent } = mention;
      if (
        !mentionsIn(this.codebase)
          .resolve(mention)
          .some((each) => this.isNamespace(each))
      )
        continue;
      const isLink =
        ts.isImportOrExportSpecifier(parent) ||
        ts.isImportClause(parent) ||
        ts.isImportEqualsDeclaration(parent);
      if (isLink) this.watchName(parent.name?.text ?? text);
      else if (ts.isBindingElement(parent)) this.followBinding(parent.name, parent);
      else if (ts.isShorthandPropertyAssignment(parent)) this.escape(mention);
      else if (!syntax.isOwnName(mention)) this.follow(valueAround(mention), false);
    }
  }

  private isNamespace(declaration: ts.Node): boolean {
    const isModule = ts.isSourceFile(declaration) || ts.isModuleDeclaration(declaration);
    return isModule && this.codebase.fileOf(declaration) !== undefined;
  }

  /** `value` is a module object, or a promise of one. */
  private follow(value: ts.Node, isPromise: boolean): void {
    const { parent } = value;
    if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return;
    if (ts.isParenthesizedExpression(parent)) return this.follow(parent, isPromise);
    if (ts.isAwaitExpression(parent)) return this.follow(parent, false);
    if (ts.isVariableDeclaration(parent) && !isPromise) {
      return this.followBinding(parent.name, parent);
    }
    if (isPromise) {
      const parameter = syntax.callbackOfThen(value)?.parameters[0];
      return parameter ? this.followBinding(parameter.name, parameter) : this.escape(value);
    }
    const isNamedAccess =
      ts.isPropertyAccessExpression(parent) ||
      ts.isQualifiedName(parent) ||
      (ts.isElementAccessExpression(parent) && ts.isStringLiteralLike(parent.argumentExpression));
    const isCalled = ts.isCallOrNewExpression(parent) && parent.expression === value;
    const isInType = ts.isTypeNode(parent) && !ts.isTypeQueryNode(parent);
    if (!isNamedAccess && !isCalled && !isInType) this.escape(value);
  }

  private followBinding(name: ts.BindingName, declaration: ts.Declaration): void {
    const isRetyped =
      syntax.statesType(declaration) || (ts.isParameter(declaration) && declaration.type);
    const escape = (): void => this.escape((declaration as ts.HasInitializer).initializer ?? name);
    if (
      isRetyped ||
      syntax.hasModifier(declaration, ts.ModifierFlags.Export) ||
      ts.isArrayBindingPattern(name)
    )
      return escape();
    if (ts.isObjectBindingPattern(name)) {
      const isDynamic = ({ dotDotDotToken, propertyName }: ts.BindingElement): boolean =>
        !!dotDotDotToken || (!!propertyName && ts.isComputedPropertyName(propertyName));
      return name.elements.some(isDynamic) ? escape() : undefined;
    }
    // The checker takes a required module's variable for an alias, so it is found by its symbol.
    const sema = this.codebase.semanticsOf(name);
    for (const use of usesOf(name, sema)) this.follow(use, false);
  }

  private escape(value: ts.Node): void {
    const sema = this.codebase.semanticsOf(value);
    const type = this.typeOf(value);
    const spied = spiedName(value);
    if (spied === undefined) {
      this.escaped.markReachable(type, sema, () => because(ESCAPES, value, this.codebase));
    } else {
      const reason = (): string => because('a test spies on it', value, this.codebase);
      this.mocked.mark(type.getProperty(spied), sema, reason);
    }
  }

  private typeOf(node: ts.Node): ts.Type {
    return this.codebase.semanticsOf(node).typeOf(node);
  }
}

/** Whether a module's use of its own `exports` is by name, or replaces or tests the whole. */
function onlyDefinesExports(own: ts.Node): boolean {
  const { parent } = own;
  return (
    ts.isPropertyAccessExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isIfStatement(parent) ||
    syntax.isOperation(parent, ts.SyntaxKind.AmpersandAmpersandToken) ||
    syntax.isWritten(own)
  );
}

/** The names that an import or an export gives to the whole module. */
function namespacesBoundBy(node: ts.Node): ts.ModuleExportName[] {
  if (ts.isExternalModuleReference(node)) return [node.parent.name];
  if (ts.isExportDeclaration(node)) {
    const clause = node.exportClause;
    return clause && ts.isNamespaceExport(clause) ? [clause.name] : [];
  }
  const bindings = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : undefined;
  return bindings && ts.isNamespaceImport(bindings) ? [bindings.name] : [];
}

function isModuleMock(node: ts.Node): boolean {
  return ts.isCallExpression(node) && hostHas('factoryMockCall', syntax.calleeName(node));
}
