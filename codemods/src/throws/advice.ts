import { sample, syntax, ts } from '@turnout/analysis';
import { type ErrorType, exceptionsIn } from '@turnout/analysis/exceptions/index';
import { resultFunctionLeftBy } from '@turnout/analysis/flow/callbacks';
import { isProvedUnreachable } from '@turnout/analysis/flow/completion';
import { relative } from '@turnout/analysis/paths';
import { namesInFile } from '@turnout/analysis/references/names';
import type { Project, ProjectFile } from '../engine/codemod.js';
import { lineageOf } from './errors.js';

/** A mistyped `--errors` would otherwise look like a run that found nothing to do. */
export function unknownErrorClass(project: Project): string | undefined {
  const isThrown = (name: string): boolean =>
    project.files.some((file) =>
      throwsIn(file)
        .flatMap((each) => classesThrownBy(each, project))
        .some((type) => lineageOf(type).includes(name)),
    );
  const unknown = project.request.errors.find(
    (name) => !project.files.some(({ source }) => namesInFile(source).has(name)) && !isThrown(name),
  );
  return unknown && `The project has no error class named "${unknown}", which --errors asks for.`;
}

/** Bugs keep throwing, and the rules cannot tell them from errors until the team says which they are. */
export function remainingThrows(project: Project): string[] {
  const files = project.files.filter(
    (file) =>
      file.selected &&
      throwsIn(file).some(
        (each) =>
          resultFunctionLeftBy(each, file.sema) &&
          !isProvedUnreachable(each, file.sema) &&
          !classesThrownBy(each, project).every(({ isPanic }) => isPanic),
      ),
  );
  if (files.length === 0) return [];
  const names = files.map(({ path }) => relative(project.root, path));
  return [
    `Some functions that return a Result still throw what was not expected, in ${sample(names, 5)}. turnout check lists each: return it as an Err, or name its class in settings.turnout.panics.`,
  ];
}

function throwsIn({ source }: ProjectFile): ts.ThrowStatement[] {
  return source.text.includes('throw') ? syntax.findAll(source, ts.isThrowStatement) : [];
}

function classesThrownBy({ expression }: ts.ThrowStatement, project: Project): ErrorType[] {
  const sema = project.semanticsOf(expression);
  return exceptionsIn(project).types.of(sema.typeOf(expression), sema);
}
