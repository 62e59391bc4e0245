// The real shell. FANNO_APP names a packaged application; otherwise the checkout's runtime is used.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { root } from '../../tools/project.js';
import { App } from '../support/browser.js';
import { fannoJson, scratchFolder } from '../support/command.js';

/** Looked up by hand, as asking the package would start a download. */
function installedRuntime() {
  const record = join(root, 'node_modules', 'electron', 'path.txt');
  return existsSync(record)
    ? join(root, 'node_modules', 'electron', 'dist', readFileSync(record, 'utf8'))
    : undefined;
}

const packaged = process.env.FANNO_APP;
const executablePath = packaged ?? installedRuntime();

test('the Electron shell opens a project, runs from its menu and keeps the page sandboxed', async () => {
  test.skip(
    !executablePath,
    'Electron’s runtime is not installed; `npx install-electron` fetches it.',
  );
  const folder = scratchFolder();
  const project = join(folder, 'study.fanno');
  const args = [...(packaged ? [] : [root]), `--user-data-dir=${join(folder, 'profile')}`, project];
  const electron = await _electron.launch({
    executablePath,
    args,
    env: { ...process.env, FANNO_DATA: folder },
  });
  try {
    const app = new App(await electron.firstWindow());
    await expect(app.page).toHaveTitle('study.fanno – Fanno');
    expect(
      await app.page.evaluate(() => [typeof require, typeof process, typeof window.fannoShell]),
    ).toEqual(['undefined', 'undefined', 'object']);
    await app.openExample('Subsonic NACA 0012');
    await electron.evaluate(({ Menu }) => {
      const runMenu = Menu.getApplicationMenu().items.find(({ label }) => label.endsWith('Run'));
      runMenu.submenu.items[0].click();
    });
    await app.ended(1);
    expect(await app.result('CL')).toBeCloseTo(0.179, 2);
  } finally {
    await electron.close();
  }
  expect(fannoJson(['runs', project])).toMatchObject([{ outcome: 'converged' }]);
});
