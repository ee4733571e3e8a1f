import { hostHas } from '../hosts/registry.js';
import { type Semantics, ts } from '../prelude.js';
import { returnTypesOf } from './shapes.js';

/**
 * Do those who call this member through its contract throw away what it returns? They do when its
 * interfaces and base classes all say `void`, and when a host calls it by name. A class that fits
 * an interface without naming it is for `saysVoid`.
 */
export function isCalledForEffect(
  { name, parent }: ts.ClassElement | ts.ObjectLiteralElement,
  sema: Semantics,
): boolean {
  if (!name) return false;
  if (hostHas('lifecycleMethod', name.getText())) return true;
  if (!ts.isClassLike(parent) || !('text' in name)) return false;
  const contracts = (parent.heritageClauses ?? []).flatMap(({ types }) => types);
  return saysVoid(
    contracts.map((each) => sema.typeOf(each)),
    name.text,
    sema,
  );
}

/** Whether the method returns `void` in each of the types that have it. */
export function saysVoid(contracts: readonly ts.Type[], method: string, sema: Semantics): boolean {
  const promised = contracts
    .flatMap((contract) => contract.getProperty(method) ?? [])
    .flatMap((member) => returnTypesOf(sema.typeOfSymbol(member)));
  return promised.length > 0 && promised.every(({ flags }) => flags & ts.TypeFlags.Void);
}
