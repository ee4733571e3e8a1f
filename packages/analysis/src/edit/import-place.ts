import { syntax, ts } from '../prelude.js';
import { isAboutNextLine } from './comments.js';
import { indentationOf, span } from './parts.js';

const ABOUT_THE_FILE =
  /^\/\*!|^\/\/\/\s*<|@(ts-nocheck|ts-check|jsx\w*|flow|file\w*|module|packageDocumentation|preserve|generated|format|\w+-environment)\b|copyright|licen[cs]e|\(c\)|©|eslint-(disable(?!-)|env)|^\/\*\s*(eslint|global)\s|-ignore-(all|file)|ignore file/i;

export interface Insertion {
  readonly position: number;
  readonly text: string;
}

/** Whether the file's functions may be called, by way of a cycle, before an import here has run. */
export type IsTooLate = (position: number) => boolean;

/** Puts new import lines after the file's package imports, or else first, and always below its header. */
export function placeImports(
  source: ts.SourceFile,
  lines: readonly string[],
  isTooLate: IsTooLate = () => false,
): Insertion {
  const body = source.statements.slice(
    source.statements.findIndex((each) => !syntax.isDirective(each)),
  );
  const firstOther = body.findIndex((statement) => moduleLoadedBy(statement) === undefined);
  const imports = firstOther < 0 ? body : body.slice(0, firstOther);
  const lastPackage = imports.findLast(
    (each) => /^@?\w/.test(moduleLoadedBy(each) ?? '') && !isTooLate(each.end),
  );
  const lineEnd = lastPackage && endOfLineAfter(lastPackage);
  if (lastPackage && lineEnd !== undefined) {
    const newLine = `\n${indentationOf(lastPackage)}`;
    return { position: lineEnd, text: lines.map((line) => newLine + line).join('') };
  }

  const first = body[0] ?? source.endOfFileToken;
  const position = endOfHeader(first);
  const indentation = indentationOf(span(source, position));
  const joinsImports =
    imports.length > 0 || /^const [^;\n]*= require\(/.test(first.getText(source));
  const text = lines.join(`\n${indentation}`) + (joinsImports ? '\n' : '\n\n') + indentation;
  return { position, text };
}

/** Where the first statement starts, with the comments that are about it and not about the file. */
function endOfHeader(first: ts.Node): number {
  const { text } = first.getSourceFile();
  let position = first.getStart();
  for (const comment of ts.getLeadingCommentRanges(text, first.pos)?.toReversed() ?? []) {
    const words = text.slice(comment.pos, comment.end);
    const standsApart = /\n\s*\n/.test(text.slice(comment.end, position));
    const isHeader = standsApart || ts.isImportDeclaration(first) || ABOUT_THE_FILE.test(words);
    if (isHeader && !isAboutNextLine(words)) {
      // A licence of several `//` lines may name itself only on the first.
      const isLineComment = comment.kind === ts.SyntaxKind.SingleLineCommentTrivia;
      const rest = /^(\r?\n[ \t]*\/\/(?!.*(@ts-|-next-line)).*)*\s*/.exec(text.slice(comment.end));
      return isLineComment && rest ? Math.max(position, comment.end + rest[0].length) : position;
    }
    position = comment.pos;
  }
  return position;
}

/** Past any trailing comment; undefined when more code follows on the line. */
function endOfLineAfter(statement: ts.Statement): number | undefined {
  const { text } = statement.getSourceFile();
  const end = syntax.endWithComments(statement);
  const rest = /[ \t]*(?=\r?\n|$)/y;
  rest.lastIndex = end;
  return rest.test(text) ? rest.lastIndex : undefined;
}

/** The module that an `import`, or a `const … = require(…)`, names. */
function moduleLoadedBy(statement: ts.Statement): string | undefined {
  const [first] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  const specifier = ts.isImportDeclaration(statement)
    ? statement.moduleSpecifier
    : ts.isImportEqualsDeclaration(statement) &&
        ts.isExternalModuleReference(statement.moduleReference)
      ? statement.moduleReference.expression
      : syntax.isRequire(first?.initializer) && first.initializer.arguments[0];
  return specifier && ts.isStringLiteral(specifier) ? specifier.text : undefined;
}
