import type { Host } from './record.js';

/** Jest, Vitest, Mocha, `node:test` and their assertion libraries, whose names overlap. */
export const testRunners: Host = {
  testFile: /[.\-_](test|spec|test-d|e2e|cy)\.[cm]?[jt]sx?$/,
  testFolder: /^(tests?|specs?|e2e|__tests__|__mocks__)$/,
  titledCallee: /^[xf]?(describe|it|test|suite|context|bench)\b/,
  hookCallee: /^(before|after)(Each|All)$/,
  suiteCallee: /^describe\b/,
  beforeAllCallee: /^beforeAll$/,
  beforeEachCallee: /^beforeEach$/,
  afterCallee: /^after(Each|All)?$/,
  inspectingCallee: /^(assert(\.\w+)?|expect(\([^]*)?)$/,
  expectingCallee: /^expect\b/,
  subjectCall: /^(expect|mocked)$/,
  equalityCall: /^(to(Strict)?Equal|toMatchObject|toContainEqual|toHave\w+With|deep\w*Equal|eql)$/i,
  snapshotCall: /^toMatch(Inline|File)?Snapshot$/,
  instanceCall: /instance_?of|^any$|^isA$/i,
  throwMatcher: /^(toThrow|rejects)/,
  catchingCall: /^(throws|rejects)$/,
  protocolMethod: /^asymmetricMatch$/,
  likelyExport: /^(global)?([sS]etup|[tT]eardown)$/,
};

/** The mocks of those runners, and Sinon, testdouble, proxyquire and their kin. */
export const mocks: Host = {
  loadingCall: /^require(Actual|Mock)$/,
  asyncLoadingCall: /^import(Actual|Mock)$/,
  moduleMockCall:
    /^(mock|doMock|setMock|(unstable_)?mockModule|createMockFromModule|module|proxyquire|esmock|rewire|replaceEsm)$/,
  moduleUnmockCall: /^(unmock|doUnmock|dontMock)$/,
  factoryMockCall: /^(mock|doMock|unstable_mockModule)$/,
  spyCall: /^(spyOn|spy|stub|method)$/,
  doublingCall: /^(spyOn|spy|stub\w*|method|replace|mock(Deep|Object)?|create(Mock|Stub)\w*)$/,
  patchingCall: /^(spyOn|spy|stub|method|replace|replaceProperty)$/,
  mockingCall:
    /mock|spy|stub|fake|^(fn|when|returns|resolves|thenReturn|thenResolve|replace|toHave\w+With)$/i,
  mockFactoryCall: /^(fn|spyOn|stub)$/,
  mockLookUpCall: /^(mocked|when)$/,
  mockValueCall: /^(mockReturnValue(Once)?|returns)$/,
  mockBodyCall: /^(mockImplementation(Once)?|fn|callsFake)$/,
  mockFailureCall: /^(mockRejectedValue(Once)?|rejects|throws|thenReject|thenThrow)$/,
  mockSettingCall: /^mock(ResolvedValue|ReturnValue|RejectedValue|Implementation)(Once)?$/,
  mockKeepingCall: /^(mockClear|mockRestore|mockName)$/,
  blankMockCallee: /^(vi|jest)\.fn$/,
  resetCall: /\b(resetAllMocks|mockReset)\b/,
  singleResetCall: /^mockReset$/,
  restoreAllCall: /\brestoreAllMocks\b/,
  restoringCall: /^mockRestore$/,
  resetOption: /\b(resetMocks|mockReset)['"]?\s*:\s*true|react-scripts test/,
  restoreOption: /\brestoreMocks['"]?\s*:\s*true/,
  spyRestoringRunner: /^vitest@([3-9]|\d\d)/,
  rejectingCall: /^mockRejectedValue(Once)?$/,
  mockingCallee: /^Mock\.(of|from)$/,
  detachingCall: /^(mock|hoisted)$/,
  variantFile: /\/__mocks__(?=\/)/,
};

/** Playwright, Puppeteer, Selenium and WebdriverIO. */
export const browserDrivers: Host = {
  detachingCall: /^(evaluate\w*|\$\$?eval|addInitScript|execute(Async)?Script|waitForFunction)$/,
  detachingCallee: /^browser\.execute(Async)?$/,
};
