#!/usr/bin/env node
import { needsRestart, restart, watchParent } from './address-space.ts';

// The engine is imported only after this, since loading it starts WebAssembly.
if (needsRestart()) await restart();
else {
  watchParent();
  await (await import('./program.ts')).runProgram(process.argv.slice(2));
}
