import { packageOfDeclaration } from '../libraries/declarations.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { moduleUsesIn } from '../references/module-uses.js';
import { hostHas } from './registry.js';

// Hooks are known by React's naming rule, so a function that is only named like one may count.

/** Whether a call is that of a hook, by its own name or as a member: `hooks.useUser()`. */
export function isHookCall(call: ts.CallExpression, sema: Semantics): boolean {
  const name = syntax.calleeName(call);
  if (name !== 'use')
    return hostHas('hookName', name) && !/^(vi|jest)\./.test(call.expression.getText());
  // Too many functions are called `use` for the name to be enough.
  const root = syntax.asMember(call.expression)?.owner ?? call.expression;
  const declaration = sema.symbolOf(root)?.declarations?.[0];
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  const owner =
    declaration && packageOfDeclaration(sema.declarationOf(call.expression) ?? declaration);
  return (
    root.getText() === 'React' ||
    hostHas('rendererModule', from?.getText().slice(1)) ||
    hostHas('rendererModule', owner?.replace('@types/', ''))
  );
}

/** The name of the first hook that the code itself calls. */
export function hookCalledIn(code: ts.Node, sema: Semantics): string | undefined {
  const hook = syntax.findOwn(code, ts.isCallExpression).find((call) => isHookCall(call, sema));
  return hook && syntax.calleeName(hook);
}

/** What React would take a function of this name for. */
export function reactRoleOf(
  name: string,
  fn: ts.Node,
  sema: Semantics,
): 'hook' | 'component' | undefined {
  const source = fn.getSourceFile();
  if (!hostHas('hookName', name))
    return /^[A-Z]/.test(name) && mayRender(source) ? 'component' : undefined;
  const callsHook = syntax.findAll(fn, ts.isCallExpression).some((call) => isHookCall(call, sema));
  return callsHook || mayRender(source) ? 'hook' : undefined;
}

/** Whether a call is a hook's and stands where hooks may, unlike a server's `useCoupon(code)`. */
export function followsRulesOfHooks(call: ts.CallExpression, sema: Semantics): boolean {
  if (!isHookCall(call, sema)) return false;
  const fn = syntax.enclosingFunction(call);
  const named = fn && (syntax.namingDeclarationOf(fn) ?? fn);
  const isInHook = !!named && hostHas('hookName', syntax.declaredNameOf(named));
  return !!fn && !syntax.isAsync(fn) && (isInHook || mayRender(call.getSourceFile()));
}

function mayRender(source: ts.SourceFile): boolean {
  return (
    /\.[jt]sx$/.test(source.fileName) ||
    moduleUsesIn(source).some(({ specifier }) => hostHas('rendererModule', specifier.text))
  );
}
