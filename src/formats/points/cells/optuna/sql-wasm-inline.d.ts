/** The build of sql.js that carries its WebAssembly inside, so that neither the page nor the command looks for a file. */
declare module 'sql.js/dist/sql-wasm-inline.js' {
  export { default } from 'sql.js';
}
