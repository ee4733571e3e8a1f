import path from 'node:path';
import { memoizeWeakly, syntax } from '../prelude.js';
import { configTextsIn } from '../project/config-texts.js';
import { manifestFor } from '../project/manifest.js';
import { isWithin, outermost, relative, withoutExtension } from '../project/paths.js';
import type { FunctionReferences } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';

/** `users.create`, `users.js#create` or `users::create`, at the end of a value. */
const HANDLER =
  /(?<![\w$-])([\w$-]+)(?:\.[cm]?[jt]sx?)?(?:\.|#|::)([\w$]+)(?=['"`]|[ \t]*(?:$|[,}#]))/gm;
/** A key such as `handler:` or `entryPoint =`, with a string in the code. */
const IN_CODE = /(?:handler|entry\w*)['"]?\s*[:=]\s*['"`][^'"`\n]{1,200}['"`]/gi;

/** The file that names each handler, by `module.export`. */
const handlersOf = memoizeWeakly((codebase: Codebase): Map<string, string> => {
  const manifest = manifestFor(`${codebase.root}/.`);
  const above = manifest && !isWithin(codebase.root, manifest) ? [path.dirname(manifest)] : [];
  const texts = [
    ...outermost([codebase.root, ...above]).flatMap(configTextsIn),
    ...codebase.files.map((file) => ({
      path: file.path,
      text: file.source.text.match(IN_CODE)?.join('\n') ?? '',
    })),
  ];
  return new Map(
    texts.flatMap((file) =>
      [...file.text.matchAll(HANDLER)].map(([, module, name]) => [`${module}.${name}`, file.path]),
    ),
  );
});

/** A deployment's config, such as `serverless.yml`, names an export by its module and its name. */
export function configuredUseOf(
  { declarations, exportedAs }: FunctionReferences,
  codebase: Codebase,
): string | undefined {
  const [own] = declarations;
  if (!own) return undefined;
  const names = syntax.isMember(own) ? [] : [...exportedAs];
  const stem = path.posix.basename(withoutExtension(own.getSourceFile().fileName));
  const user = names
    .flatMap((name) => [`${stem}.${name}`, `index.${name}`])
    .map((key) => handlersOf(codebase).get(key))
    .find(Boolean);
  return user && `a framework entry point: named in ${relative(codebase.root, user)}`;
}
