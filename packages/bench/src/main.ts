/** A folder of benchmarks. `flags` are the arguments that start with a dash. */
interface Suite {
  run(flags: readonly string[]): Promise<void>;
}

const suites: Record<string, () => Promise<Suite>> = {
  runtime: () => import('./runtime/index.js'),
  types: () => import('./types/index.js'),
  lint: () => import('./lint/index.js'),
  audit: () => import('./audit/index.js'),
  check: () => import('./check/index.js'),
  editor: () => import('./editor/index.js'),
  'typescript-7': () => import('./migrate/typescript-7.js'),
  migrate: () => import('./migrate/index.js'),
};

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('-'));
const named = args.filter((arg) => !arg.startsWith('-'));
const unknown = named.find((name) => !Object.hasOwn(suites, name));

if (unknown === undefined) {
  for (const [name, load] of Object.entries(suites)) {
    if (named.length > 0 && !named.includes(name)) continue;
    console.log(`\n## ${name}\n`);
    await (await load()).run(flags);
  }
} else {
  console.error(`No suite is named "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`);
  process.exitCode = 2;
}
