import { join } from 'node:path';
import { isYellow, pixelsOf, placesOf } from '../support/browser.js';
import { seligText } from '../support/sections.js';
import { expect, test } from './fixtures.js';

/** Where the fastest flow ends on the screen, which is at the shock. */
async function drawnShock(app) {
  const fastest = placesOf(await pixelsOf(app.view('Mach number field')), isYellow);
  expect(fastest.length).toBeGreaterThan(30);
  const lowest = Math.max(...fastest.map(({ y }) => y));
  const nearWall = fastest.filter(({ y }) => y > lowest - 12);
  return { x: Math.max(...nearWall.map(({ x }) => x)), y: lowest - 14 };
}

/** What the view reads at one of its pixels. */
async function probe(app, position) {
  await app.page.mouse.move(0, 0);
  const reading = app.page.getByLabel('Values at the cursor');
  await expect(reading).toBeHidden();
  await app.view('Mach number field').hover({ position });
  await expect(reading).toBeVisible();
  const [x, y, mach] = (await reading.locator('dd').allTextContents()).map(Number);
  return { x, y, mach };
}

async function expectShockAt(app, x) {
  const pixel = await drawnShock(app);
  expect((await probe(app, pixel)).x).toBeGreaterThan(x - 0.06);
  expect((await probe(app, pixel)).x).toBeLessThan(x + 0.02);
  expect((await probe(app, { ...pixel, x: pixel.x - 8 })).mach).toBeGreaterThan(1.2);
  expect((await probe(app, { ...pixel, x: pixel.x + 25 })).mach).toBeLessThan(1);
}

test('an airfoil is solved, drawn, and found again after a restart', async ({ app }) => {
  await app.openExample('Transonic NACA 0012');
  await app.type('Angle of attack', '-1,25');
  await app.run(1);
  // Vassberg and Jameson (2010) give 0.355 at +1.25°.
  expect(Math.abs((await app.result('CL')) + 0.355)).toBeLessThan(0.015);
  await app.type('Angle of attack', '1.25');
  await app.run(2);
  await expect(app.status).toContainText('Converged: residual down 8');
  await expectShockAt(app, await app.result('shockPosition'));

  await app.stop();
  await app.start();
  await app.ended(2);
  await expect(
    app.history.getByRole('button', { name: /Run 2 Angle of attack 1.25°/ }),
  ).toBeVisible();
  expect(Math.abs((await app.result('CL')) - 0.355)).toBeLessThan(0.015);
  await expectShockAt(app, await app.result('shockPosition'));
});

test('a bump is solved, drawn, and found again after a restart', async ({ app }) => {
  await app.openExample('Subsonic bump');
  await app.type('Mach number', '0.675');
  await app.run(1);
  await expectShockAt(app, 1.72);

  await app.stop();
  await app.start();
  await app.ended(1);
  expect(Math.abs((await app.result('shockPosition')) - 1.72)).toBeLessThan(0.05);
});

test('a new project, a dragged bump, two runs compared, closed and reopened', async ({
  app,
  page,
}) => {
  await app.button('New project…').click();
  await app.type('File name', 'bumps');
  await expect(app.button('Project: bumps.fanno')).toBeVisible();
  await app.menu('New case', 'Bump in a channel');
  await app.painted();
  await app.drag(app.button('Bump height'), 0, 8);
  const thickness = Number(await app.field('Thickness').inputValue());
  expect(thickness).toBeGreaterThan(0.04);
  expect(thickness).toBeLessThan(0.08);

  await app.chooseLevel('Coarse');
  await app.run(1);
  await app.chooseLevel('Medium');
  await app.type('Mach number', '0.6');
  await app.run(2);
  for (const id of [1, 2]) await page.getByRole('checkbox', { name: `Compare run ${id}` }).check();
  await app.button('Compare 2 runs').click();
  await expect(page.getByRole('row', { name: /^Mach number/ })).toHaveText(/0\.5\s*0\.6/);
  await expect(page.getByRole('row', { name: /^Exit Mach/ })).toHaveText(
    /0\.500\s*0\.600\s*\+0\.100/,
  );

  await app.painted();
  const second = app.view('Mach number of run 2');
  const before = await second.screenshot();
  await app.drag(app.view('Mach number of run 1'), 60, 0);
  await expect.poll(async () => before.equals(await second.screenshot())).toBe(false);

  // The faster run less the slower is positive, which is drawn red, on another mesh too.
  await app.button('Difference').click();
  const countOf = async (isWanted) =>
    placesOf(await pixelsOf(app.view('Difference')), isWanted).length;
  await expect.poll(() => countOf((red, _, blue) => red > blue + 50)).toBeGreaterThan(20_000);
  expect(await countOf((red, _, blue) => blue > red + 50)).toBeLessThan(200);

  await app.menu('Project: bumps.fanno', 'Close project');
  await expect(app.history.getByRole('listitem')).toHaveCount(0);
  await page
    .getByRole('region', { name: 'Recent projects' })
    .getByRole('button', { name: /bumps/ })
    .click();
  await app.ended(2);
  await expect(app.history.getByRole('listitem')).toHaveCount(3);
  await app.show('Set up');
  await expect(app.field('Thickness')).toHaveValue(String(thickness));
  await app.menu('Project: bumps.fanno', 'Open project…');
  await app.type('File name', join(app.folder, 'missing.fanno'));
  await expect(page.getByRole('alert')).toContainText('missing.fanno cannot be read');
});

test('a dropped airfoil file is run, probed and exported', async ({ app, page }) => {
  await app.drop({
    'my wing.dat': seligText({ thickness: 0.1, camber: 0 }).replace('\n', '\n1.0 ......\n'),
  });
  await expect(page.locator('[data-quantity="thickness"]')).toHaveText(/10\.0\d %/);
  await expect(page.getByText('Rows without a value are left out: line 2.')).toBeVisible();
  await app.chooseLevel('Coarse');
  await app.run(1);
  // Thin-airfoil theory with the Prandtl–Glauert factor gives 0.253; thickness adds about a tenth.
  expect(await app.result('CL')).toBeGreaterThan(0.253);
  expect(await app.result('CL')).toBeLessThan(0.3);
  expect((await probe(app, { x: 60, y: 20 })).mach).toBeCloseTo(0.5, 1);

  const surface = String(await app.saved(() => app.menu('Export this run', 'Surface values')));
  expect(surface.split('\n')[0]).toBe('boundary,x,y,pressure,cp,mach,cf');
  expect(surface.trim().split('\n')).toHaveLength(129);
  const picture = await app.saved(() => app.button('Save the view as an image').click());
  expect(picture.subarray(1, 4).toString()).toBe('PNG');
  const plot = 'Export Pressure coefficient along the surface';
  expect(String(await app.saved(() => app.menu(plot, 'SVG')))).toMatch(
    /<path d="M[\d.,]+(L[\d.,]+){30}/,
  );
  expect((await app.saved(() => app.menu(plot, 'PNG'))).length).toBeGreaterThan(20_000);

  await app.button('Plot along a line').click();
  await app.view('Mach number field').dragTo(app.view('Mach number field'), {
    sourcePosition: { x: 80, y: 40 },
    targetPosition: { x: 500, y: 40 },
  });
  const line = String(await app.saved(() => app.menu('Export Mach number along the line', 'CSV')));
  const machs = line
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => Number(row.split(',')[2]));
  expect(Math.min(...machs)).toBeGreaterThan(0.47);
  expect(Math.max(...machs)).toBeGreaterThan(0.52);
});

test('in Live mode the shock follows the Mach slider, and only what is kept is stored', async ({
  app,
  page,
}) => {
  await app.openExample('Transonic NACA 0012');
  await app.type('Mach number', '0.76');
  await app.button('Live').click();
  await expect(app.status).toContainText('Live. Converged');
  await app.painted();
  const before = { drawn: await drawnShock(app), shown: await app.result('shockPosition') };

  const { x, y, width, height } = await page
    .getByRole('slider', { name: 'Mach number' })
    .boundingBox();
  const placeOf = (mach) => [x + 6.5 + ((mach - 0.1) / 1.5) * (width - 13), y + height / 2];
  await page.mouse.move(...placeOf(0.76));
  await page.mouse.down();
  await page.mouse.move(...placeOf(0.82), { steps: 6 });
  await expect.poll(() => app.result('shockPosition')).toBeGreaterThan(before.shown + 0.15);
  await expect(page.getByRole('contentinfo')).toContainText(/Live draft.*4,096 cells/);
  await page.mouse.up();
  await expect(page.getByRole('contentinfo')).toContainText(/Live\. Converged.*16,384 cells/);
  await app.painted();
  expect((await drawnShock(app)).x).toBeGreaterThan(before.drawn.x + 40);

  await expect(app.history.getByRole('checkbox')).toHaveCount(0);
  await app.button('Keep in the history').click();
  await expect(app.history.getByRole('checkbox')).toHaveCount(1);
  await page.keyboard.press('Control+z');
  await expect(app.field('Mach number')).toHaveValue('0.76');
});

test('one whole job by keyboard alone', async ({ app, page }) => {
  const { keyboard } = page;
  async function tabTo(locator) {
    for (let presses = 0; presses < 120; presses++) {
      if (await locator.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    throw new Error('Tab never reaches it.');
  }

  await tabTo(page.getByRole('button', { name: /^Subsonic bump Ni/ }));
  await keyboard.press('Enter');
  await tabTo(app.button('Bump height'));
  await keyboard.press('Shift+ArrowDown');
  await expect(app.field('Thickness')).toHaveValue('0.09');
  await tabTo(page.getByRole('radio', { name: 'Medium' }));
  await keyboard.press('ArrowLeft');
  await keyboard.press('Control+Enter');
  await app.ended(1);

  await tabTo(app.field('Mach number'));
  await keyboard.type('0.4');
  await keyboard.press('Control+Enter');
  await app.ended(2);
  expect(await app.result('exitMach')).toBeCloseTo(0.4, 2);
  await tabTo(app.view('Mach number field'));
  await keyboard.press('+');
  await expect(page.getByLabel('Values at the cursor')).toContainText(/Mach\s*0\.4\d/);

  await tabTo(app.history.getByRole('button', { name: /^Subsonic bump/ }));
  for (const id of [2, 1]) {
    for (const key of ['ArrowDown', 'Shift+Tab', 'Space']) await keyboard.press(key);
    await expect(page.getByRole('checkbox', { name: `Compare run ${id}` })).toBeChecked();
  }
  await keyboard.press('Alt+3');
  await tabTo(app.button('Export the comparison'));
  const table = await app.saved(async () => {
    await keyboard.press('Enter');
    await expect(page.getByRole('menuitem', { name: 'Report' })).toBeFocused();
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
  });
  expect(String(table)).toContain('flow.mach,0.4,0.5');
});

test('a blade row is drawn and probed a pitch away from its solved passage', async ({ app }) => {
  const geometry = { kind: 'cascade', naca: '0012', pitch: 0.5 };
  const flow = { totalPressure: 1e5, totalTemperature: 300, backPressure: 0.9e5, inletAngle: 4 };
  await app.drop({ 'row.json': JSON.stringify({ geometry, flow, mesh: { level: 'coarse' } }) });
  await app.painted();
  await app.run(1);
  const picture = await pixelsOf(app.view('Mach number field'));
  const [x, y] = [Math.round(picture.width / 2), Math.round(picture.height / 2) + 25];
  const [solved, below] = [await probe(app, { x, y }), await probe(app, { x, y: y + 10 })];
  const pitch = Math.round((10 * geometry.pitch) / (solved.y - below.y));
  const beside = await probe(app, { x, y: y - pitch });
  expect(beside.y - solved.y).toBeCloseTo(geometry.pitch, 1);
  expect(beside.mach).toBeCloseTo(solved.mach, 2);
  const redAt = (row) => picture.data[4 * (row * picture.width + x)];
  expect(redAt(y - pitch)).toBeLessThan(250);
});
