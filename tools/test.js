import { join } from 'node:path';
import { root, runNode, setUp } from './project.js';

setUp();
runNode(['node_modules/vitest/vitest.mjs', 'run', '--project', 'unit']);

const { runnerImport } = await import('vite');
const { module } = await runnerImport(join(root, 'src-main/commands/browser.ts'), {
  root,
  configFile: false,
});
if (module.findChromium()) {
  runNode(['node_modules/@playwright/test/cli.js', 'test']);
} else {
  console.error(
    'The browser tests are skipped: no Chromium, Chrome or Edge was found. FANNO_BROWSER can name one.',
  );
  if (process.env.CI) process.exit(1);
}
