import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { findBrowser } from './e2e/support/browser.ts';

const port = process.env.PARETO_LAB_TEST_PORT ?? '4291';
const app = process.env.PARETO_LAB_TEST_APP ?? 'dist/app';
const prefix = '/any/sub-path/';
const baseURL = `http://127.0.0.1:${port}${prefix}`;

export default defineConfig({
  testDir: 'e2e',
  // One browser leaves a core idle while its test waits. A third would only slow the others' software WebGL.
  workers: Math.min(2, availableParallelism()),
  timeout: 180_000,
  expect: { timeout: 45_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: await findBrowser(),
    screenshot: 'only-on-failure',
  },
  webServer: { command: `node e2e/support/server.js ${app} ${port} ${prefix}`, url: baseURL },
});
