import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/browser.js';

export default defineConfig({
  testDir: 'test/app',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
});
