import { groupBy, sample } from '@turnout/analysis';
import { isComponent, relative } from '@turnout/analysis/paths';
import { readTextFile } from '@turnout/analysis/project/text-files';
import { count } from '../terminal/text.js';
import type { Coverage } from './coverage.js';
import type { CheckOutcome } from './lint-projects.js';

const OTHER_LANGUAGE = /^<template\b[^>]*\blang=["']?(?!html)\w/m;

/** A sentence for each kind of code that the check could not see. */
export function noticesOf(
  { untyped, results }: CheckOutcome,
  { passedOver }: Coverage,
  leftOut: readonly string[],
  { cwd, verbose }: { cwd: string; verbose: boolean },
): string[] {
  const notices: string[] = [];
  const note = (items: readonly string[], text: (list: string) => string): void => {
    const list = sample(items, verbose ? Infinity : undefined);
    const hint = list === items.join(', ') ? '' : ' --verbose lists them all.';
    if (items.length > 0) notices.push(text(list) + hint);
  };
  const named = (files: readonly string[]): string[] => files.map((file) => relative(cwd, file));

  note(
    [...untyped.keys()],
    (list) =>
      `Found no types for ${list}, so Results from there go unseen. Is everything installed and built?`,
  );
  for (const [noun, files] of groupBy(leftOut, (file) => [
    isComponent(file) ? 'component' : 'TypeScript file',
  ])) {
    note(
      named(files),
      (list) =>
        `Did not check ${count(files.length, noun)} that the project's tsconfigs leave out: ${list}.`,
    );
  }
  for (const [reason, files] of groupBy(passedOver.keys(), (file) =>
    [passedOver.get(file) ?? []].flat(),
  )) {
    note(
      named(files),
      (list) => `Did not check ${count(files.length, 'file')}, since ${reason}: ${list}.`,
    );
  }
  const unread = results
    .map(({ filePath }) => filePath)
    .filter((file) => file.endsWith('.vue') && OTHER_LANGUAGE.test(readTextFile(file).text));
  note(named(unread), (list) => `Checked only the script of ${list}, whose template is not HTML.`);
  return notices;
}
