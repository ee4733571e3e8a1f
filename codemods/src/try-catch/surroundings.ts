import { ts } from '@turnout/analysis';
import type { TrySite } from './site.js';

/** Whether new declarations can stand in the statement's place, with no new block around them. */
export function standsInBlock({ statement }: TrySite): boolean {
  const { parent } = statement;
  const isInBlock = ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isModuleBlock(parent);
  return isInBlock && !statement.finallyBlock;
}
