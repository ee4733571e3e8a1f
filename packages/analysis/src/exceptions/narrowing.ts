import { canComplete, targetOfJump } from '../flow/completion.js';
import { libraryOfCallee } from '../libraries/operations.js';
import { memoize, type Semantics, syntax, ts } from '../prelude.js';
import { onlyRuns } from '../references/sole-callee.js';
import { constantValueOf, firstValueOf } from '../references/variables.js';
import { COMPARISONS, type Constant } from '../types/constants.js';
import { agreedBy, anyOf, type Verdict } from '../verdict.js';
import { type TagContext, tagsOf } from './error-tags.js';
import {
  type ErrorType,
  type ErrorTypes,
  isPlainError,
  isSubclass,
  UNKNOWN,
} from './error-types.js';
import type { Arguments, Fact } from './facts.js';
import { classTestedBy, hasOwnIdentity } from './identity.js';
import { argumentsAt, positionOf } from './parameters.js';
import { TestOperands } from './test-operands.js';

/** As much of an error as a test can tell apart. */
export type Tested = Pick<Fact, 'type' | 'isExact' | 'evidence'>;

/** What holds the error: a variable, or the `this` of one of its methods. */
export type Subject = syntax.Variable | syntax.Callable;

export interface Context extends TagContext {
  readonly types: ErrorTypes;
}

const not = (verdict: Verdict): Verdict =>
  verdict === 'maybe' ? verdict : verdict === 'yes' ? 'no' : 'yes';
const sure = (holds: boolean): Verdict => (holds ? 'yes' : 'no');

/** Whether `error instanceof type`. Only the project's own code is taken to throw its classes. */
export function isInstance(error: Tested, type: ErrorType, isStrict: boolean): Verdict {
  if (isSubclass(error.type, type)) return 'yes';
  const isForeign = error.evidence !== 'code' && error.evidence !== 'statement';
  if (error.isExact || (type.declaration && isForeign && !error.type.declaration)) return 'no';
  if (error.type !== UNKNOWN) return isSubclass(type, error.type) ? 'maybe' : 'no';
  return isForeign && !isStrict && isPlainError(type) ? 'yes' : 'maybe';
}

/** Follows one error, held in a variable, through the tests on it. Any other test may go either way. */
export class Narrowing {
  readonly #sema: Semantics;
  readonly #operands: TestOperands;

  constructor(
    private readonly subject: Subject,
    private readonly error: Tested,
    private readonly context: Context,
    private readonly given: Arguments = () => undefined,
    private readonly depth = 0,
  ) {
    this.#sema = context.codebase.semanticsOf(subject);
    this.#operands = new TestOperands(subject, error, context, given);
  }

  /** Whether control can get from the variable's declaration to the node. It errs towards yes. */
  canReach(node: ts.Node): boolean {
    const { subject } = this;
    for (let child = node; child.parent && subject.pos < child.pos; child = child.parent) {
      if (!this.#canEnter(child)) return false;
      // A function declaration is hoisted above every test.
      if (ts.isFunctionDeclaration(child)) return true;
      const earlier = ts.isStatement(child) ? syntax.statementsBefore(child) : [];
      if (!earlier.every((each) => each.pos < subject.pos || this.canComplete(each))) return false;
    }
    return true;
  }

  // The way to each `return` of a long predicate passes the same statements and cases.
  readonly canComplete = memoize((statement: ts.Statement): boolean => this.#completes(statement));
  readonly #clausesEntered = memoize((statement: ts.SwitchStatement) => this.#enter(statement));

  #completes(statement: ts.Statement): boolean {
    if (ts.isBlock(statement)) return statement.statements.every((each) => this.canComplete(each));
    if (ts.isIfStatement(statement)) {
      const { expression, thenStatement, elseStatement } = statement;
      const verdict = this.test(expression);
      return (
        (verdict !== 'no' && this.canComplete(thenStatement)) ||
        (verdict !== 'yes' && (!elseStatement || this.canComplete(elseStatement)))
      );
    }
    if (!ts.isSwitchStatement(statement)) {
      return canComplete(statement, this.context.isStrict ? undefined : this.#sema);
    }
    const { entered, fallsOut } = this.#clausesEntered(statement);
    const breaksOut = (clause: ts.Node): boolean =>
      syntax.findOwn(clause, ts.isBreakStatement).some((jump) => targetOfJump(jump) === statement);
    return fallsOut || entered.some(breaksOut);
  }

  #canEnter(node: ts.Node): boolean {
    const { parent } = node;
    if (ts.isIfStatement(parent) && parent.expression !== node) {
      return this.test(parent.expression) !== sure(parent.thenStatement !== node);
    }
    if (ts.isConditionalExpression(parent) && parent.condition !== node) {
      return this.test(parent.condition) !== sure(parent.whenTrue !== node);
    }
    if (syntax.isChoice(parent) && parent.right === node) {
      const operator = syntax.operatorOf(parent);
      return operator === '??' || this.test(parent.left) !== sure(operator === '||');
    }
    if (!ts.isCaseBlock(parent)) return true;
    return this.#clausesEntered(parent.parent).entered.some((clause) => clause === node);
  }

  #enter({ expression, caseBlock }: ts.SwitchStatement): {
    entered: ts.CaseOrDefaultClause[];
    fallsOut: boolean;
  } {
    const isOnTrue = expression.kind === ts.SyntaxKind.TrueKeyword;
    const verdicts = caseBlock.clauses.map((clause) => {
      if (ts.isDefaultClause(clause)) return undefined;
      return isOnTrue ? this.test(clause.expression) : this.#equals(expression, clause.expression);
    });
    const match = verdicts.indexOf('yes');
    let fallsThrough = false;
    const entered = caseBlock.clauses.filter((clause, index) => {
      const verdict = verdicts[index];
      const isChosen = verdict ? verdict !== 'no' && (match < 0 || index <= match) : match < 0;
      const runs = isChosen || fallsThrough;
      fallsThrough = runs && clause.statements.every((each) => this.canComplete(each));
      return runs;
    });
    return { entered, fallsOut: fallsThrough || (match < 0 && !verdicts.includes(undefined)) };
  }

  /** How a condition comes out for this error. */
  test(expression: ts.Expression): Verdict {
    const { isStrict } = this.context;
    const node = syntax.skipWrappers(expression);
    if (syntax.isNegation(node)) return not(this.test(node.operand));
    if (ts.isCallExpression(node)) return this.#lookUp(node) ?? this.#guard(node);
    if (this.#operands.isSubject(node)) return this.#isObject();
    const stored = constantValueOf(node, this.#sema);
    if (stored && stored.pos > this.subject.pos) return this.test(stored);
    if (!ts.isBinaryExpression(node)) {
      if (isStrict) return 'maybe';
      const byGetter = this.#memberVerdict(node, ts.isGetAccessor, []);
      if (byGetter) return byGetter;
      return verdictOn(
        syntax.isLiteral(node) ? this.#operands.constantsAt(node) : this.#operands.tagsAt(node),
        Boolean,
      );
    }
    const { left, right } = node;
    const operator = syntax.operatorOf(node) ?? '';
    switch (operator) {
      case '||':
        return anyOf([this.test(left), this.test(right)]);
      case '&&':
        return not(anyOf([not(this.test(left)), not(this.test(right))]));
      case '===':
      case '==':
        return this.#equals(left, right);
      case '!==':
      case '!=':
        return not(this.#equals(left, right));
      case 'in':
        return this.#has(left, right);
      case 'instanceof': {
        if (!this.#operands.isSubject(left) || (isStrict && hasOwnIdentity(this.error.type)))
          return 'maybe';
        const { types, codebase } = this.context;
        const type = isStrict
          ? classTestedBy(node, types, codebase)
          : this.#operands.classAt(right);
        const verdict = type ? isInstance(this.error, type, isStrict) : 'maybe';
        const isOpen = verdict === 'yes' && !isStrict && this.#operands.isOpenClass(right);
        return isOpen ? 'maybe' : verdict;
      }
      default: {
        const compare = isStrict ? undefined : COMPARISONS[operator];
        if (!compare) return 'maybe';
        const first = this.#operands.tagsAt(left);
        const tags = first ?? this.#operands.tagsAt(right);
        const [limit, other] = (tags && this.#operands.constantsAt(first ? right : left)) ?? [];
        if (limit === undefined || other !== undefined) return 'maybe';
        return verdictOn(tags, (tag) => (first ? compare(tag, limit) : compare(limit, tag)));
      }
    }
  }

  #isObject(): Verdict {
    return this.error.type === UNKNOWN ? 'maybe' : 'yes';
  }

  /** `'kind' in error`, or `error.kind in table`. */
  #has(key: ts.Expression, owner: ts.Expression): Verdict {
    if (ts.isStringLiteralLike(key) && this.#operands.isSubject(owner)) {
      const tags = tagsOf(key.text, this.error, this.context);
      return tags?.length && !tags.includes(undefined) ? 'yes' : 'maybe';
    }
    const tags = this.context.isStrict ? undefined : this.#operands.tagsAt(key);
    const table = tags && firstValueOf(owner, this.#sema);
    const keys =
      table && ts.isObjectLiteralExpression(table)
        ? table.properties.map((each) => this.#keyOf(each))
        : [];
    if (keys.length === 0 || keys.includes(undefined)) return 'maybe';
    return verdictOn(tags, (tag) => keys.includes(String(tag)));
  }

  #keyOf(property: ts.ObjectLiteralElementLike): string | undefined {
    const { name } = property;
    if (name && ts.isNumericLiteral(name)) return name.text;
    if (!name || !ts.isComputedPropertyName(name)) return syntax.declaredNameOf(property);
    const keys = this.#operands.constantsAt(name.expression);
    return keys?.length === 1 ? String(keys[0]) : undefined;
  }

  #equals(left: ts.Expression, right: ts.Expression, isSwapped = false): Verdict {
    if (this.#operands.isOwnClass(left)) {
      const type = this.#operands.classAt(right);
      return type && !this.#operands.isOpenClass(right) ? sure(type === this.error.type) : 'maybe';
    }
    const node = syntax.skipWrappers(constantValueOf(left, this.#sema) ?? left);
    const isKind = ts.isTypeOfExpression(node) && this.#operands.isSubject(node.expression);
    const tags = this.#operands.tagsAt(left);
    if (!tags && !isKind && !this.#operands.isSubject(node))
      return isSwapped ? 'maybe' : this.#equals(right, left, true);
    if (this.context.isStrict && !isFixedValue(right, this.#sema)) return 'maybe';
    const values = this.#operands.constantsAt(right);
    const [value] = values ?? [];
    if (values?.length !== 1) return 'maybe';
    const isNullish = value === undefined || value === null;
    if (!tags) {
      if (isKind && value === 'object') return this.#isObject();
      return isKind !== isNullish ? not(this.#isObject()) : 'maybe';
    }
    // `404 == '404'`.
    if (isNullish || tags.some((tag) => tag !== value && Number(tag) === Number(value)))
      return 'maybe';
    return verdictOn(tags, (tag) => tag === value);
  }

  /** `codes.includes(error.code)`, the `has` of a Set, or `classes.some((it) => error instanceof it)`. */
  #lookUp(call: ts.CallExpression): Verdict | undefined {
    const step = this.context.isStrict
      ? undefined
      : syntax.methodCall(call, 'includes', 'has', 'some');
    const [wanted] = step?.arguments ?? [];
    const items = step && wanted && this.#operands.itemsOf(step.receiver);
    if (!items?.length || !wanted) return undefined;
    if (step?.name !== 'some') return anyOf(items.map((item) => this.#equals(wanted, item)));
    if (!syntax.isInlineFunction(wanted)) return undefined;
    const verdictWith = (item: ts.Expression): Verdict => {
      const given: Arguments = (each) =>
        each === wanted.parameters[0] ? [item] : this.given(each);
      return this.#returnedBy(wanted, this.subject, given) ?? 'maybe';
    };
    return anyOf(items.map(verdictWith));
  }

  /** A call of a type guard, or of any function of the project's that only tests the error. */
  #guard(call: ts.CallExpression): Verdict {
    const position = call.arguments.findIndex((each) => this.#operands.isSubject(each));
    if (position < 0)
      return (
        this.#memberVerdict(call.expression, ts.isMethodDeclaration, call.arguments) ?? 'maybe'
      );
    const signature = this.#sema.checker.getResolvedSignature(call);
    if (!signature) return 'maybe';
    const [passed] = this.#operands.valuesAt(call.expression);
    const fn = passed && syntax.isInlineFunction(passed) ? passed : signature.declaration;
    const byBody = this.#guardByBody(call, fn, position);
    if (byBody && byBody !== 'maybe') return byBody;
    const { types, isStrict } = this.context;
    const predicate = this.#sema.checker.getTypePredicateOfSignature(signature);
    const isTrusted = !isStrict || libraryOfCallee(call, this.#sema);
    if (!predicate?.type || predicate.parameterIndex !== position || !isTrusted) return 'maybe';
    const verdicts = types.of(predicate.type, this.#sema).map((type) => {
      const isVague =
        type === UNKNOWN || (isPlainError(type) && predicate.type?.getSymbol()?.name !== 'Error');
      return isVague ? 'maybe' : isInstance(this.error, type, isStrict);
    });
    return byBody && anyOf(verdicts) === 'yes' ? 'maybe' : anyOf(verdicts);
  }

  #guardByBody(
    call: ts.CallExpression,
    fn: ts.Node | undefined,
    position: number,
  ): Verdict | undefined {
    if (!fn || !syntax.isCallable(fn) || !this.context.codebase.fileOf(fn)) return undefined;
    if (this.context.isStrict && !onlyRuns(call, fn, this.context.codebase)) return 'maybe';
    const parameter = fn.parameters.find((each) => positionOf(each) === position);
    const { receiver } = syntax.asMethodCall(call) ?? {};
    const given = Object.assign(this.#passing(call.arguments, fn), { receiver });
    return parameter && syntax.isVariable(parameter)
      ? this.#returnedBy(fn, parameter, given)
      : undefined;
  }

  /** What the error's own method or getter answers, as in `error.isRetryable()`. */
  #memberVerdict(
    node: ts.Node,
    fits: (member: ts.Node) => boolean,
    given: readonly ts.Expression[],
  ): Verdict | undefined {
    const { type, isExact } = this.error;
    const member = isExact && !this.context.isStrict ? syntax.asMember(node) : undefined;
    if (!member || !type.declaration || !this.#operands.isSubject(member.owner)) return undefined;
    const { codebase } = this.context;
    const instance = codebase.semanticsOf(type.declaration).typeOf(type.declaration);
    const fn = instance.getProperty(member.key.text)?.declarations?.find(syntax.isCallable);
    if (!fn || !fits(fn) || !codebase.fileOf(fn)) return undefined;
    return this.#returnedBy(fn, fn, this.#passing(given, fn));
  }

  #passing(values: readonly ts.Expression[], fn: syntax.Callable): Arguments {
    return (each) =>
      each.parent === fn
        ? argumentsAt(values, each).flatMap((value) => this.#operands.valuesAt(value))
        : undefined;
  }

  /** What a predicate answers. Undefined where its body is longer than one expression, and leaves that open. */
  #returnedBy(fn: syntax.Callable, subject: Subject, given: Arguments): Verdict | undefined {
    if (syntax.isAsync(fn) || fn.asteriskToken) return 'maybe';
    const returned = syntax.returnedExpressions(fn);
    const [first] = returned;
    if (!first || this.depth > 3) return undefined;
    const inner = new Narrowing(subject, this.error, this.context, given, this.depth + 1);
    if (!ts.isBlock(fn.body) || fn.body.statements[0] === first.parent) return inner.test(first);
    if (this.context.isStrict) return undefined;
    const verdicts = syntax
      .ownReturns(fn)
      .filter((each) => inner.canReach(each))
      .map(({ expression }) => (expression ? inner.test(expression) : 'no'));
    const verdict = agreedBy(inner.canComplete(fn.body) ? [...verdicts, 'no'] : verdicts);
    return verdict === 'maybe' ? undefined : verdict;
  }
}

/** Whether a tag passes a test. One that the error lacks does not. */
function verdictOn(tags: Constant[] | undefined, passes: (tag: Constant) => boolean): Verdict {
  return tags ? (tags.length > 0 ? agreedBy(tags.map((tag) => sure(passes(tag)))) : 'no') : 'maybe';
}

/** What is narrowed to a literal may have changed since, and a parameter may have been left out. */
function isFixedValue(value: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(value);
  const declaration = sema.declarationOf(node);
  if (!declaration) return node === value || ts.isLiteralExpression(node);
  const symbol = sema.resolveAlias(sema.symbolOf(node));
  return !ts.isParameter(declaration) && !!symbol && sema.typeOfSymbol(symbol).isLiteral();
}
