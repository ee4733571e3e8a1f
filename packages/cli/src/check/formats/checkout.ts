import { absolute, isWithin } from '@turnout/analysis/paths';
import type { Terminal } from '../../terminal/terminal.js';

/** What paths start from. GitHub wants the repository's root, whichever package the check ran in. */
export function checkoutRoot({ cwd, env }: Terminal): string {
  const workspace = env.GITHUB_WORKSPACE && absolute(env.GITHUB_WORKSPACE);
  return workspace && isWithin(workspace, cwd) ? workspace : cwd;
}
