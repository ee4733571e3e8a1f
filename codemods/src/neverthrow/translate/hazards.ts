import { type Semantics, syntax, ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import type { ModuleUse } from '@turnout/analysis/references/module-uses';
import { isAny } from '@turnout/analysis/types/shapes';
import { EXPORTS, OLD_METHODS } from '../api.js';
import type { References } from '../bindings/references.js';
import { isNeverthrow, mockAround, oldResultAt } from '../library.js';
import type { Translation } from './translation.js';

/** Members that Turnout's Results have and neverthrow's lack, and that code tests for. */
const NEW_MEMBERS = new Set(['ok', 'toJSON', 'unwrap', 'unwrapErr', 'catch', 'finally', 'promise']);

/**
 * Blocks the file for anything in `node` that has no equivalent, or that would change silently.
 * `added` are the methods that the project adds to neverthrow.
 */
export function checkNode(
  translation: Translation,
  node: ts.Node,
  added: ReadonlySet<string>,
  namesakes: ReadonlySet<string>,
): void {
  const { sema } = translation.file;
  const member = syntax.asMember(node);
  if (member) return checkMember(translation, member, added);
  if (ts.isStringLiteralLike(node) && OLD_METHODS.has(node.text)) {
    if (syntax.asMember(node.parent)?.key !== node && mayNameMethod(node, sema)) {
      translation.block(node, `names a method of neverthrow in a string: ${node.text}`, 'untyped');
    }
  } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const name = (node.propertyName ?? node.name).getText();
    if (OLD_METHODS.has(name) && mayBeOldResult(node.parent, sema)) {
      translation.block(node, `destructures a method of neverthrow: ${name}`, 'untyped');
    }
  } else if (
    syntax.isOperation(node, ts.SyntaxKind.InKeyword) &&
    ts.isStringLiteralLike(node.left)
  ) {
    if (NEW_MEMBERS.has(node.left.text) && oldResultAt(node.right, sema)) {
      translation.block(node, `tests for a member that Turnout's Results have: ${node.left.text}`);
    }
  } else if (ts.isTypeElement(node) && node.name && ts.isIdentifier(node.name)) {
    const { text } = node.name;
    if (OLD_METHODS.has(text) && !namesakes.has(text)) {
      translation.block(node, `describes a Result by a method of neverthrow: ${text}`, 'untyped');
    }
  }
}

function checkMember(
  translation: Translation,
  { key, owner }: syntax.Member,
  added: ReadonlySet<string>,
): void {
  const { sema } = translation.file;
  if (key.text === '_promise' && oldResultAt(syntax.skipWrappers(owner as ts.Expression), sema)) {
    translation.block(key, 'reads a private field of neverthrow: _promise');
  } else if (added.has(key.text) && mayBeOldResult(owner, sema)) {
    translation.block(key, `calls a method that was added to neverthrow: ${key.text}`, 'untyped');
  }
}

function mayBeOldResult(node: ts.Node, sema: Semantics): boolean {
  const type = sema.typeOf(node);
  return isAny(type) || oldResultAt(type, sema) !== undefined;
}

/** A test's title or a message may be a method's name, and names nothing. */
function mayNameMethod(literal: ts.StringLiteralLike, sema: Semantics): boolean {
  const call = ts.findAncestor(
    literal.parent,
    (node) => ts.isCallOrNewExpression(node) || ts.isStatement(node) || ts.isFunctionLike(node),
  );
  if (!call || !ts.isCallOrNewExpression(call) || syntax.isInside(literal, call.expression))
    return true;
  const callee = call.expression.getText();
  if (call === literal.parent && hostHas('titledCallee', callee)) return false;
  if (
    ts.isElementAccessExpression(literal.parent) ||
    (ts.isBinaryExpression(literal.parent) && syntax.operatorOf(literal.parent) === 'in')
  )
    return true;
  if (/^console\.|Error$|(^|\.)(log(ger)?|debug|trace|info|warn|error)(\.\w+)?$/.test(callee))
    return false;
  // Any other function is taken to look a method up, unless its body shows that it does not.
  const declaration = sema.calleeOf(call);
  if (!declaration || !syntax.isCallable(declaration))
    return !/^\w*(logs?|messages|lines)\.push$/i.test(callee);
  const usesKey = (node: ts.Node): node is ts.Node =>
    ts.isElementAccessExpression(node) ||
    ts.isReturnStatement(node) ||
    syntax.operatorOf(node) === 'in' ||
    (ts.isCallExpression(node) &&
      !/^console\.|\.(push|write|log|debug|info|warn|error)$/.test(node.expression.getText()));
  return syntax.findAll(declaration.body, usesKey).length > 0;
}

/** Blocks the file for a way of naming the module that cannot follow it to Turnout. */
export function checkModuleUse(translation: Translation, { specifier, kind }: ModuleUse): void {
  if (!isNeverthrow(specifier)) return;
  if (ts.isModuleDeclaration(specifier.parent)) {
    return translation.block(specifier, 'augments the neverthrow module');
  }
  const mock = kind.endsWith('mock') || kind === 'load-async' ? mockAround(specifier) : undefined;
  const factory = mock?.arguments[1];
  const replaced =
    factory &&
    syntax
      .findAll(factory, ts.isIdentifier)
      .find(
        ({ text, parent }) =>
          EXPORTS.has(text) &&
          text !== 'ok' &&
          text !== 'err' &&
          (ts.isObjectLiteralElement(parent) ||
            ts.isPropertyAccessExpression(parent) ||
            ts.isBindingElement(parent)),
      );
  const isPartial =
    !factory ||
    ts.isObjectLiteralExpression(factory) ||
    syntax.findAll(factory, ts.isSpreadAssignment).length > 0;
  if (replaced || !isPartial) {
    translation.block(
      replaced ?? specifier,
      'mocks a part of neverthrow that has another shape in Turnout',
      'imports',
    );
  }
}

/** A declaration for code that the migration does not see says what that code will go on doing. */
export function checkAmbient(translation: Translation, references: References): void {
  const described = references.all.find(({ node }) =>
    ts.findAncestor(node, (each) => ts.isModuleDeclaration(each) && ts.isStringLiteral(each.name)),
  );
  if (described)
    translation.block(described.node, 'declares the types of a module that is not migrated');
}

/** The names that a file adds to neverthrow's classes, by augmentation or on a prototype. */
export function addedMembers(references: References, uses: readonly ModuleUse[]): string[] {
  const declared = uses
    .filter(({ specifier }) => isNeverthrow(specifier) && ts.isModuleDeclaration(specifier.parent))
    .flatMap(({ specifier }) => syntax.findAll(specifier.parent, ts.isInterfaceDeclaration))
    .flatMap(({ members }) =>
      members.flatMap(({ name }) => (name && 'text' in name ? name.text : [])),
    );
  const assigned = references.all.flatMap(({ node }) => {
    const prototype = syntax.memberOn(node);
    return (prototype?.key.text === 'prototype' && syntax.memberOn(prototype.node)?.key.text) || [];
  });
  return [...declared, ...assigned];
}
