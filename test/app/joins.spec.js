import { expect, test } from './fixtures.js';

test('a streamline is chosen in a flow, and a study follows it', async ({ app, page }) => {
  await app.openExample('Cold supersonic nozzle');
  await app.run(1);
  await app.unfold('Studies along this flow');
  await app.button('Choose a streamline').click();
  await expect(app.field('Through x')).toHaveValue('0.065');
  const view = app.view(/field/);
  const { width, height } = await view.boundingBox();
  await view.click({ position: { x: width / 4, y: height / 2 } });
  await expect(app.field('Through x')).not.toHaveValue('0.065');
  await app.button('Droplet spectrum').click();
  await expect(app.field('Flow run')).toHaveValue('1');
  await app.button('Run').click();
  await expect(page.getByText(/^Follows run 1, .* along the streamline/)).toBeVisible();
  await app.button('Show the flow, run 1').click();
  await app.ended(1);
});
