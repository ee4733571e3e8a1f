import { type Semantics, syntax, ts } from '../prelude.js';
import { referencesTo } from '../references/variables.js';

/**
 * For `map.get(key)`, every value that the Map is given. Undefined unless it starts from literals and no
 * other code can get at it: it is a private field, or a variable that is not exported.
 */
export function valuesInMap(call: syntax.Call, sema: Semantics): ts.Expression[] | undefined {
  const map = syntax.methodCall(call, 'get')?.receiver;
  const declaration = map && sema.declarationOf(map);
  if (!declaration || !(ts.isPropertyDeclaration(declaration) || syntax.isVariable(declaration)))
    return undefined;
  const made = declaration.initializer;
  const isMap = !!made && ts.isNewExpression(made) && /^(Weak)?Map$/.test(syntax.calleeName(made));
  const first = isMap ? valuesListedIn(made.arguments?.[0]) : undefined;
  const uses = first ? usesOfMap(declaration, sema) : undefined;
  const isInView = (use: ts.Node): boolean => {
    const step = syntax.methodCallOn(use);
    // `set` gives the Map back.
    if (step?.name === 'set') return !syntax.memberOn(use.parent.parent);
    return /^(get|has|delete|clear|size|keys|values|entries)$/.test(
      syntax.memberOn(use)?.key.text ?? '',
    );
  };
  if (!first || !uses?.every(isInView)) return undefined;
  const later = uses.flatMap((use) => {
    const step = syntax.methodCallOn(use);
    return step?.name === 'set' ? step.arguments.slice(1) : [];
  });
  return [...first, ...later];
}

function valuesListedIn(entries: ts.Expression | undefined): ts.Expression[] | undefined {
  if (!entries) return [];
  const pairs = ts.isArrayLiteralExpression(entries) ? [...entries.elements] : undefined;
  return pairs?.every(ts.isArrayLiteralExpression)
    ? pairs.flatMap(({ elements }) => elements.slice(1))
    : undefined;
}

function usesOfMap(
  declaration: ts.PropertyDeclaration | syntax.Variable,
  sema: Semantics,
): ts.Node[] | undefined {
  if (ts.isPropertyDeclaration(declaration)) {
    if (!syntax.isPrivateMember(declaration)) return undefined;
    const name = declaration.name.getText();
    const isUse = (node: ts.Node): node is ts.Node =>
      ts.isBindingElement(node)
        ? (node.propertyName ?? node.name).getText() === name
        : syntax.asMember(node)?.key.text === name;
    return syntax.findAll(declaration.parent, isUse);
  }
  const isShared =
    !ts.isVariableDeclaration(declaration) ||
    syntax.hasModifier(declaration, ts.ModifierFlags.Export);
  return isShared ? undefined : referencesTo(declaration, sema);
}
