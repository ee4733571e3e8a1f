import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { directCallsOf } from '../references/origins.js';
import { referencesTo } from '../references/variables.js';
import { isUntyped } from '../types/shapes.js';

/** The exports that are read from what an `import()` or a `require()` gives; undefined if it may be any. */
export function exportsReadFrom(load: ts.Node, codebase: Codebase): string[] | undefined {
  const names = new Set<string>();
  const values = new Set([load]);
  const read = (key: ts.Node): boolean =>
    (ts.isMemberName(key) || ts.isStringLiteralLike(key)) && !!names.add(key.text);
  const follow = (next: readonly ts.Node[] | undefined): boolean => {
    for (const each of next ?? []) values.add(each);
    return next !== undefined;
  };
  const bind = (holder: ts.VariableDeclaration | ts.ParameterDeclaration): boolean => {
    if (syntax.hasModifier(holder, ts.ModifierFlags.Export)) return false;
    if (syntax.isVariable(holder)) {
      return follow(
        referencesTo(holder, codebase.semanticsOf(holder), (use) => !syntax.isWritten(use)),
      );
    }
    const { name } = holder;
    return (
      ts.isObjectBindingPattern(name) &&
      name.elements.every((each) => !each.dotDotDotToken && read(each.propertyName ?? each.name))
    );
  };

  const isFollowed = (value: ts.Expression): boolean => {
    const { parent } = value;
    if (syntax.isDiscarded(value) || syntax.isCondition(value) || syntax.equalityAround(value))
      return true;
    if (ts.isTypeOfExpression(parent)) return true;
    if (
      ts.isAwaitExpression(parent) ||
      ts.isConditionalExpression(parent) ||
      syntax.isChoice(parent)
    )
      return follow([parent]);
    if (ts.isVariableDeclaration(parent)) return bind(parent);
    const returner = syntax.functionReturning(value);
    if (returner) return follow(directCallsOf(returner, codebase));
    const step = syntax.methodCallOn(value);
    if (step?.name === 'catch' || step?.name === 'finally') return follow([step.call]);
    if (step?.name === 'then') {
      const callback = syntax.callbackOfThen(value);
      return !!callback && callback.parameters.slice(0, 1).every(bind);
    }
    const member = syntax.memberOn(value);
    return !!member && read(member.key);
  };
  /** Where it is lost from sight, it still has a type. */
  const isTyped = (value: ts.Expression): boolean => {
    const sema = codebase.semanticsOf(value);
    const own = sema.awaited(sema.typeOf(value));
    const expected = sema.contextualTypeOf(value);
    const type = (expected ? sema.awaited(expected) : own).getNonNullableType();
    const isClosed =
      expected && !isUntyped(type) && !type.getStringIndexType() && type.getProperties().length > 0;
    for (const { name } of isClosed ? type.getProperties() : []) names.add(name);
    return !!isClosed && !!type.getSymbol()?.declarations?.some((each) => codebase.fileOf(each));
  };

  for (const each of values) {
    const value = syntax.withWrappers(each) as ts.Expression;
    if (!isFollowed(value) && !isTyped(value)) return undefined;
  }
  return [...names];
}
