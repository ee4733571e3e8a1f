import { packageOfDeclaration } from '../libraries/declarations.js';
import { moduleUsesIn } from '../references/module-uses.js';
import type { Semantics } from '../semantics.js';
import { asMember, calleeName } from '../syntax/calls.js';
import { findAll, findOwn } from '../syntax/walk.js';
import { ts } from '../typescript.js';
import { hostHas } from './registry.js';

// Hooks are known by React's naming rule, so a function that is only named like one may count.

/** Whether a call is that of a hook, by its own name or as a member: `hooks.useUser()`. */
export function isHookCall(call: ts.CallExpression, semantics: Semantics): boolean {
  const name = calleeName(call);
  if (name !== 'use')
    return hostHas('hookName', name) && !/^(vi|jest)\./.test(call.expression.getText());
  // Too many functions are called `use` for the name to be enough.
  const root = asMember(call.expression)?.owner ?? call.expression;
  const declaration = semantics.symbolOf(root)?.declarations?.[0];
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  const owner =
    declaration && packageOfDeclaration(semantics.declarationOf(call.expression) ?? declaration);
  return (
    root.getText() === 'React' ||
    hostHas('rendererModule', from?.getText().slice(1)) ||
    hostHas('rendererModule', owner?.replace('@types/', ''))
  );
}

/** The name of the first hook that the code itself calls. */
export function hookCalledIn(code: ts.Node, semantics: Semantics): string | undefined {
  const hook = findOwn(code, ts.isCallExpression).find((call) => isHookCall(call, semantics));
  return hook && calleeName(hook);
}

/** What React would take a function of this name for. */
export function reactRoleOf(
  name: string,
  fn: ts.Node,
  semantics: Semantics,
): 'hook' | 'component' | undefined {
  const source = fn.getSourceFile();
  const mayRender = (): boolean =>
    /\.[jt]sx$/.test(source.fileName) ||
    moduleUsesIn(source).some(({ specifier }) => hostHas('rendererModule', specifier.text));
  if (!hostHas('hookName', name))
    return /^[A-Z]/.test(name) && mayRender() ? 'component' : undefined;
  const callsHook = findAll(fn, ts.isCallExpression).some((call) => isHookCall(call, semantics));
  return callsHook || mayRender() ? 'hook' : undefined;
}
