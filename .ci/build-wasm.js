// Compiles each AssemblyScript file of the engine into a TypeScript module, so that it loads synchronously everywhere.
import asc from 'assemblyscript/asc';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const folder = new URL('../src/engine/wasm/', import.meta.url);
// The memory is imported so that its maximum can be chosen at run time.
const options = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], importMemory: true };

for (const file of readdirSync(folder).filter((name) => name.endsWith('.as.ts'))) {
  const { error, stderr, binary } = await asc.compileString(readFileSync(new URL(file, folder), 'utf8'), options);
  if (error || !binary) throw new Error(`${file} does not compile:\n${stderr.toString()}`);

  const name = file.replace('.as.ts', '');
  const constant = `${name.toUpperCase().replaceAll('-', '_')}_MODULE`;
  const base64 = btoa(String.fromCharCode(...binary));
  writeFileSync(new URL(`${name}.generated.ts`, folder), `export const ${constant}: string = '${base64}';\n`);
}
