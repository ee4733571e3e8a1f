import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { unionMembers } from '../types/shapes.js';
import { SELF } from './writer.js';

/**
 * Whether the function is a hook or a watcher among a Vue component's options. Vue throws away what
 * those return, though its types say `any`. It errs towards no: a mixin that stands apart, without a type, is missed.
 */
export function isOptionCalledForEffect(fn: ts.Node, sema: Semantics): boolean {
  const member = memberHolding(fn);
  if (!member) return false;
  if (hostHas('lifecycleOption', syntax.declaredNameOf(member)) && isOption(member, sema))
    return true;
  return (
    isWatcher(member, sema) ||
    (syntax.declaredNameOf(member) === 'handler' && isWatcher(memberHolding(member.parent), sema))
  );
}

/** The member that is the value, or that holds it, alone or in a list. */
function memberHolding(value: ts.Node): ts.Declaration | undefined {
  if (ts.isMethodDeclaration(value)) return value;
  const { parent } = syntax.withWrappers(value);
  if (ts.isArrayLiteralExpression(parent)) return memberHolding(parent);
  return ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)
    ? parent
    : undefined;
}

function isWatcher(member: ts.Declaration | undefined, sema: Semantics): boolean {
  const table = member && memberHolding(member.parent);
  return (
    !!table && hostHas('watchersOption', syntax.declaredNameOf(table)) && isOption(table, sema)
  );
}

function isOption(member: ts.Declaration, sema: Semantics): boolean {
  const owner = member.parent;
  if (owner.getSourceFile().fileName.endsWith('.vue') && isComponentItself(owner)) return true;
  const mixins = ts.isObjectLiteralExpression(owner) ? memberHolding(owner) : undefined;
  if (mixins && hostHas('mixinOption', syntax.declaredNameOf(mixins)))
    return isOption(mixins, sema);
  const type = ts.isObjectLiteralExpression(owner) ? sema.contextualTypeOf(owner) : undefined;
  return (type ? unionMembers(type) : [])
    .flatMap((each) => each.getProperty(syntax.declaredNameOf(member) ?? '')?.declarations ?? [])
    .some((each) => hostHas('optionsFile', each.getSourceFile().fileName));
}

/** The default export of a component's script, which its checked module has given a name. */
function isComponentItself(owner: ts.Node): boolean {
  if (ts.isClassDeclaration(owner)) return syntax.isDefaultExport(owner);
  const { parent } = syntax.withWrappers(owner);
  return ts.isVariableDeclaration(parent) && syntax.declaredNameOf(parent) === SELF;
}
