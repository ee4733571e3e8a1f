import { isReference, ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { type Holder, isPrivate, valuesOf } from './holders.js';

/** A generic type can expand for ever; its members are the same in each expansion. */
const MOST_INSTANTIATIONS = 50;

/** The declarations that code out of our sight can reach, each with the first reason found. */
export class Exposure {
  private readonly reasons = new Map<ts.Node, () => string>();
  private readonly visited = new Set<ts.Type>();
  private readonly instantiations = new Map<ts.Symbol, number>();

  constructor(private readonly project: Project) {}

  reasonFor(holders: readonly Holder[]): string | undefined {
    return holders.map((holder) => this.reasons.get(holder)).find(Boolean)?.();
  }

  mark(symbol: ts.Symbol | undefined, checker: ts.TypeChecker, reason: () => string): void {
    for (const holder of valuesOf(symbol, checker)) {
      if (!this.reasons.has(holder)) this.reasons.set(holder, reason);
    }
  }

  /** Marks a module's exports, or those in `names`, and all that can be got from them. */
  markModule(source: ts.SourceFile, reason: () => string, names?: readonly string[]): void {
    if (!this.project.fileOf(source)) return;
    const checker = this.project.checkerOf(source);
    const type = moduleTypeOf(source, checker);
    if (!type) return;
    if (!names) return this.markReachable(type, checker, reason);
    for (const property of names.flatMap((name) => type.getProperty(name) ?? [])) {
      this.mark(property, checker, reason);
      this.markReachable(checker.getTypeOfSymbol(property), checker, reason);
    }
  }

  /** Marks every public member that can be got from a value of this type. */
  markReachable(root: ts.Type, checker: ts.TypeChecker, reason: () => string): void {
    const pending = [root];
    for (const type of pending) {
      if (this.visited.has(type)) continue;
      this.visited.add(type);
      pending.push(...partsOf(type, checker));
      // An instantiation has the members of its generic type, which are far cheaper to look at.
      const generic = genericOf(type, checker);
      if (generic !== type) pending.push(generic);
      if (generic !== type || !this.hasOwnMembers(type)) continue;
      for (const property of checker.getPropertiesOfType(type)) {
        if (property.declarations?.some(isPrivate)) continue;
        this.mark(property, checker, reason);
        pending.push(checker.getTypeOfSymbol(property));
      }
      pending.push(...productsOf(type, checker));
    }
  }

  private hasOwnMembers(type: ts.Type): boolean {
    if (!(type.flags & ts.TypeFlags.Object)) return false;
    const symbol = type.getSymbol();
    if (!symbol) return !isReference(type);
    const count = (this.instantiations.get(symbol) ?? 0) + 1;
    this.instantiations.set(symbol, count);
    return count <= MOST_INSTANTIATIONS && isOwn(symbol, this.project);
  }
}

export function isOwn(symbol: ts.Symbol | undefined, project: Project): boolean {
  return symbol?.declarations?.some((declaration) => project.fileOf(declaration)) ?? false;
}

/** The type of the module object, for CommonJS too. */
function moduleTypeOf(source: ts.SourceFile, checker: ts.TypeChecker): ts.Type | undefined {
  const module =
    checker.getSymbolAtLocation(source) ??
    checker
      .getSymbolsInScope(source, ts.SymbolFlags.Variable)
      .find(({ name, flags }) => name === 'module' && flags & ts.SymbolFlags.ModuleExports);
  if (!module) return undefined;
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  return checker.getTypeOfSymbol(assigned ?? module);
}

function genericOf(type: ts.Type, checker: ts.TypeChecker): ts.Type {
  if (isReference(type)) return type.target;
  const isAliased = type.flags & ts.TypeFlags.Object && type.aliasTypeArguments;
  const declared =
    isAliased && type.aliasSymbol && checker.getDeclaredTypeOfSymbol(type.aliasSymbol);
  return declared && declared.flags & ts.TypeFlags.Object ? declared : type;
}

function partsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  const named = type.aliasTypeArguments ?? [];
  if (type.isUnionOrIntersection()) return [...type.types, ...named];
  if (isReference(type)) return [...checker.getTypeArguments(type), ...named];
  const constraint = type.flags & ts.TypeFlags.TypeParameter && type.getConstraint();
  return constraint ? [constraint, ...named] : named;
}

/** What a function or class hands out: its results, and the arguments it gives to callbacks. */
function productsOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const parametersOf = ({ parameters }: ts.Signature): ts.Type[] =>
    parameters.map((parameter) => checker.getTypeOfSymbol(parameter).getNonNullableType());
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const callbacks = signatures.flatMap(parametersOf).flatMap((each) => each.getCallSignatures());
  return [
    ...signatures.map((signature) => signature.getReturnType()),
    ...callbacks.flatMap(parametersOf),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}
