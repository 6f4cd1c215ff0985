import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.bench.ts',
  // A second browser would spoil the times.
  workers: 1,
  timeout: 900_000,
  webServer: [tests.webServer ?? []].flat().map((server) => ({ ...server, cwd: '../..' })),
});
