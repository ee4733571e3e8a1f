import path from 'node:path';
import { type Semantics, syntax, ts } from '../prelude.js';
import { readManifest } from '../project/manifest.js';
import { findUp } from '../project/paths.js';
import { constantValueOf } from '../references/variables.js';
import { hostHas } from './registry.js';

const TYPINGS = /\/node_modules\/@types\/express(-serve-static-core)?\//;

/**
 * Whether the value is given to a router that answers its rejection by calling `next` with the
 * error: one of Express 5, or of express-promise-router. Express 4 leaves a rejection unhandled.
 */
export function isRoutedWithNext(value: ts.Node, sema: Semantics): boolean {
  const call = syntax.callTaking(value);
  const step = call && syntax.asMethodCall(call);
  if (!step || !hostHas('routingCall', step.name)) return false;
  if (!TYPINGS.test(sema.calleeOf(step.call)?.getSourceFile().fileName ?? '')) return false;
  const folder = path.dirname(value.getSourceFile().fileName);
  const { version } = readManifest(findUp(folder, 'node_modules/express/package.json'));
  return Number.parseInt(String(version)) >= 5 || isPromiseRouter(step.receiver, sema);
}

/** Whether the type is written as Express's own `RequestHandler`, with or without arguments. */
export function isRequestHandlerType(type: ts.TypeNode, sema: Semantics): boolean {
  const symbol = ts.isTypeReferenceNode(type) ? sema.typeOf(type).getSymbol() : undefined;
  return (
    symbol?.name === 'RequestHandler' &&
    /\bRequestHandler$/.test((type as ts.TypeReferenceNode).typeName.getText()) &&
    !!symbol.declarations?.every((each) => TYPINGS.test(each.getSourceFile().fileName))
  );
}

function isPromiseRouter(router: ts.Expression, sema: Semantics): boolean {
  const step = syntax.asMethodCall(router);
  if (step) return isPromiseRouter(step.receiver, sema);
  const made = constantValueOf(router, sema);
  if (!made || !ts.isCallExpression(made) || !ts.isIdentifier(made.expression)) return false;
  const [binding] = sema.checker.getSymbolAtLocation(made.expression)?.declarations ?? [];
  const from = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier;
  return !!from && ts.isStringLiteral(from) && from.text === 'express-promise-router';
}
