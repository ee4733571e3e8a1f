#!/usr/bin/env node
import module from 'node:module';
import process from 'node:process';
import '../dist/one-typescript.js';

// From Node 22 on, this keeps the compiler's bytecode between runs, as tsc does.
module.enableCompileCache?.();

const { run } = await import('../dist/run.js');
const { processTerminal } = await import('../dist/terminal/terminal.js');
process.exitCode = await run(process.argv.slice(2), processTerminal());
