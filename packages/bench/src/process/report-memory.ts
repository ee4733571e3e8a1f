import fs from 'node:fs';

const EXTRA_PIPE = 3;

process.on('exit', () => fs.writeSync(EXTRA_PIPE, String(process.resourceUsage().maxRSS)));
