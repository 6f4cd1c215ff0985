// Compiles each AssemblyScript file of the engine into a TypeScript module, so that it loads synchronously everywhere.
import asc from 'assemblyscript/asc';
import { Buffer } from 'node:buffer';
import { readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = new URL('../src/engine/wasm/', import.meta.url);
// The memory is imported so that its maximum can be chosen at run time.
const options = ['--optimizeLevel', '3', '--runtime', 'stub', '--enable', 'simd', '--importMemory'];

// The files in `parts` are no modules of their own; the others import them.
for (const file of readdirSync(folder).filter((name) => name.endsWith('.as.ts'))) {
  let base64 = '';
  const { error, stderr } = await asc.main([file, '--baseDir', fileURLToPath(folder), '-o', 'binary', ...options], {
    writeFile: (_, binary) => void (base64 = Buffer.from(binary).toString('base64')),
  });
  if (error || !base64) throw new Error(`${file} does not compile:\n${stderr.toString()}`);

  const name = file.replace('.as.ts', '');
  const constant = `${name.toUpperCase().replaceAll('-', '_')}_MODULE`;
  writeFileSync(new URL(`${name}.generated.ts`, folder), `export const ${constant}: string = '${base64}';\n`);
}
