import { type Relay, relayOf } from '../flow/relays.js';
import { hostHas } from '../hosts/registry.js';
import { onlyRegisters } from '../hosts/routes.js';
import { isTestFile, spiedName } from '../hosts/test-code.js';
import { memoizeWeakly, syntax, ts } from '../prelude.js';
import { referencesToFunction, valueAround } from '../references/calls.js';
import { because, type Codebase } from '../references/codebase.js';
import { Doubles, firstOf, type Stub } from '../references/doubles.js';
import { mentionsIn } from '../references/mentions.js';
import type { Mention } from '../references/names.js';
import { valuesOf } from '../references/variables.js';
import { blankAutomockOf } from './automocks.js';
import { containerMockOf } from './container-mocks.js';
import { contractOf } from './contracts.js';
import { memberContractOf } from './member-contracts.js';
import type { EscapeAnalysis } from './signatures.js';
import type { Tie } from './ties.js';

/** All that shares one signature, and can change only together. */
export interface SignatureFamily {
  /** Implementations, overrides and hand-written test doubles. */
  readonly functions: readonly syntax.Callable[];
  /** Those without a body, as in an interface. */
  readonly signatures: readonly ts.SignatureDeclaration[];
  readonly calls: readonly ts.CallExpression[];
  readonly stubs: readonly Stub[];
  /** The calls that it is the callback of, as in `lines.map(parse)`. */
  readonly relays: readonly Relay[];
}

const LOST = 'a test mocks it in a way that cannot be followed';
const STRANGER = 'another object may stand in for its own';
const ALL = new Set<Tie>(['contract', 'decorator', 'mock', 'never']);

function allBut(tie: Tie): Set<Tie> {
  return new Set([...ALL].filter((each) => each !== tie));
}

/**
 * Follows a function's ties to the members that override, declare or stand in for it. Gives the
 * reason instead where one of them is out of sight, and errs towards that.
 */
export function signatureFamilyOf(
  fn: syntax.Callable,
  escapes: EscapeAnalysis,
  codebase: Codebase,
): SignatureFamily | string {
  return new FamilySearch(escapes, codebase).from(fn);
}

class FamilySearch {
  /** Functions, and members that have none of their own. */
  private readonly members = new Set<ts.Declaration>();
  private readonly declarations = new Set<ts.Declaration>();
  private readonly signatures = new Set<ts.SignatureDeclaration>();
  private readonly calls = new Set<ts.CallExpression>();
  private readonly uses: { mention: Mention; kind: string }[] = [];
  private readonly standIns: ts.Expression[] = [];
  private readonly relays: Relay[] = [];
  /** Members such as `load: deps.load`, which a later member may turn out to lead to. */
  private readonly copies: ts.Declaration[] = [];
  private isMocked = false;

  constructor(
    private readonly escapes: EscapeAnalysis,
    private readonly codebase: Codebase,
  ) {}

  from(fn: syntax.Callable): SignatureFamily | string {
    const { codebase } = this;
    this.members.add(fn);
    const obstacle = firstOf(this.members, (member) => this.visit(member));
    if (obstacle) return obstacle;
    const copy = this.copies.find((each) => !this.declarations.has(each));
    if (copy) return because(STRANGER, copy, codebase);

    const doubles = new Doubles(codebase, (node) => this.isOurs(node));
    const other = firstOf(this.uses, (use) => this.excuse(use, doubles));
    if (other) return other;
    const lost =
      firstOf(this.standIns, (value) => doubles.standIn(value)) ??
      (this.isMocked ? this.followMocks(fn, doubles) : undefined) ??
      containerMockOf([...this.declarations], [...this.calls], codebase);
    if (lost) return because(LOST, lost, codebase);
    const functions = new Set([
      ...[...this.members].filter(syntax.isCallable),
      ...doubles.functions,
    ]);
    return {
      functions: [...functions],
      signatures: [...this.signatures],
      calls: [...this.calls],
      stubs: doubles.stubs,
      relays: this.relays,
    };
  }

  private visit(member: ts.Declaration): string | undefined {
    const { codebase, escapes } = this;
    const references = referencesToFunction(member as ts.FunctionLikeDeclaration, codebase);
    // Whoever else gets hold of a test's double, it is the code under test that calls it.
    const isDouble = references.declarations.every(
      (each) =>
        syntax.isMember(each) && ts.isObjectLiteralExpression(each.parent) && this.isInTest(each),
    );
    const obstacle =
      (syntax.isCallable(member) ? contractOf(member, codebase, ALL) : undefined) ??
      (isDouble && this.members.size > 1
        ? undefined
        : escapes.whyUsersAreHidden(references, ALL)) ??
      this.whyFrameworkMayCall(member, references.declarations);
    if (obstacle) return obstacle;
    this.isMocked ||= escapes.whyUsersAreHidden(references, allBut('mock')) !== undefined;
    for (const call of references.calls) this.calls.add(call);
    for (const each of references.declarations) this.declarations.add(each);
    for (const use of references.otherUses) {
      const { parent } = valueAround(use.mention);
      const isTypeOf = ts.isTypeQueryNode(parent) && ts.isPropertySignature(parent.parent);
      if (isTypeOf) this.members.add(parent.parent);
      else if (!asksForParameters(parent)) this.uses.push(use);
    }
    const name = syntax.declaredNameOf(references.declarations[0] ?? member) ?? '';
    const partners = references.declarations.flatMap((each) => escapes.partnersOf(each));
    const stranger = partners.find((each) => !this.declarations.has(each) && !this.adopt(each));
    if (this.isMocked) for (const each of this.namesakesInTests(name)) this.adopt(each);
    return stranger && because(STRANGER, stranger, codebase);
  }

  /** Takes in another declaration of the member. Returns false for one that cannot change with it. */
  private adopt(partner: ts.Declaration): boolean {
    if (this.members.has(partner)) return true;
    if (!this.codebase.fileOf(partner) || syntax.isInJavaScript(partner)) return false;
    const { type, initializer } = partner as ts.PropertyDeclaration;
    if (ts.isMethodDeclaration(partner) || ts.isMethodSignature(partner)) {
      const overloads = this.codebase.semanticsOf(partner).symbolOf(partner.name)?.declarations;
      if (!syntax.isCallable(partner)) this.signatures.add(partner);
      this.members.add(partner);
      return (overloads?.length ?? 1) === 1 && (syntax.isCallable(partner) || !!type);
    }
    if (ts.isPropertySignature(partner) || (ts.isPropertyDeclaration(partner) && !initializer)) {
      this.members.add(partner);
      // A field without a value gets it by assignment, which is then a use that is no call.
      if (type && ts.isFunctionTypeNode(type)) return !!this.signatures.add(type);
      return !!type && ts.isTypeQueryNode(type) && this.adoptValue(type.exprName);
    }
    if (initializer && syntax.isInlineFunction(initializer) && !type)
      return !!this.members.add(initializer);
    const value = ts.isShorthandPropertyAssignment(partner) ? partner.name : initializer;
    if (!value || type || ts.isParameter(partner)) return false;
    if (this.adoptValue(value)) return true;
    if (!this.isInTest(partner))
      return ts.isPropertyAccessExpression(value) && this.copies.push(partner) > 0;
    this.members.add(partner);
    this.standIns.push(value);
    return true;
  }

  /** A name that stands for a function of the project's. */
  private adoptValue(name: ts.Node): boolean {
    const sema = this.codebase.semanticsOf(name);
    const [declaration] = ts.isEntityName(name) ? valuesOf(sema.symbolOf(name), sema) : [];
    if (!declaration || !this.codebase.fileOf(declaration)) return false;
    const fn = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    return !!fn && syntax.isCallable(fn) && !!this.members.add(fn);
  }

  /** A container hands the object to its framework, which calls some methods by name. */
  private whyFrameworkMayCall(
    member: ts.Declaration,
    declarations: readonly ts.Declaration[],
  ): string | undefined {
    for (const declaration of declarations.filter(({ parent }) => ts.isClassLike(parent))) {
      const decorators = ts.getDecorators(declaration.parent as ts.ClassLikeDeclaration) ?? [];
      if (!decorators.every(onlyRegisters)) return 'a member of a decorated class';
      const name = syntax.declaredNameOf(declaration);
      const references = referencesToFunction(member as syntax.Callable, this.codebase);
      const isHandedOver = (): boolean =>
        decorators.length > 0 || !!this.escapes.whyUsersAreHidden(references, allBut('decorator'));
      const isLookedUp = hostHas('injectedMethod', name) || hostHas('disposingMethod', name);
      if (isLookedUp && isHandedOver()) return `a protocol method: ${name}`;
    }
    return undefined;
  }

  /** Why a use that is no call stands in the way, if it does. */
  private excuse(
    { mention, kind }: { mention: Mention; kind: string },
    doubles: Doubles,
  ): string | undefined {
    const { codebase } = this;
    const value = valueAround(mention);
    const call = syntax.callOf(value);
    const meanings = mentionsIn(codebase).resolve(mention);
    if (call && meanings.every((each) => this.declarations.has(each))) {
      const signature = codebase.semanticsOf(call).calleeOf(call);
      const isKnown = signature && (this.signatures.has(signature) || this.members.has(signature));
      if (isKnown) return undefined;
    }
    const holder = syntax.declarationInitialisedBy(value as ts.Expression);
    if (holder && this.declarations.has(holder) && !memberContractOf(holder, codebase, ALL))
      return undefined;
    const [fn, another] = this.members;
    const isNamed = fn && !another && syntax.isCallable(fn) && ts.isIdentifier(value);
    const relay = isNamed && !this.isMocked ? relayOf(value, fn, codebase) : undefined;
    if (relay?.kind === 'list' && meanings.every((each) => this.declarations.has(each)))
      return void this.relays.push(relay);
    if (call || !this.isInTest(mention)) return because(kind, mention, codebase);
    const lost = doubles.handle(value);
    return lost && because(LOST, lost, codebase);
  }

  /** The spies, automatic mocks and loose doubles that no type ties to the function. */
  private followMocks(fn: syntax.Callable, doubles: Doubles): ts.Node | undefined {
    const { codebase } = this;
    const names = new Set([...this.declarations].flatMap((it) => syntax.declaredNameOf(it) ?? []));
    const hasMember = (node: ts.Node, name: string): boolean => {
      const sema = codebase.semanticsOf(node);
      const type = sema.typeOf(node).getNonNullableType();
      const prototype = type.getProperty('prototype');
      return [type, ...(prototype ? [sema.typeOfSymbol(prototype)] : [])].some(
        (each) =>
          !!(each.flags & ts.TypeFlags.Any) ||
          valuesOf(each.getProperty(name), sema).some((it) => this.declarations.has(it)),
      );
    };
    const lostSpy = firstOf(mockMakersIn(codebase), (call) => {
      const [subject] = call.arguments;
      const spied = subject && spiedName(subject);
      if (spied === undefined) {
        const types = [...(call.typeArguments ?? []), ...call.arguments.slice(0, 1)];
        return types.find((each) => [...names].some((name) => hasMember(each, name)));
      }
      if (!subject || !names.has(spied) || !hasMember(subject, spied)) return undefined;
      return syntax.calleeName(call) === 'spyOn' ? doubles.handle(call) : call;
    });
    const loose = [...names]
      .flatMap((name) => looseMembersNamed(name, codebase))
      .find((each) => !this.members.has(each) && !this.isOurs(each));
    const homes = [fn, ...this.declarations];
    return lostSpy ?? loose ?? blankAutomockOf(homes, [...this.calls], doubles.defaults, codebase);
  }

  /** Where nothing else has the name, a test's member of that name can only be a double of this one. */
  private namesakesInTests(name: string): ts.Declaration[] {
    const mentions = mentionsIn(this.codebase);
    const isElse = (each: ts.Declaration): boolean =>
      !this.declarations.has(each) && !this.members.has(each) && !this.isInTest(each);
    const isUnique = mentions.named(name).every((each) => !mentions.resolve(each).some(isElse));
    return isUnique ? looseMembersNamed(name, this.codebase) : [];
  }

  private isOurs(node: ts.Node): boolean {
    const key = syntax.asMember(node)?.key;
    const meanings = key ? mentionsIn(this.codebase).resolve(key) : [node as ts.Declaration];
    return meanings.some((each) => this.declarations.has(each));
  }

  private isInTest(node: ts.Node): boolean {
    return isInTest(node, this.codebase);
  }
}

/** The `typeof load` of `Parameters<typeof load>`, which says nothing of what it returns. */
function asksForParameters(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isTypeQueryNode(node) &&
    ts.isTypeReferenceNode(parent) &&
    parent.typeName.getText() === 'Parameters'
  );
}

function isInTest(node: ts.Node, codebase: Codebase): boolean {
  return !!codebase.fileOf(node) && isTestFile(node.getSourceFile().fileName, codebase.root);
}

/** The members of this name in tests that no type of a dependency's claims. */
function looseMembersNamed(name: string, codebase: Codebase): ts.Declaration[] {
  const isClaimed = ({ parent }: ts.Node): boolean =>
    ts.isObjectLiteralExpression(parent) &&
    !!codebase
      .semanticsOf(parent)
      .contextualTypeOf(parent)
      ?.getProperty(name)
      ?.declarations?.every((each) => !isInTest(each, codebase));
  return mentionsIn(codebase)
    .named(name)
    .filter((mention) => (mention.parent as ts.NamedDeclaration).name === mention)
    .map(({ parent }) => parent as ts.Declaration)
    .filter((each) => syntax.isMember(each) && isInTest(each, codebase) && !isClaimed(each));
}

const testsIn = (codebase: Codebase): ts.SourceFile[] =>
  codebase.files.map(({ source }) => source).filter((source) => isInTest(source, codebase));

/** A test's own `deep<Repo>()`, which answers for any member. */
function makesProxy(call: ts.CallExpression, codebase: Codebase): boolean {
  if (!call.typeArguments || !ts.isIdentifier(call.expression)) return false;
  const maker = codebase.semanticsOf(call).declarationOf(call.expression);
  return !!maker && !!codebase.fileOf(maker) && /\bnew Proxy\b/.test(maker.getText());
}

/** Each call that spies on a member, or makes a double of a whole type or object. */
const mockMakersIn = memoizeWeakly((codebase: Codebase) =>
  testsIn(codebase)
    .flatMap((source) => syntax.nodesOf(source).filter(ts.isCallExpression))
    .filter(
      (call) => hostHas('doublingCall', syntax.calleeName(call)) || makesProxy(call, codebase),
    )
    .filter(({ arguments: [first] }) => !first || !ts.isStringLiteralLike(first)),
);
