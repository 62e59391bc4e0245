import { isYellow, pixelsOf, placesOf } from '../support/browser.js';
import { expect, test } from './fixtures.js';

test('a solid added to a cylinder is solved and drawn', async ({ app, page }) => {
  await app.openExample('Natural convection round a cylinder');
  await app.chooseLevel('Coarse');
  await app.button('Add solid').click();
  await app.type('Thickness', '12 mm');
  await app.run(1);

  // Steel is nearly as warm outside as within, and so fills the top of the colour scale.
  expect(await app.result('coldestSolid')).toBeGreaterThan(325);
  const view = page.getByRole('application').first();
  await expect
    .poll(async () => placesOf(await pixelsOf(view), isYellow).length)
    .toBeGreaterThan(3000);
});
