import { createRequire } from 'node:module';
import path from 'node:path';
import type { ts } from '@turnout/analysis';
import { type CheckedModule, checkedModule } from '@turnout/analysis/components/checked-module';
import { programWithFile } from '@turnout/analysis/project/derived-program';
import { TSESLint, type TSESTree } from '@typescript-eslint/utils';

type Context = TSESLint.RuleContext<string, unknown[]>;
type Report = TSESLint.ReportDescriptor<string>;

/** Each component's module, which the first rule parses for all of them. */
const modules = new WeakMap<object, { module: CheckedModule; parsed?: TSESLint.SourceCode }>();

/**
 * Runs a rule on a Vue or Svelte component. Vue's parser gives a template no types, and neither
 * parser keeps TypeScript's positions, so the rule reads the component as one module of our own
 * making, and its reports are carried back. Gives the reason if that module does not parse.
 */
export function lintComponent(
  context: Context,
  program: ts.Program,
  create: (context: Context, templateStart: number) => TSESLint.RuleListener,
): string | undefined {
  const { filename, sourceCode } = context;
  const known = modules.get(sourceCode.ast) ?? {
    module: checkedModule(filename, sourceCode.text, sourceCode.ast),
  };
  modules.set(sourceCode.ast, known);
  const { module } = known;

  const rule = {
    create({ sourceCode: parsed }: Context) {
      known.parsed = parsed as TSESLint.SourceCode;
      const report = (descriptor: Report): void => {
        const carried = carryBack(descriptor, module, parsed, sourceCode);
        if (carried) context.report(carried);
      };
      const inner = Object.create(context, {
        sourceCode: { value: parsed },
        report: { value: report },
      }) as Context;
      return create(inner, module.templateStart);
    },
  };
  const programs = known.parsed
    ? []
    : [programWithFile(program, filename, module.text, module.kind)];
  const cwd = path.dirname(filename);
  const config = {
    files: [`**/*${path.extname(filename)}`],
    languageOptions: {
      parser: createRequire(import.meta.url)(
        '@typescript-eslint/parser',
      ) as TSESLint.FlatConfig.Parser,
      parserOptions: { programs, tsconfigRootDir: cwd, lib: [] },
    },
    plugins: { component: { rules: { rule } } },
    rules: { 'component/rule': 'error' as const },
  };
  const linter = new TSESLint.Linter({ configType: 'flat', cwd });
  const messages = linter.verify(
    known.parsed ?? module.text,
    [config] as TSESLint.FlatConfig.ConfigArray,
    { filename, allowInlineConfig: false },
  );
  return messages.find(({ fatal }) => fatal)?.message;
}

function carryBack(
  descriptor: Report,
  module: CheckedModule,
  parsed: Context['sourceCode'],
  component: Context['sourceCode'],
): Report | undefined {
  const place = descriptor.loc ?? (descriptor as { node: TSESTree.Node }).node.loc;
  const { start, end } = 'start' in place ? place : { start: place, end: place };
  const origin = module.originOf({
    start: parsed.getIndexFromLoc(start),
    end: parsed.getIndexFromLoc(end),
  });
  if (!origin) return undefined;

  const carryFix = (fix: TSESLint.RuleFix): TSESLint.RuleFix | undefined => {
    const [from, to] = fix.range;
    const target = module.originOf({ start: from, end: to });
    // An attribute has no room for a statement, a line break or a quote.
    const fits = from < module.templateStart || !/[;\n"'{]|\bconst\b/.test(fix.text);
    return target && fits && target.end - target.start === to - from
      ? { range: [target.start, target.end], text: fix.text }
      : undefined;
  };
  return {
    messageId: descriptor.messageId,
    data: descriptor.data,
    loc: {
      start: component.getLocFromIndex(origin.start),
      end: component.getLocFromIndex(origin.end),
    },
    suggest: descriptor.suggest?.map((each) => ({
      ...each,
      fix(fixer) {
        const given = each.fix(fixer) ?? [];
        const fixes = ('range' in given ? [given] : [...given]).map(carryFix);
        return fixes.length > 0 && fixes.every((fix) => fix !== undefined) ? fixes : null;
      },
    })),
  };
}
