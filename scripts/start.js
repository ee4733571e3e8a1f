// `npm start` shows the demonstration; `npm start -- <args>` is `turnout <args>`.
import process from 'node:process';

if (process.argv.length > 2) {
  // npm runs scripts in the package's folder, but paths are meant from where the user stands.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import('../packages/cli/bin/turnout.js');
} else {
  await import('./demo.js');
}
