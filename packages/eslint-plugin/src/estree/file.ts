import { memoizeWeakly, type Semantics, type ts } from '@turnout/analysis';
import {
  isBuiltInCall,
  originalCalleeName,
  variantMadeBy,
} from '@turnout/analysis/libraries/operations';
import type { Variant } from '@turnout/analysis/libraries/record';
import type { CodeFile } from '@turnout/analysis/references/codebase';
import { constantValueOf } from '@turnout/analysis/references/variables';
import type { ResultDescription } from '@turnout/analysis/types/results';
import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';

export type ScopeVariable = TSESLint.Scope.Variable;

/** ESLint finds a scope by climbing, which is quadratic in a long `else if` chain. */
const referencesIn = memoizeWeakly(({ scopeManager }: Readonly<TSESLint.SourceCode>) => {
  const references = new Map<TSESTree.Node, TSESLint.Scope.Reference>();
  for (const scope of scopeManager?.scopes ?? [])
    for (const reference of scope.references) references.set(reference.identifier, reference);
  return references;
});

/** The file being linted: its text, its scopes, and the way from ESLint's nodes to TypeScript's. */
export class LintedFile {
  readonly #services: ParserServicesWithTypeInformation;

  constructor(
    readonly source: Readonly<TSESLint.SourceCode>,
    readonly sema: Semantics,
    services: ParserServicesWithTypeInformation,
    private readonly templateStart = Infinity,
  ) {
    this.#services = services;
  }

  /** The file as the analysis knows it. */
  get code(): CodeFile {
    const { sema } = this;
    const source = this.tsNode<ts.SourceFile>(this.source.ast);
    return { path: source.fileName, source, program: sema.program, sema };
  }

  /** Is this part of the code that stands for a component's template? */
  isInTemplate(node: TSESTree.Node): boolean {
    return node.range[0] >= this.templateStart;
  }

  tsNode<T extends ts.Node = ts.Expression>(node: TSESTree.Node): T {
    return this.#services.esTreeNodeToTSNodeMap.get(node) as ts.Node as T;
  }

  esNode(node: ts.Node): TSESTree.Node {
    return this.#services.tsNodeToESTreeNodeMap.get(node);
  }

  typeOf(node: TSESTree.Node): ts.Type {
    return this.sema.quickTypeOf(this.tsNode(node));
  }

  contextualTypeOf(node: TSESTree.Node): ts.Type | undefined {
    return this.sema.contextualTypeOf(this.tsNode(node));
  }

  describe(node: TSESTree.Node): ResultDescription | undefined {
    return this.sema.describeValue(this.tsNode(node));
  }

  calleeName(call: TSESTree.CallExpression | TSESTree.NewExpression): string | undefined {
    const variable = this.variableOf(call.callee);
    const declared = variable?.defs[0]?.type;
    // A function of this file goes by its own name, which spares a question to the checker.
    if (declared === 'FunctionName' || declared === 'ClassName') return variable?.name;
    return originalCalleeName(this.tsNode(call), this.sema);
  }

  isBuiltInCall(call: TSESTree.CallExpression): boolean {
    return isBuiltInCall(this.tsNode(call), this.sema);
  }

  variantMadeBy(node: TSESTree.Node): Variant | undefined {
    return variantMadeBy(this.tsNode(node), this.sema);
  }

  constantValueOf(node: TSESTree.Node): TSESTree.Node | undefined {
    const value = constantValueOf(this.tsNode(node), this.sema);
    return value && this.esNode(value);
  }

  referenceOf(node: TSESTree.Node): TSESLint.Scope.Reference | undefined {
    return node.type.endsWith('Identifier') ? referencesIn(this.source).get(node) : undefined;
  }

  /** The variable that an identifier reads or writes. */
  variableOf(node: TSESTree.Node): ScopeVariable | undefined {
    return this.referenceOf(node)?.resolved ?? undefined;
  }

  /** The nodes directly inside a node. */
  childrenOf(node: TSESTree.Node): TSESTree.Node[] {
    type Field = TSESTree.Node | (TSESTree.Node | null)[] | null | undefined;
    const fields = node as unknown as Record<string, Field>;
    return (this.source.visitorKeys[node.type] ?? [])
      .flatMap((key) => fields[key] ?? [])
      .filter((child) => child !== null);
  }
}
