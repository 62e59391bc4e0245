import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { walk } from '../support/edit-model.js';
import { choose, faultsOf, kill, restart, runInto, saved } from '../support/windows.js';
import { secondWindow, unfolded } from '../support/windows.js';
import { expect, test } from './fixtures.js';

const setUp = (app, name = '') => app.history.getByTitle(`Set up ${name}`).click();

test('two windows lose no edit in a random walk', ({ app }) => walk(app, { seed: 1, rounds: 1 }));

test('another geometry keeps what applies, and changing back restores the rest', async ({
  app,
}) => {
  await app.openExample('Subsonic NACA 0012');
  await app.chooseLevel('Coarse');
  await app.type('NACA section', '2412');
  await app.type('Mach number', '0.62');
  await app.button('Sweep Angle of attack').click();
  await app.type('Angle of attack to', '3');
  const label = await app.button(/^Run \d+ points/).textContent();

  await choose(app, 'Geometry', 'bump');
  await expect(app.field('Mach number')).toHaveValue('0.62');
  await expect(app.page.getByRole('radio', { name: 'Coarse' })).toBeChecked();
  await expect(app.button('Run')).toBeVisible();
  await app.page.reload();
  await choose(app, 'Geometry', 'airfoil');
  await expect(app.field('NACA section')).toHaveValue('2412');
  await expect(app.field('Angle of attack to')).toHaveValue('3');
  await expect(app.button(/^Run \d+ points/)).toHaveText(label);
});

test('another fluid replaces nothing unasked, and Sod’s tube then runs', async ({ app, page }) => {
  await app.openExample('Sod’s shock tube');
  const pressure = page
    .getByRole('group', { name: 'State 2' })
    .getByRole('textbox', { name: 'Pressure', exact: true });
  await choose(app, 'Fluid', 'real');
  await expect(page.getByText('Your values are kept, but do not suit this fluid')).toBeVisible();
  await expect(pressure).toHaveValue('0.1');
  await app.button('Run').click();
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('is outside the range');

  await app.button('Suit the case to the fluid').click();
  await expect(pressure).toHaveValue('10000');
  await app.run(1, 'finished');
  await app.show('Set up');
  await choose(app, 'Fluid', 'perfect-gas');
  await expect(pressure).toHaveValue('0.1');
  await unfolded(app, 'Fluid');
  await expect(app.field('Gas constant')).toHaveValue('1');
  await expect(app.field('End time')).toHaveValue('0.14268');

  await choose(app, 'Fluid', 'mist');
  await app.button('Open the example').click();
  await expect(app.field('Case name')).not.toHaveValue('Sod’s shock tube');
  await setUp(app, 'Sod');
  await expect(pressure).toHaveValue('0.1');
});

test('Undo outlasts a change of case, acts only in sight, and loses no revision', async ({
  app,
  page,
}) => {
  await app.openExample('Subsonic bump');
  await app.type('Mach number', '0.41');
  await app.type('Mach number', '0.42');
  await app.openExample('Sod’s shock tube');
  await setUp(app, 'Subsonic bump');
  await app.show('Results');
  await page.keyboard.press('Control+z');
  await app.button('Go to Set up').click();
  await expect(app.field('Mach number')).toHaveValue('0.42');
  await page.keyboard.press('Control+z');
  await expect(app.field('Mach number')).toHaveValue('0.41');

  await app.drag(page.getByRole('slider', { name: 'Mach number slider' }), 20, 0);
  await expect(app.field('Mach number')).not.toHaveValue('0.41');
  await expect(app.button('Redo')).toBeDisabled();
  await app.button('Undo').click();
  await expect(app.field('Mach number')).toHaveValue('0.41');
  await app.button('Revisions').click();
  await app.button(/^Restore mach.* 0\.42$/i).click();
  await expect(app.field('Mach number')).toHaveValue('0.42');
});

test('what is typed is kept when its window closes, also while the backend is down', async ({
  app,
}) => {
  await app.openExample('Subsonic bump');
  await saved(app);
  let other = await secondWindow(app);
  await other.field('Mach number').fill('0.43');
  await other.page.close({ runBeforeUnload: true });
  await expect(app.field('Mach number')).toHaveValue('0.43');

  other = await secondWindow(app);
  await expect(other.field('Mach number')).toHaveValue('0.43');
  await kill(app);
  await expect(other.status).toContainText('is lost');
  await other.field('Mach number').fill('0.44');
  const [warning] = await Promise.all([
    other.page.waitForEvent('dialog'),
    other.page.close({ runBeforeUnload: true }),
  ]);
  await warning.accept();
  await restart(app);
  await app.page.reload();
  await expect(app.field('Mach number')).toHaveValue('0.44');
  app.errors = faultsOf(app);
});

test('a file that has changed is offered, and compared by its content', async ({ app, page }) => {
  const [casePath, wing] = ['wing.json', 'wing.dat'].map((name) => join(app.folder, name));
  const writeWing = (thickness) => {
    const points = Array.from({ length: 81 }, (_, k) => {
      const x = (1 + Math.cos((k * Math.PI) / 40)) / 2;
      return `${x.toFixed(6)} ${(Math.sign(40 - k) * thickness * Math.sqrt(x) * (1 - x)).toFixed(6)}`;
    });
    writeFileSync(wing, `wing\n${points.join('\n')}\n`);
  };
  writeFileSync(casePath, JSON.stringify({ geometry: { file: 'wing.dat' }, flow: { mach: 0.4 } }));
  writeWing(0.12);
  const thin = runInto(app.project, casePath);
  writeWing(0.24);
  const thick = runInto(app.project, casePath);
  await expect(app.history.getByRole('button', { name: /Run 2/ })).toContainText('wing.dat');
  await app.show('Compare');
  await app.button('Compare the last two runs').click();
  await expect(page.getByRole('rowgroup', { name: 'Inputs that differ' })).toContainText(
    /wing.dat \(version 1\).*wing.dat \(version 2\)/s,
  );

  await setUp(app);
  await expect(page.getByText('wing.dat has changed since')).toBeVisible();
  await app.button('Keep the old one').click();
  await app.run(3);
  expect(await app.result('peakMach')).toBeCloseTo(thin.results.peakMach, 2);

  writeWing(0.2401);
  await app.button('Run').click();
  await app.button('Use the new file').click();
  await app.ended(4);
  expect(await app.result('peakMach')).toBeCloseTo(thick.results.peakMach, 2);
  expect(thick.results.peakMach - thin.results.peakMach).toBeGreaterThan(0.02);
});

test('a range that opens at the foot of the panel comes into sight', async ({ app, page }) => {
  await app.openExample('Subsonic NACA 0012');
  const toggle = app.button('Sweep Angle of attack');
  const { y, height } = await toggle.boundingBox();
  await page.setViewportSize({ width: 1280, height: Math.ceil(y + height) + 32 });
  await toggle.click();
  await expect(app.field('Angle of attack to')).toBeInViewport({ ratio: 0.9 });
});
