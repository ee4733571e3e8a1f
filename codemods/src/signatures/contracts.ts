import { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { withBrackets } from '../syntax/brackets.js';
import { declaredReturnType, isJavaScript, promisedTypeNode } from '../syntax/return-type.js';
import { findAll } from '../syntax/walk.js';
import {
  hasModifier,
  type Holder,
  holderOf,
  isMember,
  isPrivate,
  nameOf,
  statesType,
} from './holders.js';
import { calleeName } from './mentions.js';
import { because } from './place.js';

/** Members that the language, a host or a framework looks up by name. */
const PROTOCOL_METHOD = new RegExp(
  '^(then|toJSON|toString|toLocaleString|valueOf|handleEvent|asymmetricMatch|toPostgres|' +
    '(connected|disconnected|adopted|attributeChanged|form[A-Z]\\w+)Callback|' +
    'ng(On|After|Do)[A-Z]\\w+|component(Did|Will)[A-Z]\\w+|getDerivedStateFrom\\w+|' +
    'getInitialProps|(on|before)(Module|Application)[A-Z]\\w+)$',
);

const HOOK = /^use[A-Z0-9]/;

const ITERATES = /Symbol\.(asyncI|i)terator|\bdone\s*[:,}]/;

/** Calls whose callback is sent away as text, or hoisted above the imports. */
const DETACHING_CALL =
  /^(evaluate\w*|\$\$?eval|addInitScript|execute(Async)?Script|waitForFunction|mock|hoisted)$/;

/** Why the function's declaration alone shows that others call it by a fixed contract. */
export function contractOf(fn: ts.FunctionLikeDeclaration, project: Project): string | undefined {
  if (ts.isConstructorDeclaration(fn)) return 'a constructor';
  if (ts.isAccessor(fn)) return 'an accessor';
  if (fn.asteriskToken) return 'a generator';
  if (!fn.body || isOverloaded(fn)) return 'an overloaded function';

  const returned = declaredReturnType(fn);
  if (returned && ts.isTypePredicateNode(returned)) {
    return returned.assertsModifier ? 'an assertion function' : 'a type predicate';
  }
  if (returned && (promisedTypeNode(returned) ?? returned).kind === ts.SyntaxKind.NeverKeyword) {
    return 'a function that never returns';
  }

  const holder = holderOf(fn);
  if (!holder) return whyUnnamed(fn);
  if (statesType(fn)) return 'its type is declared elsewhere';
  const name = nameOf(holder);
  if (name === undefined) return 'a member with a computed name';
  if (ts.findAncestor(fn, isDetached)) return 'it runs apart from the imports of its file';
  return reactContractOf(name, fn) ?? memberContractOf(holder, project);
}

/** The contract that binds a member of a class or an object, whichever function it holds. */
export function memberContractOf(holder: Holder, project: Project): string | undefined {
  if (!isMember(holder)) return undefined;
  const name = nameOf(holder) ?? '';
  const isIterator =
    /^(next|return|throw)$/.test(name) && ITERATES.test(holder.getSourceFile().text);
  if (isIterator || PROTOCOL_METHOD.test(name)) return `a protocol method: ${name}`;
  const owner = holder.parent;
  const checker = project.checkerOf(owner);
  if (ts.isObjectLiteralExpression(owner)) {
    const expected = checker.getContextualType(owner)?.getNonNullableType().getProperty(name);
    return expected?.declarations?.some(ts.isTypeElement) ? 'an interface member' : undefined;
  }
  if (!ts.isClassLike(owner)) return undefined;

  const parameters = ts.isMethodDeclaration(holder) ? holder.parameters : [];
  if ([holder, ...parameters].some(isDecorated)) return 'a decorated member';
  if (isPrivate(holder)) return undefined;
  if (isDecorated(owner)) return 'a member of a decorated class';

  const isStatic = hasModifier(holder, ts.ModifierFlags.Static);
  for (const { token, types } of owner.heritageClauses ?? []) {
    const isBase = token === ts.SyntaxKind.ExtendsKeyword;
    for (const parent of isBase || !isStatic ? types : []) {
      const type = checker.getTypeAtLocation(isStatic ? parent.expression : parent);
      if (type.flags & ts.TypeFlags.Any) {
        return because('its class inherits from an unknown type', parent, project);
      }
      if (type.getProperty(name)) {
        return `${isBase ? 'an override' : 'an interface member'}: ${parent.expression.getText()}`;
      }
    }
  }
  return undefined;
}

function isDetached(node: ts.Node): boolean {
  const call = node.parent;
  return (
    ts.isFunctionLike(node) && ts.isCallExpression(call) && DETACHING_CALL.test(calleeName(call))
  );
}

function isOverloaded(fn: ts.FunctionLikeDeclaration): boolean {
  if (isJavaScript(fn)) return ts.getJSDocTags(fn).some(ts.isJSDocOverloadTag);
  if (!ts.isFunctionDeclaration(fn) && !ts.isMethodDeclaration(fn)) return false;
  const isSignature = (sibling: ts.Node): boolean =>
    (ts.isFunctionDeclaration(sibling) || ts.isMethodDeclaration(sibling)) &&
    !sibling.body &&
    nameOf(sibling) === nameOf(fn);
  return ts.forEachChild(fn.parent, isSignature) ?? false;
}

function whyUnnamed(fn: ts.FunctionLikeDeclaration): string {
  const value = withBrackets(fn as ts.Expression);
  const { parent } = value;
  if (ts.isCallExpression(parent) && parent.expression === value) {
    return 'called where it is written';
  }
  const isTyped =
    statesType(parent) || ts.isAssertionExpression(parent) || ts.isSatisfiesExpression(parent);
  return isTyped ? 'its type is declared elsewhere' : 'a callback';
}

function reactContractOf(name: string, fn: ts.Node): string | undefined {
  const { fileName, text } = fn.getSourceFile();
  const mayRender = /\.[jt]sx$/.test(fileName) || /\b(from\s*|require\()['"]p?react\b/.test(text);
  const callsHook = (): boolean =>
    findAll(fn, ts.isCallExpression).some((call) => HOOK.test(calleeName(call)));
  if (HOOK.test(name) && (mayRender || callsHook())) return 'a React hook';
  return mayRender && /^[A-Z]/.test(name) ? 'a React component' : undefined;
}

function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
}
