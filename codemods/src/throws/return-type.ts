import { memoize, syntax, ts } from '@turnout/analysis';
import { addReturnType } from '@turnout/analysis/edit/fragments';
import type { Group } from '@turnout/analysis/edit/group';
import { indentationOf, span } from '@turnout/analysis/edit/parts';
import { promisedByAlias } from '@turnout/analysis/edit/promise-aliases';
import { styleOf } from '@turnout/analysis/edit/style';
import { type TypeText, TypeWriter } from '@turnout/analysis/edit/type-text';
import { mentionsIn } from '@turnout/analysis/references/mentions';
import { aliasOf } from '@turnout/analysis/types/falsy';
import { promisedType } from '@turnout/analysis/types/promises';
import { unionMembers } from '@turnout/analysis/types/shapes';
import { widensWhenWrapped } from '@turnout/analysis/types/widening';
import type { Body } from './bodies.js';
import { type Candidate, type Family, isInline } from './candidates.js';
import type { Context } from './context.js';
import type { Conversion } from './conversions.js';
import type { ErrorUnions } from './error-types.js';

/** An inferred type longer than this stays inferred. */
const LONGEST_VALUE = 50;

/** Makes each `T` into `Result<T, E>`, and writes it out where `T` was inferred and is short. */
export class ReturnTypes {
  private readonly families = new Map<ts.Node, Family>();
  private readonly rewritten = new Set<ts.Node>();
  private readonly wordsIn = memoize((_: ts.SourceFile) => new Set<string>());

  constructor(
    conversions: ReadonlyMap<Family, Conversion>,
    private readonly unions: ErrorUnions,
    private readonly context: Context,
  ) {
    for (const family of conversions.keys()) {
      for (const fn of signatureNodesOf(family)) this.families.set(fn, family);
    }
  }

  rewrite(group: Group, family: Family): void {
    for (const fn of signatureNodesOf(family)) {
      const declared = syntax.declaredReturnType(fn);
      if (declared) this.wrapDeclared(group, fn, declared, family);
      else if (!isInline(family)) this.writeInferred(group, fn, family);
    }
  }

  /** Whether an error type that was written in its file has the name in it. */
  readonly mentions = (name: ts.Identifier): boolean =>
    this.wordsIn(name.getSourceFile()).has(name.text);

  /** What a function that is split off a boundary returns, unless that stays inferred. */
  ofBody(group: Group, body: Body, member: Candidate): string | undefined {
    const { fn, isAsync } = member;
    const declared = fn.type && isAsync ? syntax.promisedTypeNode(fn.type) : fn.type;
    const value = declared?.getText() ?? this.inferredValueOf(member)?.print(group);
    const result = value && this.resultOf(group, this.unions.ofBody(body), fn).join(value);
    return result && isAsync ? `Promise<${result}>` : result;
  }

  private inferredValueOf({ fn, file, valueType }: Candidate): TypeText | undefined {
    // Linters object to a `void` that is written in a union.
    if (valueType.isUnion() && valueType.types.some(({ flags }) => flags & ts.TypeFlags.Void))
      return undefined;
    const inferred = new TypeWriter(this.context.project, file.sema, fn).write(valueType);
    const isShort = !!inferred && inferred.key.length <= LONGEST_VALUE;
    const isOfLiterals = unionMembers(valueType).every(({ flags }) => flags & ts.TypeFlags.Unit);
    // Left to inference, `ok` would widen each literal.
    return isShort || (isOfLiterals && widensWhenWrapped(fn, file.sema)) ? inferred : undefined;
  }

  private around(group: Group, family: Family, at: ts.Node): [string, string] {
    return this.resultOf(group, this.unions.of(family, at), at);
  }

  private resultOf(group: Group, union: readonly TypeText[], at: ts.Node): [string, string] {
    const errors = union.map((error) => error.print(group));
    for (const word of errors.join().split(/[^\w$]+/)) this.wordsIn(at.getSourceFile()).add(word);
    return [
      `${group.importName('Result', at, { typeOnly: true })}<`,
      `, ${errors.join(' | ') || 'never'}>`,
    ];
  }

  private writeInferred(group: Group, fn: ts.SignatureDeclaration, family: Family): void {
    const member = family.members.find((each) => each.fn === fn);
    if (!member || syntax.isInJavaScript(fn)) return;
    // The type of a double comes from what it stands in for.
    if (family.members.length > 1 && !ts.isClassLike(fn.parent)) return;
    const inferred = this.inferredValueOf(member);
    if (!inferred) return;
    const [opening, closing] = this.around(group, family, fn);
    const result = opening + inferred.print(group) + closing;
    const type = family.isAsync ? `Promise<${result}>` : result;
    addReturnType(group, fn, type);
    fitParameters(group, fn, `: ${type}`.length);
  }

  private wrapDeclared(
    group: Group,
    fn: ts.SignatureDeclaration,
    declared: ts.TypeNode,
    family: Family,
  ): void {
    const isAsync = isInline(family) ? family.members[0].isAsync : family.isAsync;
    const value = isAsync ? syntax.promisedTypeNode(declared) : declared;
    const shared = value ? undefined : this.promisedByOwnAlias(declared, family);
    if (shared) {
      if (!this.rewritten.has(shared)) group.wrap(shared, ...this.around(group, family, shared));
      this.rewritten.add(shared);
      return;
    }
    const [opening, closing] = this.around(group, family, fn);
    const aliased = value ? undefined : promisedByAlias(declared, this.context.project);
    const sema = this.context.project.semanticsOf(fn);
    const isTwice = isAsync && value && promisedType(sema.typeOf(value), sema);
    if (isTwice) group.wrap(value, `${opening}Awaited<`, `>${closing}`);
    else if (value) group.wrap(value, opening, closing);
    else if (aliased)
      group.replace(declared, `Promise<${opening}${aliased.print(group)}${closing}>`);
    else group.wrap(declared, `Promise<${opening}Awaited<`, `>${closing}>`);
    if (!syntax.isInJavaScript(fn)) fitParameters(group, fn, opening.length + closing.length);
  }

  /**
   * The `T` of an exported `type Output = Promise<T>`, if only functions with these errors use it,
   * and only as what they return. The alias is then where the team states a return type.
   */
  private promisedByOwnAlias(declared: ts.TypeNode, family: Family): ts.TypeNode | undefined {
    const { project, travels } = this.context;
    const alias = travels ? aliasOf(declared, project.semanticsOf(declared)) : undefined;
    const promised = alias && syntax.promisedTypeNode(alias.type);
    if (!promised || alias.typeParameters || project.fileOf(alias)?.readOnly) return undefined;
    if (!project.fileOf(alias) || !syntax.hasModifier(alias, ts.ModifierFlags.Export))
      return undefined;
    const keyOf = (each: Family): string =>
      String(
        this.unions
          .of(each, promised)
          .map(({ key }) => key)
          .sort(),
      );
    const isAlike = (mention: ts.Node): boolean => {
      const { parent } = mention;
      if (ts.isTypeAliasDeclaration(parent)) return true;
      if (ts.isImportOrExportSpecifier(parent)) return !parent.propertyName;
      if (!ts.isTypeReferenceNode(parent)) return false;
      if (aliasOf(parent, project.semanticsOf(parent)) !== alias) return true;
      const user = this.families.get(parent.parent);
      return !!user && keyOf(user) === keyOf(family);
    };
    return mentionsIn(project).named(alias.name.text).every(isAlike) ? promised : undefined;
  }
}

function signatureNodesOf({ members, signatures }: Family): ts.SignatureDeclaration[] {
  return [...members.map(({ fn }) => fn), ...signatures];
}

/** Puts each parameter on a line of its own when the signature outgrows its line. */
function fitParameters(group: Group, fn: ts.SignatureDeclaration, growth: number): void {
  const source = fn.getSourceFile();
  const style = styleOf(source);
  const { parameters } = fn;
  const start = source.getLineAndCharacterOfPosition(parameters.pos);
  const end = source.getLineAndCharacterOfPosition(
    syntax.isCallable(fn) ? fn.body.getStart() + 1 : fn.end,
  );
  const outgrows =
    start.line === end.line && end.character <= style.width && end.character + growth > style.width;
  const close = outgrows && syntax.closingParenthesisOf(fn);
  const last = parameters.at(-1);
  if (!close || !last || /\/[/*]/.test(source.text.slice(parameters.pos, close.end))) return;

  const indent = indentationOf(span(fn, parameters.pos));
  for (const parameter of parameters) {
    group.replace(span(fn, parameter.pos, parameter.getStart()), `\n${indent}${style.indent}`);
  }
  const comma = style.trailingComma && !last.dotDotDotToken ? ',' : '';
  group.replace(span(fn, last.end, close.getStart()), `${comma}\n${indent}`);
}
