import type { ts } from '../prelude.js';
import { dependenciesAmong, manifestFor } from './manifest.js';
import { packageAt, packageOf } from './packages.js';
import { absolute, isWithin, packageNamed, realPath, relative } from './paths.js';
import type { Config } from './tsconfig.js';

/** Where a bundler, which no tsconfig tells of, usually puts a build. */
const USUAL_OUTPUT = /^(dist|build|lib|out)\/((esm?|[cm]js|commonjs|types)\/)?/;
const DECLARATIONS = /\.d\.[cm]?ts$/;
const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts'];

/**
 * The project's own packages. One that another imports by way of its build is read from its sources,
 * as a referenced project is: the build is stale as soon as we edit them, or is not there at all.
 */
export class LocalPackages {
  private readonly folders = new Map<string, string>();
  private readonly owners = new Map<string, Config>();

  constructor(private readonly configs: readonly Config[]) {
    for (const config of configs) {
      const home = packageOf(absolute(config.path));
      if (home) this.folders.set(home.name, home.directory);
      for (const file of config.parsed.fileNames) {
        const isOwn = home && packageOf(file)?.directory === home.directory;
        if (isOwn && !this.owners.has(file)) this.owners.set(file, config);
      }
    }
    const packages = [...this.folders].map(([name, directory]) => ({ name, directory }));
    for (const config of configs) {
      for (const [alias, target] of dependenciesAmong(manifestFor(config.path), packages)) {
        if (!this.folders.has(alias)) this.folders.set(alias, target.directory);
      }
    }
  }

  /** The options that resolve the imports of `file`, if it is of another package than `folder`. */
  foreignOptions(file: string, folder: string): ts.CompilerOptions | undefined {
    const owner = this.owners.get(file);
    const isForeign = owner && packageOf(file)?.directory !== packageAt(folder)?.directory;
    return isForeign ? owner.parsed.options : undefined;
  }

  /** For an import of one of the packages: gives the source that a declaration file is built from. */
  sourcesBehind(specifier: string): ((file: string) => string | undefined) | undefined {
    const name = packageNamed(specifier) ?? '';
    const folder = this.folders.get(name);
    if (folder === undefined) return undefined;
    const link = `/node_modules/${name}/`;
    return (file) => {
      const end = file.includes(link) ? file.lastIndexOf(link) + link.length : 0;
      const real = end ? absolute(realPath(file.slice(0, end)), file.slice(end)) : file;
      const isBuilt = DECLARATIONS.test(real) && isWithin(folder, real);
      return isBuilt ? this.sourceOf(real.replace(DECLARATIONS, ''), folder) : undefined;
    };
  }

  private sourceOf(output: string, folder: string): string | undefined {
    const options = this.configs
      .filter((config) => packageOf(absolute(config.path))?.directory === folder)
      .map(({ parsed }) => parsed.options);
    const usual = USUAL_OUTPUT.exec(relative(folder, output))?.[0];
    const outputs = [
      ...options.flatMap(({ declarationDir, outDir }) => declarationDir ?? outDir ?? []),
      ...(usual ? [absolute(folder, usual)] : []),
    ].filter((each) => isWithin(each, output));
    const roots = [...options.flatMap(({ rootDir }) => rootDir ?? []), 'src', '.'];
    return outputs
      .flatMap((each) => roots.map((root) => absolute(folder, root, relative(each, output))))
      .flatMap((stem) => SOURCE_ENDINGS.map((ending) => stem + ending))
      .find((file) => this.owners.has(file));
  }
}
