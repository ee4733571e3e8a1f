import { execFileSync } from 'node:child_process';

export function commitAll(root: string) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Start']]) {
    execFileSync('git', [...identity, ...args], { cwd: root, stdio: 'pipe' });
  }
}
