import { absolute, isWithin } from '@turnout/analysis/paths';
import { repositoryOf } from '@turnout/analysis/project/git';
import type { Terminal } from '../../terminal/terminal.js';

/** What paths start from. GitHub wants the repository's root, whichever package the check ran in. */
export function checkoutRoot({ cwd, env }: Terminal): string {
  const workspace = env.GITHUB_WORKSPACE && absolute(env.GITHUB_WORKSPACE);
  if (!workspace || !isWithin(workspace, cwd)) return cwd;
  // A workflow may check the repository out into a folder of the workspace.
  const repository = repositoryOf(cwd);
  return repository && isWithin(workspace, repository) ? repository : workspace;
}
