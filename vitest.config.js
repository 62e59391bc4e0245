import { defineConfig } from 'vitest/config';

const HOUR = 3_600_000;

function suite(name, options) {
  return { test: { name, include: [`test/${name}/**/*.test.js`], ...options } };
}

export default defineConfig({
  test: {
    // By default one core would be left idle, which on two is half of them.
    maxWorkers: '100%',
    projects: [
      suite('unit', { testTimeout: 120_000, hookTimeout: 120_000 }),
      suite('validate', { testTimeout: HOUR, hookTimeout: HOUR, disableConsoleIntercept: true }),
      suite('bench', {
        testTimeout: HOUR,
        hookTimeout: HOUR,
        disableConsoleIntercept: true,
        fileParallelism: false,
      }),
    ],
  },
});
