import { ts } from '@turnout/analysis';
import type { Thrown } from '@turnout/analysis/exceptions/index';
import { printableJSON } from '../../terminal/text.js';
import { countsByFolder, type Report, shortenedPathOf } from '../report.js';
import type { Unit } from '../survey.js';

export function json(report: Report): string {
  const { placeOf, units, errors, catches, advice } = report;
  const names = (list: readonly Thrown[]): string[] => list.map(({ type }) => type.name);
  const describe = ({ node, name, returnsResult, throws }: Unit): object => ({
    ...placeOf(node),
    name,
    returnsResult,
    throws: throws.map((error) => {
      const { nodes, omitted } = shortenedPathOf(error);
      return { type: error.type.name, via: nodes.map(placeOf), ...(omitted > 0 && { omitted }) };
    }),
  });
  return printableJSON({
    version: 1,
    functions: units.filter(({ node }) => !ts.isSourceFile(node)).map(describe),
    entryPoints: units
      .filter(({ entry }) => entry !== undefined)
      .map(({ node, name, entry, throws }) => ({
        ...placeOf(node),
        name,
        entry,
        errors: names(throws),
      })),
    errors: errors.map(({ type, origins, handlers }) => ({
      type: type.name,
      declaredAt: type.declaration ? placeOf(type.declaration) : null,
      thrownAt: origins.map(placeOf),
      handledAt: handlers.map(({ node }) => placeOf(node)),
    })),
    catches: catches.map(({ node, handles, passesOn, swallows, impossible }) => ({
      ...placeOf(node),
      handles: names(handles),
      passesOn: names(passesOn),
      swallows,
      impossible: impossible.map(({ name }) => name),
    })),
    folders: countsByFolder(report),
    next: advice.map(({ command, reason }) => ({ command, reason })),
  });
}
