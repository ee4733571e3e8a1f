import { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { memoize } from '../engine/memoize.js';
import { variableOf } from '../syntax/effects.js';
import { walk } from '../syntax/walk.js';
import { type Holder, valuesOf } from './holders.js';

export type Mention = ts.MemberName | ts.StringLiteralLike;

/** Calls that load or replace the module that their first argument names. */
const MODULE_CALL =
  /^(require|(import|require)(Actual|Mock)|mock|doMock|setMock|unstable_mockModule|createMockFromModule|module|proxyquire|esmock|rewire|replaceEsm|glob|context)$/;

/** Every name in the project by its text, so that the checker is asked only about a few. */
export class Mentions {
  /** What names a module: in an import, an export, `require`, `import()` or a mock. */
  readonly specifiers: ts.Expression[] = [];
  private readonly byText = new Map<string, Mention[]>();

  constructor(private readonly project: Project) {
    for (const { source } of project.files) walk(source, (node) => this.index(node));
  }

  named(text: string): readonly Mention[] {
    return this.byText.get(text) ?? [];
  }

  /** The declarations that a mention stands for; none where the checker cannot tell. */
  readonly resolve = memoize((mention: Mention): readonly Holder[] => {
    const checker = this.project.checkerOf(mention);
    return valuesOf(symbolOf(mention, checker), checker);
  });

  /** The mentions of `text` that stand for `holder`. */
  of(holder: Holder, text: string): readonly Mention[] {
    return this.byHolder(text).get(holder) ?? [];
  }

  private readonly byHolder = memoize((text: string) => {
    const found = new Map<Holder, Mention[]>();
    for (const mention of this.named(text)) {
      for (const holder of this.resolve(mention)) append(found, holder, mention);
    }
    return found;
  });

  private index(node: ts.Node): void {
    if (ts.isMemberName(node)) {
      append(this.byText, node.text, node);
      if (ts.isImportClause(node.parent)) append(this.byText, 'default', node);
    } else if (ts.isStringLiteralLike(node)) {
      if (isKey(node)) append(this.byText, node.text, node);
      else if (isStaticSpecifier(node)) this.specifiers.push(node);
    } else if (ts.isCallExpression(node) && node.arguments[0] && takesModule(node)) {
      this.specifiers.push(node.arguments[0]);
    }
  }
}

/** The last name in what a call calls: `mock` for `vi.mock(…)`. */
export function calleeName({ expression }: ts.CallExpression | ts.NewExpression): string {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  if (expression.kind === ts.SyntaxKind.ImportKeyword) return 'import';
  return ts.isIdentifier(expression) ? expression.text : '';
}

/** The type of the object from which a mention reads a property, if it reads one. */
export function receiverOf(mention: Mention, checker: ts.TypeChecker): ts.Type | undefined {
  const { parent } = mention;
  const typeOf = (node: ts.Node): ts.Type => checker.getTypeAtLocation(node).getNonNullableType();
  if (ts.isPropertyAccessExpression(parent) && parent.name === mention) {
    return typeOf(parent.expression);
  }
  if (ts.isElementAccessExpression(parent) && ts.isStringLiteralLike(mention)) {
    return typeOf(parent.expression);
  }
  if (ts.isLiteralTypeNode(parent) && ts.isIndexedAccessTypeNode(parent.parent)) {
    return typeOf(parent.parent.objectType);
  }
  const isBound = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === mention;
  return isBound && ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken
    ? typeOf(parent.parent)
    : undefined;
}

function symbolOf(mention: Mention, checker: ts.TypeChecker): ts.Symbol | undefined {
  const { parent } = mention;
  if (ts.isObjectLiteralElement(parent) && parent.name === mention && isAssignedTo(parent.parent)) {
    return ts.isIdentifier(mention)
      ? checker.getPropertySymbolOfDestructuringAssignment(mention)
      : undefined;
  }
  if (ts.isIdentifier(mention) && ts.isShorthandPropertyAssignment(parent)) {
    return variableOf(mention, checker);
  }
  const receiver = ts.isPropertyAccessExpression(parent) ? undefined : receiverOf(mention, checker);
  return receiver
    ? checker.getApparentType(receiver).getProperty(mention.text)
    : checker.getSymbolAtLocation(mention);
}

/** Whether an object literal is really a pattern, as in `({ parse } = parser)`. */
function isAssignedTo(literal: ts.Node): boolean {
  const { parent } = literal;
  if (ts.isPropertyAssignment(parent)) return isAssignedTo(parent.parent);
  if (ts.isArrayLiteralExpression(parent)) return isAssignedTo(parent);
  if (ts.isForOfStatement(parent)) return parent.initializer === literal;
  return ts.isBinaryExpression(parent) && parent.left === literal;
}

function isKey(literal: ts.StringLiteralLike): boolean {
  const { parent } = literal;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === literal;
  if (ts.isLiteralTypeNode(parent)) return ts.isIndexedAccessTypeNode(parent.parent);
  if (ts.isBindingElement(parent)) return parent.propertyName === literal;
  if (ts.isObjectLiteralElement(parent)) return parent.name === literal;
  return ts.isImportOrExportSpecifier(parent);
}

function isStaticSpecifier({ parent }: ts.Node): boolean {
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent)
  );
}

function takesModule(call: ts.CallExpression): boolean {
  return call.expression.kind === ts.SyntaxKind.ImportKeyword || MODULE_CALL.test(calleeName(call));
}

function append<K>(lists: Map<K, Mention[]>, key: K, mention: Mention): void {
  const list = lists.get(key);
  if (list) list.push(mention);
  else lists.set(key, [mention]);
}
