import { describe, expect, test } from 'vitest';
import { detachedBy } from '../src/hosts/detached.js';
import { isHookCall } from '../src/hosts/hooks.js';
import type { Host } from '../src/hosts/record.js';
import { hostHas, HOSTS } from '../src/hosts/registry.js';
import { isTestFile } from '../src/hosts/test-code.js';
import { codebaseOf } from '../src/references/codebase.js';
import { table } from './support.js';

/** For each trait: names that have it, at least one for every host, and after the `|` some that do not. */
const SAMPLES: Partial<Record<keyof Host, string>> = {
  pureCallee: 'Math.abs Number | Math.random',
  totalCallee: 'Boolean TypeError | Number',
  readingCallee: 'JSON.parse URL | fetch',
  stringCall: 'trim | repeat',
  readingCall: 'has | set',
  loggingCallee: 'console.log | logger.log',
  printingCallee: 'String console.log util.inspect | Number',
  serialisingCall: 'stringify json emit jsonp | parse',
  inspectingCallee:
    'JSON.stringify console.dir expect(a).toBe assert.ok | expect.extend Object.values',
  forwardingCallee: 'Object.freeze structuredClone | Object.assign',
  reflectiveCallee: 'Reflect.get | Array.from',
  failingCall: 'destroy emit ifError | push',
  patchingCall: 'defineProperty spyOn | keys',
  freezingCall: 'freeze | assign',
  errorClass: 'RangeError | HttpError',
  collectionType: 'ReadonlyMap | Generator',
  iteratingCall: 'findLastIndex | then',
  predicateCall: 'some | map',
  callingBackCall: 'sort replaceAll | push',
  storingCall: 'push set | map',
  consumingCall: 'from next | push',
  producingCall: 'flatMap | get',
  combiningCall: 'allSettled | reject',
  rearrangingCall: 'toSorted | filter',
  denseCall: 'filter split | map slice',
  mockSettingCall: 'mockResolvedValueOnce | mockReturnThis',
  mockKeepingCall: 'mockClear | mockReset',
  growingCall: 'push | pop',
  discardingCall: 'forEach setTimeout nextTick watch | map',
  catchingCall: 'allSettled rejects | all',
  identifyingCall: 'indexOf removeEventListener off unsubscribe | on offer unshift',
  transactionCall: '$transaction withTransaction | getTransaction',
  lifecycleCall: 'onMounted onBeforeUnmount onMount onDestroy | onErrorCaptured',
  lifecycleOption: 'created mounted beforeUnmount | errorCaptured data',
  watchersOption: 'watch | methods',
  mixinOption: 'mixins extends | components',
  listenerMember: 'onclick onmessage | onSave on',
  passiveListener: 'onmessage onchange | onclick onsubmit',
  optionsFile: 'a/node_modules/@vue/runtime-core/dist/runtime-core.d.ts | src/vue/a.ts',
  propsCall: 'defineProps $props | defineEmits',
  lifecycleMethod:
    '[Symbol.dispose] connectedCallback componentDidMount ngOnInit onModuleInit | toJSON',
  loadingCall: 'require requireActual | import',
  asyncLoadingCall: 'import importActual | require',
  moduleMockCall: 'doMock proxyquire | unmock',
  moduleUnmockCall: 'unmock | mock',
  factoryMockCall: 'mock | setMock',
  globbingCall: 'glob | require',
  testFile: 'a.test.ts a_spec.js a.cy.tsx | latest.ts',
  testFolder: '__tests__ e2e | contests',
  hookCallee: 'beforeEach afterAll | beforeSave',
  suiteCallee: 'describe describe.each | it',
  beforeAllCallee: 'beforeAll | beforeEach',
  beforeEachCallee: 'beforeEach | beforeAll',
  afterCallee: 'after afterEach | afterSave',
  blankMockCallee: 'vi.fn jest.fn | Result.fn',
  resetCall: 'resetAllMocks mockReset | clearAllMocks',
  singleResetCall: 'mockReset | resetAllMocks',
  restoreAllCall: 'restoreAllMocks | mockRestore',
  restoringCall: 'mockRestore | mockClear',
  resetOption: '"resetMocks":true mockReset:true | resetMocks:false',
  restoreOption: 'restoreMocks:true | clearMocks:true',
  spyRestoringRunner: 'vitest@3.0.0 vitest@10.1.0 | vitest@2.1.9 jest@30.0.0',
  thenableReplyType: 'FastifyReply | Promise',
  nextCall: 'next | done',
  nextType: 'NextFunction | Function',
  inputMember: 'body query | method',
  rollbackCall: 'rollback abortTransaction | commit',
  platformFile: 'a/node_modules/@types/node/fs.d.ts | a/node_modules/@types/node-fetch/index.d.ts',
  titledCallee: 'it.each xdescribe | items',
  spyCall: 'spyOn | fn',
  mockingCall: 'mockReturnValue callsFake | expect',
  subjectCall: 'expect | assert',
  equalityCall: 'toStrictEqual deepEqual | toBe',
  snapshotCall: 'toMatchInlineSnapshot | toMatch',
  instanceCall: 'toBeInstanceOf | toBe',
  throwMatcher: 'toThrowError rejects | resolves',
  detachingCall: 'hoisted $$eval | eval',
  detachingCallee: 'String browser.execute | db.execute',
  detachingDirective: 'worklet | strict',
  serverDirective: 'use_server use_cache | use_client',
  hookName: 'useState use2d | user',
  rendererModule: 'react preact/hooks | reactive',
  protocolMethod:
    'toJSON handleEvent asymmetricMatch componentDidMount getInitialProps ngOnInit onModuleInit toPostgres | toDto',
  loaderFactory: 'createRequire | createServer',
  aliasTable: 'alias addAliases | entry',
  automockingCall: 'useMocker | useValue',
  fileCall: 'readFileSync spawn | readdir',
  listingCall: 'readdirSync | readFileSync',
  insertingCall: 'set add | push',
  unsetMember: 'isTTY columns | pid',
  contextCall: 'enterWith | run',
  timerCall: 'setTimeout once | queueMicrotask',
  urgentMember: 'preventDefault respondWith | target',
  routeFile: 'src/proxy.ts app/routes/a.tsx src/params/id.ts | src/users.ts',
  routeExport: 'proxy meta reroute | helper',
  reservedExport: 'GET ALL handler | get',
  likelyExport: 'main globalSetup middleware loader authHandler up activate | load',
  conventionalFile: 'app/a/page.tsx routes/+page.ts vite.config.ts | src/page.tsx',
  variantFile: 'a/__mocks__/b.ts a.ios.ts a.browser.ts | ios.ts',
  loggerCallee: 'console.error this.logger.warn | catalog.error',
  doublingCall: 'spyOn createMock | mocked',
  mockingCallee: 'Mock.of | Array.of',
  routeDecorator: 'Get Mutation | Cron',
  requestType: 'Request NextRequest FastifyRequest | Response',
  replyCall: 'json code next | redirect',
  replyFile:
    'a/node_modules/@types/express/index.d.ts a/node_modules/fastify/types/reply.d.ts a/lib.dom.d.ts a/node_modules/next/dist/server/web/a.d.ts | src/express/a.ts',
  registeringDecorator: 'Injectable injectable | Traced',
  registeringCall: 'Module UseGuards | Get',
  containerFile: 'a/node_modules/@nestjs/common/index.d.ts | src/nestjs/a.ts',
  removingCall: 'clear shift | push',
  listeningCall: 'addEventListener prependListener use addHook | off',
  passingCall: 'finally json next | push',
  rejectingCall: 'reject mockRejectedValueOnce | rejects',
  implicitMethod: 'then [Symbol.iterator] | toJSON',
  expectingCallee: 'expect expect.any | expected',
  mockFactoryCall: 'fn stub | mocked',
  mockLookUpCall: 'mocked when | fn',
  mockValueCall: 'mockReturnValueOnce returns | mockResolvedValue',
  mockBodyCall: 'mockImplementation callsFake | returns',
  mockFailureCall: 'mockRejectedValue thenThrow | toThrow',
  routingCall: 'patch use | listen',
  tokenOption: 'provide | providers',
  providingCall: 'useExisting | useMocker',
  labellingCall: 'getLogger debug | load',
  managerFile: 'a/.yarn/releases/yarn.cjs a/.pnp.cjs | a/yarn/plugins/b.js',
  resolvingCall: 'resolve getAll | register set',
  resolverFile: 'a/node_modules/tsyringe/index.d.ts | src/typedi/a.ts',
  disposingMethod: 'dispose destroy | remove',
  injectedMethod: 'canActivate | find',
};

describe('the records of hosts', () => {
  const samplesOf = (trait: string) =>
    (SAMPLES[trait as keyof Host] ?? '|').split('|').map((list) =>
      list
        .trim()
        .split(' ')
        .map((name) => name.replace(/^use_/, 'use ')),
    );

  test.each(Object.entries(HOSTS))('%s has a sample for each trait', (_, host) => {
    const patterns = Object.entries(host).filter(([, value]) => value instanceof RegExp);
    const unmatched = patterns.filter(
      ([trait, pattern]) => !samplesOf(trait)[0]!.some((name) => pattern.test(name)),
    );
    expect(unmatched.map(([trait]) => trait)).toEqual([]);
  });

  test.each(Object.keys(SAMPLES))('%s tells its names from others', (trait) => {
    const [own, others] = samplesOf(trait);
    expect([...own!, ...others!].filter((name) => hostHas(trait as never, name))).toEqual(own);
  });
});

test.each([
  ['src/a.spec.ts', true],
  ['test/helper.ts', true],
  ['src/a.ts', false],
])('whether %s is a test, in a checkout that lies in a folder of tests', (file, answer) => {
  expect(isTestFile(file, '/home/tests/shop')).toBe(answer);
});

table(
  'whether a call is that of a hook',
  isHookCall,
  {
    'by its name': ['declare function useUser(): void; «useUser()»;', true],
    'as a member': ['declare const hooks: { useUser(): void }; «hooks.useUser()»;', true],
    "React's use": ["import { use } from 'react'; «use(1)»;", true],
    "React's use, as a member": ["import * as R from 'react'; «R.use(1)»;", true],
    'not a local use': ['const use = () => {}; «use()»;', false],
    "not a server's": ['declare const app: { use(): void }; «app.use()»;', false],
    "not a test runner's timers": [
      'declare const vi: { useFakeTimers(): void }; «vi.useFakeTimers()»;',
      false,
    ],
  },
  {
    files: {
      'react.d.ts': "declare module 'react' { export function use(value: unknown): void; }",
    },
  },
);

table(
  'what makes code run apart from its imports',
  (node, sema) => detachedBy(node, codebaseOf(sema)),
  {
    'a template': ['function f() { function g() { return «1»; } } void `${f}`;', 'a template'],
    'a concatenation, of a class': ["class A { m() { return «1»; } } void ('' + A);", 'a string'],
    toString: ['const f = () => «1»; f.toString();', 'toString()'],
    'a browser driver': ['declare const page: any; page.evaluate(() => «1»);', 'evaluate()'],
    'a hoisted factory': ["declare const vi: any; vi.mock('a', () => «1»);", 'mock()'],
    'a worklet': ["function f() { 'use strict'; 'worklet'; return () => «1»; }", 'worklet'],
    'nothing, for a function that is only called there': [
      'const f = () => «1»; void `${f()}`;',
      undefined,
    ],
  },
);
