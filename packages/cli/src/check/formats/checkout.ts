import { contains } from '../../project/paths.js';
import type { Terminal } from '../../terminal/terminal.js';

/** What paths start from. GitHub wants the repository's root, whichever package the check ran in. */
export function checkoutRoot({ cwd, env }: Terminal): string {
  const workspace = env.GITHUB_WORKSPACE;
  return workspace && contains(workspace, cwd) ? workspace : cwd;
}
