import { canComplete, targetOfJump } from '../flow/completion.js';
import { libraryOfCallee } from '../libraries/operations.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { onlyRuns } from '../references/sole-callee.js';
import { constantValueOf, isReassigned, variableAt } from '../references/variables.js';
import { hasNullChecks, unionMembers } from '../types/shapes.js';
import { anyOf, type Verdict } from '../verdict.js';
import {
  type ErrorType,
  type ErrorTypes,
  isPlainError,
  isSubclass,
  UNKNOWN,
} from './error-types.js';
import type { Fact } from './facts.js';
import { classTestedBy, hasOwnIdentity } from './identity.js';

/** As much of an error as a test can tell apart. */
export type Tested = Pick<Fact, 'type' | 'isExact' | 'evidence'>;

export interface Context {
  readonly codebase: Codebase;
  readonly types: ErrorTypes;
  readonly isStrict: boolean;
  /** The error is just as its constructor left it, with no property that its class does not declare. */
  readonly isFresh?: boolean;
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

  constructor(
    private readonly subject: syntax.Variable,
    private readonly error: Tested,
    private readonly context: Context,
    private readonly depth = 0,
  ) {
    this.#sema = context.codebase.semanticsOf(subject);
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

  canComplete(statement: ts.Statement): boolean {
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
    if (!ts.isCaseBlock(parent)) return true;
    return this.#clausesEntered(parent.parent).entered.some((clause) => clause === node);
  }

  #clausesEntered({ expression, caseBlock }: ts.SwitchStatement): {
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
    const node = syntax.skipWrappers(expression);
    if (syntax.isNegation(node)) return not(this.test(node.operand));
    if (ts.isCallExpression(node)) return this.#guard(node);
    if (this.#isSubject(node)) return this.#isObject();
    const stored = constantValueOf(node, this.#sema);
    if (stored && stored.pos > this.subject.pos) return this.test(stored);
    if (!ts.isBinaryExpression(node)) return 'maybe';
    const { left, right } = node;
    switch (syntax.operatorOf(node)) {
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
        return ts.isStringLiteralLike(left) &&
          this.#isSubject(right) &&
          this.#tags(left.text)?.length
          ? 'yes'
          : 'maybe';
      case 'instanceof': {
        const { types, codebase, isStrict } = this.context;
        if (!this.#isSubject(left) || (isStrict && hasOwnIdentity(this.error.type))) return 'maybe';
        const type = isStrict
          ? classTestedBy(node, types, codebase)
          : types.named(right, this.#sema);
        return type ? isInstance(this.error, type, isStrict) : 'maybe';
      }
      default:
        return 'maybe';
    }
  }

  #isSubject(expression: ts.Node): boolean {
    const node = syntax.skipWrappers(expression as ts.Expression);
    const variable = variableAt(node, this.#sema);
    if (variable === this.subject) return !isReassigned(variable, this.#sema);
    const stored = variable && constantValueOf(node, this.#sema);
    return !!stored && this.#isSubject(stored);
  }

  #isObject(): Verdict {
    return this.error.type === UNKNOWN ? 'maybe' : 'yes';
  }

  #equals(left: ts.Expression, right: ts.Expression, isSwapped = false): Verdict {
    const node = syntax.skipWrappers(constantValueOf(left, this.#sema) ?? left);
    const member = syntax.asMember(node);
    const isTag = !!member && this.#isSubject(member.owner);
    const isKind = ts.isTypeOfExpression(node) && this.#isSubject(node.expression);
    if (!isTag && !isKind && !this.#isSubject(node)) {
      return isSwapped ? 'maybe' : this.#equals(right, left, true);
    }
    if (this.context.isStrict && !isFixedValue(right, this.#sema)) return 'maybe';
    const type = this.#sema.typeOf(right);
    const value = literalValueOf(type);
    if (!isTag) {
      const isNullish = type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined);
      if (isKind && value === 'object') return this.#isObject();
      return (isKind ? value !== undefined : isNullish) ? not(this.#isObject()) : 'maybe';
    }
    const tags = value === undefined ? undefined : this.#tags(member.key.text);
    // `404 == '404'`.
    if (!tags || tags.some((tag) => tag !== value && Number(tag) === Number(value))) return 'maybe';
    return tags.some((tag) => tag === value) ? (tags.length === 1 ? 'yes' : 'maybe') : 'no';
  }

  /** The values that a property of the error can have; none if it lacks one, undefined if any. */
  #tags(name: string): (string | number)[] | undefined {
    const { type, isExact } = this.error;
    const { codebase, isStrict } = this.context;
    const trusts = isExact && !isStrict;
    if (!type.declaration)
      return trusts && name === 'name' && type.name !== 'DOMException' ? [type.name] : undefined;
    const sema = codebase.semanticsOf(type.declaration);
    const property = sema.typeOf(type.declaration).getProperty(name);
    if (!property) return trusts || (isExact && this.context.isFresh) ? [] : undefined;
    // Without `strictNullChecks`, its type does not say that it may be empty.
    if (isStrict && !hasNullChecks(sema) && !isGivenAtOnce(property.valueDeclaration))
      return undefined;
    const values = unionMembers(sema.typeOfSymbol(property)).map(literalValueOf);
    if (!values.includes(undefined)) return values as (string | number)[];
    const given = isExact ? initialValueOf(name, type, codebase) : undefined;
    return given === undefined || isStrict ? undefined : [given];
  }

  /** A call of a type guard, or of any function of the project's that is one expression. */
  #guard(call: ts.CallExpression): Verdict {
    const position = call.arguments.findIndex((each) => this.#isSubject(each));
    const signature = position < 0 ? undefined : this.#sema.checker.getResolvedSignature(call);
    if (!signature) return 'maybe';
    const byBody = this.#guardByBody(call, signature.declaration, position);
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
    if (syntax.isAsync(fn) || fn.asteriskToken) return 'maybe';
    const parameter = fn.parameters[position];
    const [returned] = syntax.returnedExpressions(fn);
    const isSimple = !ts.isBlock(fn.body) || fn.body.statements[0] === returned?.parent;
    if (!returned || !isSimple || !parameter || !syntax.isVariable(parameter) || this.depth > 3) {
      return undefined;
    }
    return new Narrowing(parameter, this.error, this.context, this.depth + 1).test(returned);
  }
}

/** What is narrowed to a literal may have changed since, and a parameter may have been left out. */
function isFixedValue(value: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(value);
  const declaration = sema.declarationOf(node);
  if (!declaration) return node === value || ts.isLiteralExpression(node);
  const symbol = sema.resolveAlias(sema.symbolOf(node));
  return (
    !ts.isParameter(declaration) &&
    !!symbol &&
    literalValueOf(sema.typeOfSymbol(symbol)) !== undefined
  );
}

function isGivenAtOnce(field: ts.Declaration | undefined): boolean {
  const value = field && ts.isPropertyDeclaration(field) && field.initializer;
  return !!value && !/^(null|undefined)$/.test(value.getText());
}

function literalValueOf(type: ts.Type): string | number | undefined {
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}

/** What the nearest class that sets a field sets it to, as in `this.name = 'Missing'`. */
function initialValueOf(
  name: string,
  type: ErrorType,
  codebase: Codebase,
): string | number | undefined {
  for (let each: ErrorType | undefined = type; each?.declaration; each = each.base) {
    const values = syntax.findAll(each.declaration, (node): node is ts.Expression => {
      const { parent } = node;
      if (ts.isPropertyDeclaration(parent)) {
        return parent.initializer === node && syntax.declaredNameOf(parent) === name;
      }
      const assigns =
        syntax.isOperation(parent, ts.SyntaxKind.EqualsToken) && parent.right === node;
      return assigns && parent.left.getText() === `this.${name}`;
    });
    const [value] = values;
    if (!value) continue;
    if (values.length > 1) return undefined;
    const isOwnName = /^(this\.constructor|new\.target)\.name$/.test(value.getText());
    return isOwnName ? type.name : literalValueOf(codebase.semanticsOf(value).typeOf(value));
  }
  return undefined;
}
