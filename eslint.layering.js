// The invariants of docs/architecture.md that a look at one file can decide. knip finds cycles.

const ANALYSIS = 'packages/analysis/src';
const CODEMODS = 'neverthrow|nullable|throws|try-catch';

const imports = (pattern, message) => ({
  selector: `:matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration) > Literal.source[value=${pattern}]`,
  message,
});

const noDisk = [
  imports(/^(node:)?(fs|child_process)\b/, 'In the analysis, only `project` touches the disk.'),
  {
    selector: 'MemberExpression[object.name="ts"][property.name="sys"]',
    message: 'In the analysis, only `project` touches the disk.',
  },
];

const noAdvice = ['Literal[value', 'TemplateElement[value.raw'].map((text) => ({
  selector: `${text}=/(^| )--(project|only|force|dry|verify|no-config-lookup)\\b|\\bturnout (check|migrate|init|audit)\\b/]`,
  message: 'The analysis states facts. Advice on commands and flags is for its callers to word.',
}));

const noChecker = [
  imports(/^(?!\.\x2f|\.\.\x2f(typescript|memoize)\.js$)/, '`syntax` stands on nothing else.'),
  {
    selector: 'Identifier[name=/^(TypeChecker|Program|Type|Semantics)$/]',
    message: '`syntax` has no checker.',
  },
];

const oneTypeScript = [imports(/^typescript$/, 'Take `ts` from the analysis: there is one copy.')];
const noESTree = [imports(/^@typescript-eslint/, 'Code is read as `ts.Node`, not as ESTree.')];
const notUpwards = (names) => [
  imports(new RegExp(`^@turnout\\x2f(${names})`), 'Imports point one way.'),
];

const oneHost = [
  {
    selector:
      'MemberExpression[property.name=/^(createProgram|createCompilerHost|getTypeChecker)$/]',
    message: 'Programs come from `CompilerHost`, and checkers from `Semantics`.',
  },
];

const byContract = [
  imports(
    /\x2fengine\x2f(?!codemod\.js$)/,
    'A codemod reaches the engine through `engine/codemod`.',
  ),
  imports(
    new RegExp(`^(\\.\\.\\x2f)+(${CODEMODS})\\x2f`),
    'What two codemods need belongs in the analysis.',
  ),
];

/** A later entry replaces an earlier one's list, so each repeats what it inherits. */
const restrict = (files, ...lists) => ({
  files: [files],
  rules: { 'no-restricted-syntax': ['error', ...lists.flat()] },
});

const analysis = [...noAdvice, ...noESTree, ...notUpwards('cli|codemods|eslint-plugin')];
const user = [...oneTypeScript, ...oneHost];
const codemods = [...user, ...noESTree, ...notUpwards('cli|eslint-plugin')];

export default [
  restrict(`${ANALYSIS}/**`, analysis, noDisk),
  restrict(`${ANALYSIS}/*/**`, analysis, noDisk, user),
  restrict(`${ANALYSIS}/project/**`, analysis, oneTypeScript),
  restrict(`${ANALYSIS}/syntax/**`, analysis, noDisk, noChecker),
  restrict('packages/eslint-plugin/src/**', user, noESTree, notUpwards('cli|codemods')),
  restrict('packages/cli/src/**', user),
  restrict('codemods/src/**', codemods),
  // The entry of `exceptions` is the other setting of `throws`.
  restrict('codemods/src/exceptions/**', codemods, byContract.slice(0, 1)),
  restrict(`codemods/src/{${CODEMODS.replaceAll('|', ',')}}/**`, codemods, byContract),
];
