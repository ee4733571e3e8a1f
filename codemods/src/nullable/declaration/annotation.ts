import { ts, unionMembers } from '@turnout/analysis';
import type { Group, Part, ProjectFile } from '../../engine/codemod.js';
import { identifiersNamed } from '../../engine/edit/names.js';
import { keep, span } from '../../engine/parts.js';
import { declaredReturnType, isJavaScript, promisedTypeNode } from '../../syntax/return-type.js';
import { findAll } from '../../syntax/walk.js';
import { losesComment } from '../text.js';
import { aliasOf, namedBlanks, NULLISH, writtenEmpties } from '../values/blanks.js';
import type { NullableFunction } from './nullable-functions.js';

/** Makes the return type say Option. */
export type Annotate = (group: Group) => void;

/** A longer inferred type reads worse written out than left to inference. */
const LONGEST_INFERRED_TYPE = 50;

/** How to change the return type, or the reason why it cannot be done. */
export function annotationOf(nullable: NullableFunction): Annotate | string {
  const { fn, file, isPromised } = nullable;
  const written = declaredReturnType(fn);
  if (!written) return isJavaScript(fn) ? () => {} : annotationOfInferred(nullable);
  const type = isPromised ? promisedTypeNode(written) : written;
  if (!type) return 'its promise type is hidden behind an alias';
  return (group) => {
    const option = group.importName('Option', fn, { typeOnly: true });
    group.replace(type, `${option}<`, ...withoutEmpties(type, file), '>');
  };
}

function withoutEmpties(type: ts.TypeNode, file: ProjectFile): Part[] {
  const { checker } = file;
  const members = membersOf(type).flatMap((member) => seeThroughAlias(member, file));
  const values = members.filter((member) => !isEmpty(member));
  if (losesComment(type, ...values)) return ['NonNullable<', keep(type), '>'];
  const [only, second] = values;
  const kept = only && !second && ts.isParenthesizedTypeNode(only) ? [only.type] : values;
  return kept.flatMap((member, index): Part[] => {
    const named = checker.getTypeFromTypeNode(member);
    const isNullable =
      writtenEmpties(member, checker) || (named.isUnion() && namedBlanks(named, checker) & NULLISH);
    const text = isNullable ? ['NonNullable<', keep(member), '>'] : [keep(member)];
    return index ? [' | ', ...text] : text;
  });
}

function membersOf(type: ts.TypeNode): ts.TypeNode[] {
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(membersOf);
  const isWrapper =
    ts.isJSDocNullableType(type) ||
    ts.isJSDocOptionalType(type) ||
    (ts.isParenthesizedTypeNode(type) && ts.isUnionTypeNode(type.type));
  return isWrapper ? membersOf(type.type) : [type];
}

function isEmpty(type: ts.TypeNode): boolean {
  const { kind } = ts.isLiteralTypeNode(type) ? type.literal : type;
  return kind === ts.SyntaxKind.NullKeyword || kind === ts.SyntaxKind.UndefinedKeyword;
}

/** The `User` of `Maybe<User>`, unless that could leave `Maybe` declared or imported for nothing. */
function seeThroughAlias(type: ts.TypeNode, { checker, source }: ProjectFile): ts.TypeNode[] {
  const alias = aliasOf(type, checker);
  if (!alias || !ts.isTypeReferenceNode(type)) return [type];
  const [argument] = type.typeArguments ?? [];
  const [value, other] = membersOf(alias.type).filter((member) => !isEmpty(member));
  const onlyAddsEmpties =
    writtenEmpties(alias.type, checker) &&
    !other &&
    value?.getText() === alias.typeParameters?.[0]?.name.text;
  if (!argument || !onlyAddsEmpties) return [type];

  const isExported =
    alias.getSourceFile() === source &&
    ts.getCombinedModifierFlags(alias) & ts.ModifierFlags.Export;
  const staysInUse = identifiersNamed(type.typeName.getText(), source).some(
    ({ parent }) => ts.isTypeReferenceNode(parent) && !ts.findAncestor(parent, isReturnType),
  );
  return isExported || staysInUse ? membersOf(argument) : [type];
}

function isReturnType(node: ts.Node): boolean {
  return node.parent !== undefined && ts.isFunctionLike(node.parent) && node.parent.type === node;
}

/** Left to inference, `some('a')` would widen to a string, and the type would read `Some | None`. */
function annotationOfInferred({ fn, file, type, isPromised }: NullableFunction): Annotate | string {
  const value = printWithoutEmpties(type, fn, file);
  const hasLiterals = unionMembers(type).some(({ flags }) => flags & ts.TypeFlags.Literal);
  if (value === undefined && hasLiterals) {
    return 'its inferred return type has literals and cannot be written here';
  }
  if (value === undefined || (value.length > LONGEST_INFERRED_TYPE && !hasLiterals))
    return () => {};

  return (group) => {
    const option = `${group.importName('Option', fn, { typeOnly: true })}<${value}>`;
    const annotation = `: ${isPromised ? `Promise<${option}>` : option}`;
    const close = fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
    const [bare] = fn.parameters;
    if (close) group.replace(span(fn, close.end), annotation);
    else if (bare) group.wrap(bare, '(', `)${annotation}`);
  };
}

function printWithoutEmpties(type: ts.Type, at: ts.Node, file: ProjectFile): string | undefined {
  const { checker, source, style } = file;
  const { NoTruncation, UseSingleQuotesForStringLiteralType } = ts.NodeBuilderFlags;
  const flags = NoTruncation | (style.quote === "'" ? UseSingleQuotesForStringLiteralType : 0);
  const written = checker.typeToTypeNode(type, at, flags);
  if (!written) return undefined;

  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  const isUnwritable = (node: ts.Node): node is ts.Node => {
    if (!ts.isTypeReferenceNode(node)) {
      const { kind } = node;
      return (
        kind === ts.SyntaxKind.AnyKeyword || ts.isImportTypeNode(node) || ts.isTypeQueryNode(node)
      );
    }
    let name = node.typeName;
    while (ts.isQualifiedName(name)) name = name.left;
    return !checker.resolveName(name.text, at, meaning, false);
  };
  if (findAll(written, isUnwritable).length > 0) return undefined;

  const values = membersOf(written).filter((member) => !isEmpty(member));
  const [only, second] = values;
  const sole = only && ts.isParenthesizedTypeNode(only) ? only.type : only;
  const value = sole && !second ? sole : ts.factory.createUnionTypeNode(values);
  const text = ts.createPrinter().printNode(ts.EmitHint.Unspecified, value, source);
  return text.replaceAll('; }', ' }');
}
