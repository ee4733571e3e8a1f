import { inAsyncFunction, testCases } from './support/cases.js';
import { OTHER_LIBRARIES } from './support/libraries.js';

const wrap = inAsyncFunction;
const withMethods = ['ts-results', 'oxide.ts', '@badrap/result'] as const;

testCases(
  'the basics',
  { rule: 'must-handle-result', libraries: OTHER_LIBRARIES, wrap },
  {
    dropped: `«dropped»charge(id); «dropped»await refund(id); «dropped»capture(id);`,
    'dropped where the error can be returned': `return (): Payment => { «dropped»charge(id); const «neverHandled»r = charge(id); return charge(id); };`,
    'an answer that is thrown away': `«unusedAnswer»charge(id).isOk();`,
    handled: `const r = charge(id); if (r.isErr()) log(); sure(id); ok(1);`,
    'a path that returns an Err': `const r = charge(id); if (due) return err(new Declined()); return r;`,
  },
);

testCases(
  'the basics',
  { rule: 'no-throw-in-result-fn', libraries: OTHER_LIBRARIES, wrap },
  {
    'a throw': `return (): Payment => { if (due) «throws»throw new Declined(); return charge(id); };`,
  },
);

testCases(
  'the basics',
  { rule: 'no-unsafe-unwrap', libraries: withMethods, wrap },
  {
    'with no guard': `const r = charge(id); log(r.«unproved»unwrap());`,
    'after a guard': `const r = charge(id); if (r.isErr()) return; r.unwrap(); const all = ids.map(charge); if (all.every((x) => x.isOk())) all[0].unwrap();`,
  },
);

testCases(
  'the basics',
  { rule: 'no-nested-result', libraries: withMethods, wrap },
  {
    'map and ok': `use(«wrapped»ok(charge(id))); return charge(id).«nested»map(() => charge(id));`,
    andThen: `return charge(id).andThen(() => charge(id));`,
  },
);

testCases(
  'its own forms',
  { rule: 'no-unsafe-unwrap', libraries: ['@badrap/result'], wrap },
  {
    'an unwrap with an arm for the error': `charge(id).unwrap(log, log); charge(id).«unproved»unwrap(log);`,
  },
);

testCases(
  'its own forms',
  { rule: 'no-nested-result', libraries: ['typescript-result'], wrap },
  {
    'what flattens by itself': `use(charge(id).map(() => charge(id)), charge(id).map(async () => id), Result.try(() => charge(id)), Result.try(() => refund(id)), charge(id).recover(() => charge(id)));`,
    'what flattens though its type is nested': `use(Result.wrap(charge), Result.wrap(refund), Result.try(() => charge(id), String)); return Result.wrap(charge)(id).map((inner) => inner);`,
    'a value that is taken for a Result, as that type says': `const pay = Result.«flattened»wrap(charge), r = pay(id); use(r.ok && r.value.ok);
      return Result.«flattened»try(() => charge(id), String).map((inner) => inner.map(String));`,
    'what does not': `use(«wrapped»ok(charge(id)));`,
  },
);

testCases(
  'its own forms',
  { rule: 'must-handle-result', libraries: ['typescript-result'], wrap },
  {
    'an observer': `charge(id).onFailure(log); «chained»charge(id).onSuccess(log);`,
    'one level checked, where the second is only in the type': `const pay = Result.wrap(charge), tried = () => Result.try(() => charge(id), String); if (pay(id).ok && tried().ok) log();`,
    'one level checked of two that are meant': `const both = (): Result<Payment, Error> => ok(charge(id)); if («innerDropped»both().ok) log();`,
    'a step of allCatching, which is no error mapper': `«dropped»Result.allCatching(charge(id), () => log());`,
    'a step with no yield*': `return Result.gen(function* () { «dropped»charge('a'); return yield* charge('b'); });`,
  },
);

testCases(
  'its own forms',
  { rule: 'no-throwing-call-in-result-fn', libraries: ['oxide.ts'], wrap },
  {
    'a promise given to safe': `return [() => Result.safe(fetch(id)), () => { const reply = fetch(id); return Result.safe(reply); }, () => Result.safe(fetch(id).then((reply) => reply.json()))];`,
    'promises that are gathered, or made on the spot': `return [() => Result.safe(Promise.all([fetch(id)])), () => Result.safe((async () => JSON.parse(id))())];`,
    'a function given to safe': `return () => Result.safe(JSON.parse, id);`,
    'an argument that is worked out first': `return () => Result.safe(fetch(«escapes»new URL(id)));`,
  },
);

testCases(
  'its own forms',
  { rule: 'no-throwing-call-in-result-fn', libraries: ['typescript-result'], wrap },
  {
    fromAsyncCatching: `return [() => Result.fromAsyncCatching(fetch(id)), () => Result.fromAsyncCatching(() => fetch(id))];`,
    fromAsync: `return () => Result.fromAsync(«escapes»fetch(id));`,
    allCatching: `return () => Result.allCatching(charge(id), () => JSON.parse(id), fetch(id), String(«escapes»new URL(id)));`,
    genCatching: `return () => Result.genCatching(async function* () { await fetch(id); return yield* charge(id); });`,
  },
);

testCases(
  'its own forms',
  { rule: 'no-throw-in-result-fn', libraries: ['typescript-result'], wrap },
  {
    gen: `return () => Result.gen(function* () { if (due) «throws»throw new Declined(); return yield* charge(id); });`,
    genCatching: `return () => Result.genCatching(function* () { if (due) throw new Declined(); return yield* charge(id); });`,
    'genCatching with a this': `return () => Result.genCatching({ due }, function* () { if (this.due) throw new Declined(); return yield* charge(id); });`,
    allCatching: `return () => Result.allCatching(charge(id), () => { if (due) throw new Declined(); return charge(id); });`,
  },
);

const byethrow = { libraries: ['@praha/byethrow'] as const, wrap };

testCases(
  'its own forms',
  { rule: 'must-handle-result', ...byethrow },
  {
    'a pipe': `«dropped»Result.pipe(charge(id), Result.map(String)); Result.pipe(charge(id), Result.inspectError(log), Result.map(String));`,
    'a check': `«unusedAnswer»Result.isSuccess(charge(id)); if (Result.isFailure(charge(id))) log();`,
    'an object of the same shape': `const f = () => ({ type: 'Failure' as const, error: 1 }); f();`,
  },
);

testCases(
  'its own forms',
  { rule: 'no-unsafe-unwrap', ...byethrow },
  {
    'with no guard': `use(Result.«unproved»unwrap(charge(id)), Result.«unproved»unwrap(refund(id)), Result.pipe(charge(id), Result.«unproved»unwrap()));`,
    'with a fallback or a guard': `const r = charge(id); Result.unwrap(r, 0); Result.pipe(r, Result.unwrap(0)); if (Result.isSuccess(r)) Result.unwrap(r);`,
  },
);

testCases(
  'its own forms',
  { rule: 'no-nested-result', ...byethrow },
  {
    'map and try': `use(Result.pipe(charge(id), Result.«nested»map(() => charge(id))), Result.«wrapped»try({ try: () => charge(id), catch: String }));`,
    andThen: `return Result.pipe(charge(id), Result.andThen(() => charge(id)));`,
  },
);
