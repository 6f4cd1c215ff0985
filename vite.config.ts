import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the built app work from any sub-path.
  base: './',
  plugins: [react()],
  // Plotly's CommonJS sources expect Node's `global`.
  define: { global: 'globalThis' },
  worker: {
    format: 'es',
    rolldownOptions: {
      // sql.js names two modules of Node, which it never asks for in a browser.
      onLog: (level, log, report) => (/sql-wasm-inline/.test(log.message) ? undefined : report(level, log)),
    },
  },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      // Plotly's dependencies draw two warnings that nothing here can mend.
      onLog: (level, log, report) => (/typedarray-pool|bit-twiddle/.test(log.message) ? undefined : report(level, log)),
    },
  },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, isolate: false },
});
