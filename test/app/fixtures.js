import { test as base, expect } from '@playwright/test';
import { App } from '../support/browser.js';

/** Each test has a backend and a project of its own, and fails on any error in the page. */
export const test = base.extend({
  app: async ({ page }, use) => {
    const app = new App(page);
    await app.start();
    await use(app);
    await app.stop();
    expect(app.errors).toEqual([]);
  },
});

export { expect };
