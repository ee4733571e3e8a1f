import { ts, unionMembers } from '@turnout/analysis';
import type { Group, Part, Project, ProjectFile } from '../../engine/codemod.js';
import { identifiersNamed } from '../../engine/edit/names.js';
import { covers } from '../../engine/edit/edit.js';
import { keep, span, spanOf } from '../../engine/parts.js';
import { declaredReturnType, isJavaScript, promisedTypeNode } from '../../syntax/return-type.js';
import { TypeWriter } from '../../syntax/type-text.js';
import { losesComment } from '../text.js';
import { aliasOf, namedBlanks, NULLISH, writtenEmpties } from '../values/blanks.js';
import type { NullableFunction } from './nullable-functions.js';

/** Makes the return type say Option. */
export type Annotate = (group: Group) => void;

/** A longer inferred type reads worse written out than left to inference. */
const LONGEST_INFERRED_TYPE = 50;

/** How to change the return type, or the reason why it cannot be done. */
export function annotationOf(nullable: NullableFunction, project: Project): Annotate | string {
  const { fn, file, isPromised } = nullable;
  const written = declaredReturnType(fn);
  if (!written) return isJavaScript(fn) ? () => {} : annotationOfInferred(nullable, project);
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
  const holdsEmpty = (member: ts.TypeNode): boolean => {
    const named = checker.getTypeFromTypeNode(member);
    const checked = named.isUnion() ? namedBlanks(named, checker) : 0;
    return ((writtenEmpties(member, checker) | checked) & NULLISH) !== 0;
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
function annotationOfInferred(
  { fn, file, type, isPromised }: NullableFunction,
  project: Project,
): Annotate | string {
  const { checker } = file;
  const value = new TypeWriter(project, checker, fn).write(checker.getNonNullableType(type));
  if (unionMembers(type).some(({ flags }) => flags & ts.TypeFlags.Literal)) {
    if (!value) return 'its inferred return type has literals and cannot be written here';
  } else if (!value || value.key.length > LONGEST_INFERRED_TYPE) {
    return () => {};
  }

  return (group) => {
    const option = `${group.importName('Option', fn, { typeOnly: true })}<${value.print(group)}>`;
    const annotation = `: ${isPromised ? `Promise<${option}>` : option}`;
    const close = fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
    const [bare] = fn.parameters;
    if (close) group.replace(span(fn, close.end), annotation);
    else if (bare) group.wrap(bare, '(', `)${annotation}`);
  };
}
