import { memoize, type Semantics, syntax, ts } from '@turnout/analysis';
import { classTestedBy } from '@turnout/analysis/exceptions/identity';
import { type ErrorType, exceptionsIn, UNKNOWN } from '@turnout/analysis/exceptions/index';
import type { Tested } from '@turnout/analysis/exceptions/narrowing';
import { canFallOff, isProvedUnreachable } from '@turnout/analysis/flow/completion';
import { conditionsAt } from '@turnout/analysis/flow/conditions';
import { isInSpareDefault } from '@turnout/analysis/flow/exhaustiveness';
import { catcherOf, cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { constantValueOf, variableAt } from '@turnout/analysis/references/variables';
import { isUntyped, unionMembers } from '@turnout/analysis/types/shapes';
import type { Project } from '../engine/codemod.js';
import type { Signatures } from '../signatures.js';

/** An error that travels as an Err. Its `type` is what is proved of it, and may be unknown. */
export interface Carried extends Tested {
  readonly declared: ErrorType;
  /** For the signatures. */
  readonly written: ts.Type;
  readonly sema: Semantics;
}

/** A function that makes errors for its callers to throw, as in `throw toHttp(error)`. */
export interface Translator {
  readonly fn: syntax.Callable;
  readonly errors: readonly Carried[];
  /** Its own `throw`s that can become `return`s, since every caller throws what it gets. */
  readonly throws: readonly ts.ThrowStatement[];
}

type Proof = 'exact' | 'instance' | 'declared';

/** Says which errors become values. The others are bugs, and keep throwing. */
export class Errors {
  private readonly translators = new Map<ts.Node, Translator | undefined>();

  /** Without `byClass`, whatever is thrown becomes a value. */
  constructor(
    private readonly project: Project,
    private readonly signatures: Signatures,
    private readonly byClass: boolean,
  ) {}

  /** Undefined for a `throw` that stays. */
  readonly of = memoize((statement: ts.ThrowStatement): readonly Carried[] | undefined => {
    const errors = this.ofValue(statement.expression);
    const isKept = !errors.every((error) => this.isExpected(error)) || this.erasesUnion(statement);
    if (isKept) return undefined;
    return this.byClass && (errors.length === 0 || this.defiesTypes(statement))
      ? undefined
      : errors;
  });

  /** A check that the cases are exhaustive fails only by a bug, whichever class it throws. */
  private defiesTypes(statement: ts.ThrowStatement): boolean {
    const sema = this.project.semanticsOf(statement);
    return isInSpareDefault(statement, sema) || isProvedUnreachable(statement, sema);
  }

  /** The errors of a Result that was there before. */
  ofTypes(types: readonly ts.Type[], sema: Semantics): readonly Carried[] | undefined {
    const errors = types.flatMap((type) => this.carried(type, sema, 'declared'));
    return errors.every((error) => this.isExpected(error)) ? errors : undefined;
  }

  /** The same class, as `instanceof` shows it: it may be a subclass. */
  instanceOf({ written, sema }: Carried): Carried {
    return this.interned(sema)(written)('instance');
  }

  /** The same type, with nothing proved of its class. */
  unproved({ written, sema }: Carried): Carried {
    return this.interned(sema)(written)('declared');
  }

  isExpected({ declared }: Pick<Carried, 'declared'>): boolean {
    if (!this.byClass) return true;
    const { errors } = this.project.request;
    if (declared.isPanic) return false;
    if (errors.length === 0) return declared.declaration !== undefined;
    return lineageOf(declared).some((name) => errors.includes(name));
  }

  translatorCalledBy(value: ts.Expression): Translator | undefined {
    const call = syntax.skipParentheses(value);
    const fn = ts.isCallExpression(call) && this.project.semanticsOf(call).calleeOf(call);
    return fn && syntax.isCallable(fn) ? this.asTranslator(fn) : undefined;
  }

  asTranslator(fn: syntax.Callable): Translator | undefined {
    if (!this.translators.has(fn)) {
      // A function that calls itself is none.
      this.translators.set(fn, undefined);
      this.translators.set(fn, this.examine(fn));
    }
    return this.translators.get(fn);
  }

  /** Whether every value of the type is an instance of an error class. */
  isErrorType(type: ts.Type, sema: Semantics): boolean {
    const { types } = exceptionsIn(this.project);
    return unionMembers(type).every(
      (each) => lineageOf(types.of(each, sema)[0]).at(-1) === 'Error',
    );
  }

  private examine(fn: syntax.Callable): Translator | undefined {
    const sema = this.project.fileOf(fn)?.sema;
    const returned = sema?.returnTypeOf(fn);
    if (!sema || !returned || !this.isErrorType(returned, sema) || canFallOff(fn, sema))
      return undefined;
    const calls = this.callsOf(fn);
    if (!calls) return undefined;
    const isAlwaysThrown = calls.every((call) =>
      ts.isThrowStatement(syntax.withParentheses(call).parent),
    );
    const fits = ({ written }: Carried): boolean =>
      fn.type ? sema.isAssignable(written, returned) : this.isErrorType(written, sema);
    const throws = syntax
      .findOwn(fn.body, ts.isThrowStatement)
      .filter((each) => isAlwaysThrown && !catcherOf(each) && cleanUpsAt(each, sema).length === 0)
      .filter((each) => this.of(each)?.every(fits));
    const values = [...syntax.returnedExpressions(fn), ...throws.map((each) => each.expression)];
    return { fn, throws, errors: [...new Set(values.flatMap((value) => this.ofValue(value)))] };
  }

  /** Undefined where there may be others, or another function may answer them. */
  private callsOf(fn: syntax.Callable): readonly ts.CallExpression[] | undefined {
    if (!this.byClass) return this.signatures.allCallsOf(fn);
    const family = this.signatures.familyOf(fn);
    if ('obstacle' in family) return undefined;
    return family.functions.length + family.stubs.length + family.relays.length === 1
      ? family.calls
      : undefined;
  }

  /** Whatever a value may be, expected or not. */
  ofValue(value: ts.Expression): readonly Carried[] {
    const sema = this.project.semanticsOf(value);
    const node = syntax.skipParentheses(value);
    const translator = this.translatorCalledBy(node);
    if (translator) return translator.errors;
    if (this.byClass && ts.isConditionalExpression(node))
      return [node.whenTrue, node.whenFalse].flatMap((branch) => this.ofValue(branch));
    const { checker } = sema;
    const own = ts.isNewExpression(node) ? sema.quickTypeOf(node) : sema.typeOf(node);
    const type = checker.getWidenedType(checker.getBaseTypeOfLiteralType(own));
    return this.carried(type, sema, proofOf(node, this.project));
  }

  /** One rethrow of whatever was caught would make `unknown` of all that the function throws. */
  private erasesUnion(statement: ts.ThrowStatement): boolean {
    const fn = syntax.enclosingFunction(statement);
    const sema = this.project.semanticsOf(statement);
    const isTyped = ({ expression }: ts.ThrowStatement): boolean =>
      !sema.askOfForm(expression, isUntyped);
    if (!fn || isTyped(statement)) return false;
    return syntax
      .findOwn(fn.body, ts.isThrowStatement)
      .some((each) => !catcherOf(each) && isTyped(each));
  }

  private carried(type: ts.Type, sema: Semantics, proof: Proof): Carried[] {
    const members = this.byClass ? unionMembers(type) : [type];
    return members
      .filter(({ flags }) => !(flags & ts.TypeFlags.Never))
      .map((member) => this.interned(sema)(member)(proof));
  }

  /** One object for each, so that sets of them settle. */
  private readonly interned = memoize((sema: Semantics) =>
    memoize((written: ts.Type) =>
      memoize((proof: Proof): Carried => {
        const [declared = UNKNOWN] = exceptionsIn(this.project).types.of(written, sema);
        const type = proof === 'declared' ? UNKNOWN : declared;
        return { type, isExact: proof === 'exact', evidence: 'code', declared, written, sema };
      }),
    ),
  );
}

/** The name of a class, and then those of its bases. */
export function lineageOf(type: ErrorType | undefined): string[] {
  return type ? [type.name, ...lineageOf(type.base)] : [];
}

/** Classes of one shape pass for each other, so a type alone does not say what `instanceof` will. */
function proofOf(value: ts.Expression, project: Project): Proof {
  const sema = project.semanticsOf(value);
  const made = constantValueOf(value, sema) ?? value;
  if (ts.isNewExpression(made)) {
    const declaration = sema.declarationOf(made.expression);
    const isClass = declaration && (ts.isClassLike(declaration) || sema.isBuiltIn(declaration));
    return isClass && made.expression.kind !== ts.SyntaxKind.ThisKeyword ? 'exact' : 'declared';
  }
  const variable = variableAt(value, sema);
  const { types } = exceptionsIn(project);
  const isItsClass = (type: ErrorType | undefined): boolean =>
    types.of(sema.typeOf(value), sema).every((each) => each === type);
  const isTested = [...(variable ? conditionsAt(value) : [])].some(
    ({ test, holds }) =>
      holds &&
      syntax.isOperation(test, ts.SyntaxKind.InstanceOfKeyword) &&
      variableAt(test.left, sema) === variable &&
      isItsClass(classTestedBy(test, types, project)),
  );
  return isTested ? 'instance' : 'declared';
}
