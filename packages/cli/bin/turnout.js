#!/usr/bin/env node
import process from 'node:process';
import '../dist/one-typescript.js';

const { run } = await import('../dist/run.js');
const { processTerminal } = await import('../dist/terminal/terminal.js');
process.exitCode = await run(process.argv.slice(2), processTerminal());
