// Writes the migration given on standard input. With a signal's name and a count, it sends itself
// that signal just before that call of the named `fs` function.
import fs from 'node:fs';
import { writeMigration } from '@turnout/codemods';

const [signal, call, count] = process.argv.slice(2);
const migration = JSON.parse(fs.readFileSync(0, 'utf8'));
if (signal) {
  const real = fs[call];
  let calls = 0;
  fs[call] = (...args) => {
    if (++calls === Number(count)) process.kill(process.pid, signal);
    return real(...args);
  };
}
await writeMigration(migration);
