import { memoizeWeakly, ts } from '../prelude.js';
import { packageOf } from '../project/packages.js';
import { type Library, libraryOfPackage } from './registry.js';

/** The package that a declaration belongs to: its `declare module 'name'`, else its file's. */
export function packageOfDeclaration(declaration: ts.Node): string | undefined {
  const ambient = ts.findAncestor(
    declaration,
    (node): node is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name),
  );
  const ambientName = ambient && /^(?:@[^/]+\/)?[^./][^/]*/.exec(ambient.name.text)?.[0];
  return ambientName ?? packageOf(declaration.getSourceFile().fileName)?.name;
}

/** The known Result library that declares this class, method or function, if one does. */
export const libraryOfDeclaration = memoizeWeakly((declaration: ts.Node): Library | undefined =>
  libraryOfPackage(packageOfDeclaration(declaration)),
);
