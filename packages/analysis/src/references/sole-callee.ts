import { syntax, ts } from '../prelude.js';
import type { Codebase } from './codebase.js';
import { implementationsIn } from './implementations.js';
import { isRebound } from './variables.js';

/**
 * Whether the call can only run `fn`, which its signature resolves to. An override, an argument in
 * place of a default, or a choice between functions of one type has that signature too. It errs towards no.
 */
export function onlyRuns(
  call: ts.CallExpression,
  fn: syntax.Callable,
  codebase: Codebase,
): boolean {
  const sema = codebase.semanticsOf(call);
  const named = sema.declarationOf(call.expression);
  if (!named || ts.isOptionalChain(call) || named !== syntax.namingDeclarationOf(fn)) return false;
  if (ts.isFunctionDeclaration(named)) return !isRebound(named, codebase.semanticsOf(named));
  if (ts.isVariableDeclaration(named)) return syntax.isVariable(named) && syntax.isConstant(named);
  if (!syntax.isMember(named) || !ts.isPropertyAccessExpression(call.expression)) return false;
  const { expression: receiver } = call.expression;
  const owner = ts.isIdentifier(receiver) && sema.declarationOf(receiver);
  const isOnClass = !!owner && ts.isClassLike(owner);
  if (ts.canHaveDecorators(named) && ts.getDecorators(named)) return false;
  // A field is there to be replaced.
  if (!isOnClass && !ts.isMethodDeclaration(named)) return false;
  return implementationsIn(codebase)
    .named(syntax.calleeName(call))
    .every(
      (each) =>
        each === named ||
        (!ts.isBinaryExpression(each) && (isOnClass || syntax.isPrivateMember(named))),
    );
}
