export { assertErr, assertNone, assertOk, assertSome } from './assertions.js';
export { matchers, type Matcher, type MatcherContext, type TurnoutMatchers } from './matchers.js';
