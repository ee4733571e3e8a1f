import { type Semantics, syntax, ts } from '@turnout/analysis';
import { core } from '../api.js';
import { oldResultAt } from '../library.js';
import type { Translation } from './translation.js';

const HELPERS = ['InferOk', 'InferErr'] as const;

/**
 * `R extends Result<infer T, unknown> ? T : never` tests each variant of `R` on its own. Turnout's
 * Err has no value type to infer, so `T` would come out as `unknown`. Says whether `test` is such a type.
 */
export function fitInference(translation: Translation, test: ts.Node): boolean {
  if (!ts.isConditionalTypeNode(test)) return false;
  const { sema } = translation.file;
  const { checkType, extendsType, trueType } = test;
  if (!ts.isTypeReferenceNode(extendsType) || !isTypeParameter(checkType, sema)) return false;
  const used = new Set(syntax.findAll(trueType, ts.isIdentifier).map(({ text }) => text));
  const inferred = syntax
    .findAll(extendsType, ts.isInferTypeNode)
    .find(({ typeParameter }) => used.has(typeParameter.name.text));
  const pattern = inferred && oldResultAt(sema.typeOf(extendsType), sema);
  if (!inferred || pattern?.kind !== 'result' || pattern.variant || pattern.mixed) return false;

  // Picking one side works variant by variant. Anything else needs to see the Result whole.
  const isPicked =
    inferred.getText() === `infer ${trueType.getText()}` && !syntax.isInJavaScript(test);
  const side = [pattern.valueTypes, pattern.errorTypes].findIndex((types) =>
    types.includes(sema.typeOf(inferred)),
  );
  const helper = isPicked ? HELPERS[side] : undefined;
  translation.edit((writer) => {
    if (helper) {
      writer.group.replace(inferred, 'unknown');
      writer.group.replace(trueType, `${writer.name(core(helper), test)}<${checkType.getText()}>`);
    } else {
      for (const each of [checkType, extendsType]) writer.group.wrap(each, '[', ']');
    }
  });
  return true;
}

function isTypeParameter(type: ts.TypeNode, sema: Semantics): boolean {
  const symbol = ts.isTypeReferenceNode(type) && sema.symbolOf(type.typeName);
  return symbol ? (symbol.flags & ts.SymbolFlags.TypeParameter) !== 0 : false;
}
