import { hostHas } from '../hosts/registry.js';
import { type Semantics, ts } from '../prelude.js';
import { returnTypesOf } from './shapes.js';

/**
 * Do those who call this member through its contract throw away what it returns? They do when its
 * interfaces and base classes all say `void`, and when a host calls it by name. A class that fits
 * an interface without naming it is missed.
 */
export function isCalledForEffect(
  { name, parent }: ts.ClassElement | ts.ObjectLiteralElement,
  sema: Semantics,
): boolean {
  if (!name) return false;
  if (hostHas('lifecycleMethod', name.getText())) return true;
  if (!ts.isClassLike(parent) || !('text' in name)) return false;
  const promised = (parent.heritageClauses ?? [])
    .flatMap(({ types }) => types)
    .flatMap((contract) => sema.typeOf(contract).getProperty(name.text) ?? [])
    .flatMap((member) => returnTypesOf(sema.typeOfSymbol(member)));
  return promised.length > 0 && promised.every(({ flags }) => flags & ts.TypeFlags.Void);
}
