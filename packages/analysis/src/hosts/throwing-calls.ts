/** What some functions of one host do when they fail for a reason that is no bug of the caller's. */
export interface ThrowingCall {
  /** `global`, one of Node's modules without `node:`, or a package. */
  readonly home: RegExp;
  /** The name as declared, after that of its class or interface: `JSON.parse`, `readFileSync`. */
  readonly name: RegExp;
  /** The classes that it throws: global ones, or else its own package's. None if it cannot fail. */
  readonly errors: readonly string[];
  /** It fails by rejecting its promise. */
  readonly rejects?: true;
  /** Whether it succeeds on these literal arguments, for one that depends on nothing else. */
  readonly accepts?: (...literals: never[]) => unknown;
  /** How many of its first arguments `accepts` takes, where the others are options that are taken to be right. */
  readonly dataArguments?: number;
  /** The entry is about the function that it makes. */
  readonly makes?: true;
  /** The name of that function's type. */
  readonly typeName?: string;
  /** It runs its callback at once, and gives what that gives. */
  readonly delegates?: true;
  /** It can fail only when given at least this many arguments. */
  readonly fromArguments?: number;
  /** A first argument with which it cannot fail. */
  readonly safeWith?: string;
  /** The last step of a schema, as its receiver or first argument, that gives a stand-in for any bad input. */
  readonly safeAfter?: string;
  /** The entry holds only for a call with such a first argument. */
  readonly onlyWith?: RegExp;
  /** It fails only on a decoder that was made with `fatal`. Any other puts in U+FFFD. */
  readonly needsFatal?: true;
}

const GLOBAL = /^global$/;

/** A table entry's `accepts` runs the real function, on literals only. */
const ecmascript: ThrowingCall[] = [
  { home: GLOBAL, name: /^JSON\.parse$/, errors: ['SyntaxError'], accepts: JSON.parse },
  { home: GLOBAL, name: /^RegExp$/, errors: ['SyntaxError'], accepts: RegExp },
  // Text that is no integer gives the first, and a number that is none the second.
  { home: GLOBAL, name: /^BigInt$/, errors: ['SyntaxError', 'RangeError'], accepts: BigInt },
  { home: GLOBAL, name: /^decodeURI$/, errors: ['URIError'], accepts: decodeURI },
  { home: GLOBAL, name: /^decodeURIComponent$/, errors: ['URIError'], accepts: decodeURIComponent },
];

const web: ThrowingCall[] = [
  {
    home: /^(global|url)$/,
    name: /^URL$/,
    errors: ['TypeError'],
    accepts: (url: string, base?: string) => new URL(url, base),
  },
  // A relative URL is right in a browser, and elsewhere fails every time, which makes it a bug.
  {
    home: /^(global|undici)$/,
    name: /^Request$/,
    errors: ['TypeError'],
    accepts: (url: string) => new Request(new URL(url, 'https://example.com')),
    dataArguments: 1,
  },
  {
    home: /^(global|util)$/,
    name: /^TextDecoder\.decode$/,
    errors: ['TypeError'],
    needsFatal: true,
  },
  { home: /^(global|buffer)$/, name: /^(\w+\.)?atob$/, errors: ['DOMException'], accepts: atob },
  { home: /^(global|buffer)$/, name: /^(\w+\.)?btoa$/, errors: ['DOMException'], accepts: btoa },
  {
    home: /^(global|worker_threads)$/,
    name: /^(\w+\.)?structuredClone$/,
    errors: ['DOMException'],
    accepts: () => true,
  },
  // It throws the signal's reason, which may be anything.
  { home: GLOBAL, name: /^AbortSignal\.throwIfAborted$/, errors: ['unknown'] },
  { home: /^(global|undici)$/, name: /^(\w+\.)?fetch$/, errors: ['TypeError'], rejects: true },
  {
    home: /^(global|undici)$/,
    name: /^(Body(Mixin)?|Request|Response)\.json$/,
    errors: ['SyntaxError', 'TypeError'],
    rejects: true,
  },
  {
    home: /^(global|undici)$/,
    name: /^(Body(Mixin)?|Request|Response)\.(text|arrayBuffer|blob|bytes|formData)$/,
    errors: ['TypeError'],
    rejects: true,
  },
];

/** Node's system errors are plain Errors with a `code`. */
const nodeJs: ThrowingCall[] = [
  { home: /^fs$/, name: /^(Dir\.)?(?!existsSync)\w+Sync$/, errors: ['Error'] },
  { home: /^fs$/, name: /^native$/, errors: ['Error'] },
  { home: /^(fs-extra|jsonfile)$/, name: /^(?!(pathE|e)xistsSync)\w+Sync$/, errors: ['Error'] },
  { home: /^fs\/promises$/, name: /^(?!watch|glob)[\w.]+$/, errors: ['Error'], rejects: true },
  // `spawnSync` gives its error back as a field.
  { home: /^child_process$/, name: /^exec(File)?Sync$/, errors: ['Error'] },
  { home: /^zlib$/, name: /^(gunzip|unzip|inflate(Raw)?|\w+Decompress)Sync$/, errors: ['Error'] },
  { home: /^(global|process)$/, name: /^Process\.chdir$/, errors: ['Error'] },
  {
    home: /^(global|process)$/,
    name: /^Process\.kill$/,
    errors: ['Error'],
    safeWith: 'process.pid',
  },
  {
    home: /^async_hooks$/,
    name: /^(AsyncLocalStorage\.(run|exit)|AsyncResource\.runInAsyncScope)$/,
    errors: [],
    delegates: true,
  },
  // Only a signal among the options can make a timer reject.
  {
    home: /^timers\/promises$/,
    name: /^setTimeout$/,
    errors: ['Error'],
    rejects: true,
    fromArguments: 3,
  },
  {
    home: /^timers\/promises$/,
    name: /^(setImmediate|Scheduler\.(wait|yield))$/,
    errors: ['Error'],
    rejects: true,
    fromArguments: 2,
  },
];

const schemas: ThrowingCall[] = [
  {
    home: /^zod$/,
    name: /^(\w+\.)?(parse|decode|encode)$/,
    errors: ['ZodError'],
    safeAfter: 'catch',
  },
  {
    home: /^zod$/,
    name: /^(\w+\.)?(parse|decode|encode)Async$/,
    errors: ['ZodError'],
    rejects: true,
    safeAfter: 'catch',
  },
  { home: /^zod$/, name: /^(\w+\.)?(spa|safe\w+Async)$/, errors: [], rejects: true },
  { home: /^valibot$/, name: /^parse$/, errors: ['ValiError'], safeAfter: 'fallback' },
  {
    home: /^valibot$/,
    name: /^parseAsync$/,
    errors: ['ValiError'],
    rejects: true,
    safeAfter: 'fallback',
  },
  { home: /^valibot$/, name: /^safeParseAsync$/, errors: [], rejects: true },
  {
    home: /^valibot$/,
    name: /^parser$/,
    errors: ['ValiError'],
    makes: true,
    typeName: 'Parser',
    safeAfter: 'fallback',
  },
  {
    home: /^valibot$/,
    name: /^parserAsync$/,
    errors: ['ValiError'],
    rejects: true,
    makes: true,
    typeName: 'ParserAsync',
    safeAfter: 'fallback',
  },
  {
    home: /^valibot$/,
    name: /^safeParserAsync$/,
    errors: [],
    rejects: true,
    makes: true,
    typeName: 'SafeParserAsync',
  },
  // Standard Schema gives its issues as a value. Each library has a copy of its types.
  {
    home: /^(@standard-schema\/spec|zod|valibot)$/,
    name: /^(Standard)?Props\.validate$/,
    errors: [],
    rejects: true,
  },
];

/** Promises that give every outcome as a value. A cancelled prompt gives a symbol. */
const neverRejecting: ThrowingCall[] = [
  {
    home: /^@clack\/prompts$/,
    name: /^(text|password|confirm|\w*[sS]elect\w*|autocomplete\w*)$/,
    errors: [],
    rejects: true,
  },
  { home: /^@clack\/core$/, name: /^\w*Prompt\.prompt$/, errors: [], rejects: true },
  { home: /^(global|crypto)$/, name: /^SubtleCrypto\.digest$/, errors: [], rejects: true },
  {
    home: /^util$/,
    name: /^promisify$/,
    errors: [],
    rejects: true,
    makes: true,
    onlyWith: /^set(Timeout|Immediate)$/,
  },
  { home: /^fs-extra$/, name: /^(pathExists|exists)$/, errors: [], rejects: true },
];

export const THROWING_CALLS: readonly ThrowingCall[] = [
  ...ecmascript,
  ...web,
  ...nodeJs,
  ...schemas,
  ...neverRejecting,
];

/** By package, an option with which its promises give a failure as a value. */
export const QUIET_OPTIONS = new Map<string | undefined, { name: string; value: string }>([
  ['execa', { name: 'reject', value: 'false' }],
]);

/** A `@throws` tag that describes a bug: a call that breaks the signature, or a platform that lacks a feature. */
export function describesBug(type: string, text: string): boolean {
  const isMisuse =
    /\b(wrong|invalid|incorrect|illegal|missing) (argument|parameter)s?\b|\barguments? (is |are )?required\b|\b(is|are) not (an? )?(string|number|boolean|function|object|array)\b/i;
  const isUnsupported = /\b(runtime|environment|platform|browser) (does not|doesn't|lacks)\b/i;
  if (/^(Type|Range)Error$/.test(type) && isMisuse.test(text)) return true;
  return /^(unknown|(Type)?Error)$/.test(type) && isUnsupported.test(text);
}

/** Packages that declare the platform's globals, where TypeScript's own library does not. */
export const PLATFORM_TYPINGS =
  /^(@types\/(node|web|bun|deno)|undici-types|bun-types|@cloudflare\/workers-types|@typescript\/lib-\w+)$/;
