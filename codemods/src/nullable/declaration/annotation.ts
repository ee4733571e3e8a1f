import { syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { covers } from '@turnout/analysis/edit/edit';
import { addReturnType } from '@turnout/analysis/edit/fragments';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { keep, span, spanOf } from '@turnout/analysis/edit/parts';
import { promisedByAlias } from '@turnout/analysis/edit/promise-aliases';
import { TypeWriter } from '@turnout/analysis/edit/type-text';
import type { Codebase } from '@turnout/analysis/references/codebase';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { aliasOf, namedFalsy, NULLISH, writtenNullish } from '@turnout/analysis/types/falsy';
import { unionMembers } from '@turnout/analysis/types/shapes';
import type { ProjectFile } from '../../engine/codemod.js';
import type { NullableFunction } from './nullable-functions.js';

/** Makes the return type say Option. */
export type Annotate = (group: Group) => void;

/** A longer inferred type reads worse written out than left to inference. */
const LONGEST_INFERRED_TYPE = 50;

/** How to change the return type, or the reason why it cannot be done. */
export function annotationOf(nullable: NullableFunction, project: Codebase): Annotate | string {
  const { fn, file, isPromised } = nullable;
  const written = syntax.declaredReturnType(fn);
  if (!written)
    return syntax.isInJavaScript(fn) ? () => {} : annotationOfInferred(nullable, project);
  const type = isPromised ? syntax.promisedTypeNode(written) : written;
  if (!type) {
    const value = promisedByAlias(written, project, (promised) => promised.getNonNullableType());
    if (!value) return 'its promise type is hidden behind an alias';
    return (group) =>
      group.replace(
        written,
        `Promise<${group.importName('Option', fn, { typeOnly: true })}<${value.print(group)}>>`,
      );
  }
  return (group) => {
    const option = group.importName('Option', fn, { typeOnly: true });
    group.replace(type, `${option}<`, ...withoutEmpties(type, file), '>');
  };
}

function withoutEmpties(type: ts.TypeNode, file: ProjectFile): Part[] {
  const { sema } = file;
  const members = membersOf(type).flatMap((member) => seeThroughAlias(member, file));
  const values = members.filter((member) => !isEmpty(member));
  const holdsEmpty = (member: ts.TypeNode): boolean => {
    const named = sema.typeOf(member);
    const checked = named.isUnion() ? namedFalsy(named, sema) : 0;
    return ((writtenNullish(member, sema) | checked) & NULLISH) !== 0;
  };
  const [first] = values;
  const last = values.at(-1);
  if (!first || !last) return [keep(type)];

  if (losesComment(type, ...values)) {
    const stretch = span(type, first.getStart(), last.end);
    const isClean = membersOf(type).every(
      (member) => !holdsEmpty(member) || (isEmpty(member) && !covers(stretch, spanOf(member))),
    );
    return isClean && !losesComment(type, stretch)
      ? [keep(stretch)]
      : ['NonNullable<', keep(type), '>'];
  }
  const kept = first === last && ts.isParenthesizedTypeNode(first) ? [first.type] : values;
  return kept.flatMap((member, index): Part[] => {
    const text = holdsEmpty(member) ? ['NonNullable<', keep(member), '>'] : [keep(member)];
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
function seeThroughAlias(type: ts.TypeNode, { sema, source }: ProjectFile): ts.TypeNode[] {
  const alias = aliasOf(type, sema);
  if (!alias || !ts.isTypeReferenceNode(type)) return [type];
  const [argument] = type.typeArguments ?? [];
  const [value, other] = membersOf(alias.type).filter((member) => !isEmpty(member));
  const onlyAddsEmpties =
    writtenNullish(alias.type, sema) &&
    !other &&
    value?.getText() === alias.typeParameters?.[0]?.name.text;
  if (!argument || !onlyAddsEmpties) return [type];

  const isExported =
    alias.getSourceFile() === source && syntax.hasModifier(alias, ts.ModifierFlags.Export);
  const staysInUse = identifiersNamed(type.typeName.getText(), source).some(
    ({ parent }) => ts.isTypeReferenceNode(parent) && !ts.findAncestor(parent, isReturnType),
  );
  return isExported || staysInUse ? membersOf(argument) : [type];
}

function isReturnType(node: ts.Node): boolean {
  return node.parent !== undefined && ts.isFunctionLike(node.parent) && node.parent.type === node;
}

/** Left to inference, `some('a')` would widen to a string, and the type would read `Some | None`. */
function annotationOfInferred(
  { fn, file, type, isPromised }: NullableFunction,
  project: Codebase,
): Annotate | string {
  const { sema } = file;
  const value = new TypeWriter(project, sema, fn).write(type.getNonNullableType());
  if (unionMembers(type).some(({ flags }) => flags & ts.TypeFlags.Literal)) {
    if (!value) return 'its inferred return type has literals and cannot be written here';
  } else if (!value || value.key.length > LONGEST_INFERRED_TYPE) {
    return () => {};
  }

  return (group) => {
    const option = `${group.importName('Option', fn, { typeOnly: true })}<${value.print(group)}>`;
    addReturnType(group, fn, isPromised ? `Promise<${option}>` : option);
  };
}
