import { ts } from '@turnout/analysis';
import { type CheckedModule, checkedModule } from '@turnout/analysis/components/checked-module';
import { absolute } from '@turnout/analysis/paths';
import { programWithFile } from '@turnout/analysis/project/derived-program';
import type { Rule } from 'eslint';
import type { Finding, Fix } from './finding.js';

// Vue's parser gives a template no types, and neither it nor Svelte's keeps TypeScript's positions.
// So a rule reads a component as one module of our own making, and its findings are carried back.

interface ParsedModule {
  readonly module: CheckedModule;
  readonly program: ts.Program;
  readonly source: ts.SourceFile;
}

/** The first rule makes each component's module for all of them. */
const modules = new WeakMap<object, ParsedModule | string>();

/** The module that stands for a component, or the reason why it does not parse. */
export function moduleOf(context: Rule.RuleContext, program: ts.Program): ParsedModule | string {
  const { ast } = context.sourceCode;
  const known = modules.get(ast) ?? parse(context, program);
  modules.set(ast, known);
  return known;
}

function parse(
  { filename, sourceCode }: Rule.RuleContext,
  given: ts.Program,
): ParsedModule | string {
  const module = checkedModule(filename, sourceCode.text, sourceCode.ast);
  const program = programWithFile(given, filename, module.text, module.kind);
  const source = program.getSourceFile(absolute(filename));
  if (!source) return 'It is not part of the TypeScript program.';
  const [error] = program.getSyntacticDiagnostics(source).filter(isParseError);
  return error
    ? `Parsing error: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`
    : { module, program, source };
}

/** From 8000 on, the compiler only objects to types in JavaScript, which a template's code has. */
function isParseError({ code }: ts.Diagnostic): boolean {
  return code < 8000 || code >= 9000;
}

/** The finding in the component's own text; undefined if it is about code that was made up. */
export function carryBack(finding: Finding, module: CheckedModule): Finding | undefined {
  const at = module.originOf(finding.at);
  const carry = ({ range: [start, end], text }: Fix): Fix | undefined => {
    const target = module.originOf({ start, end });
    // An attribute has no room for a statement, a line break or a quote.
    const fits = start < module.templateStart || !/[;\n"'{]|\bconst\b/.test(text);
    return target && fits && target.end - target.start === end - start
      ? { range: [target.start, target.end], text }
      : undefined;
  };
  const suggest = finding.suggest?.map((each) => ({
    ...each,
    edits() {
      const fixes = each.edits()?.map(carry);
      return fixes?.every((fix) => fix !== undefined) ? fixes : undefined;
    },
  }));
  return at && { ...finding, at, suggest };
}
