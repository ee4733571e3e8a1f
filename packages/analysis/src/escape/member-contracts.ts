import { hostHas } from '../hosts/registry.js';
import { syntax, ts } from '../prelude.js';
import { because, type Codebase } from '../references/codebase.js';
import { namesInFile } from '../references/names.js';
import { NONE_WAIVED, type Waived } from './ties.js';

/** The contract that binds a member of a class or an object, whichever function it holds. */
export function memberContractOf(
  declaration: ts.Declaration,
  codebase: Codebase,
  waived: Waived = NONE_WAIVED,
): string | undefined {
  if (!syntax.isMember(declaration)) return undefined;
  const name = syntax.declaredNameOf(declaration) ?? '';
  const isIterator =
    /^(next|return|throw)$/.test(name) && mentionsIteration(declaration.getSourceFile());
  if (isIterator || hostHas('protocolMethod', name)) return `a protocol method: ${name}`;

  const binds = (other: ts.Declaration): boolean =>
    !waived.has('contract') || !codebase.fileOf(other);
  const owner = declaration.parent;
  const sema = codebase.semanticsOf(owner);
  if (ts.isObjectLiteralExpression(owner)) {
    const expected = sema.contextualTypeOf(owner)?.getNonNullableType().getProperty(name);
    const isBound = expected?.declarations?.filter(ts.isTypeElement).some(binds);
    return isBound ? 'an interface member' : undefined;
  }
  if (!ts.isClassLike(owner)) return undefined;
  const parameters = ts.isMethodDeclaration(declaration) ? declaration.parameters : [];
  if ([declaration, ...parameters].some(isDecorated)) return 'a decorated member';
  if (name.startsWith('#')) return undefined;
  if (isDecorated(owner) && !waived.has('decorator')) return 'a member of a decorated class';

  const isStatic = syntax.hasModifier(declaration, ts.ModifierFlags.Static);
  for (const { token, types } of owner.heritageClauses ?? []) {
    const isBase = token === ts.SyntaxKind.ExtendsKeyword;
    for (const parent of isBase || !isStatic ? types : []) {
      const type = sema.typeOf(isStatic ? parent.expression : parent);
      if (type.flags & ts.TypeFlags.Any) {
        return because('its class inherits from an unknown type', parent, codebase);
      }
      const inherited = type.getProperty(name);
      if (inherited && (inherited.declarations?.some(binds) ?? true)) {
        return `${isBase ? 'an override' : 'an interface member'}: ${parent.expression.getText()}`;
      }
    }
  }
  return undefined;
}

export function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
}

function mentionsIteration(source: ts.SourceFile): boolean {
  const names = namesInFile(source);
  const isField = ({ parent }: ts.Node): boolean =>
    ts.isObjectLiteralElement(parent) || ts.isTypeElement(parent);
  return names.has('iterator') || names.has('asyncIterator') || !!names.get('done')?.some(isField);
}
