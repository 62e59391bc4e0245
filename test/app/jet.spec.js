import { expect, test } from './fixtures.js';

test('a CO₂ jet shows its dry ice, and its path on the phase diagrams', async ({ app, page }) => {
  await app.openExample('CO₂ jet with dry ice');
  await app.chooseLevel('Coarse');
  await app.run(1);
  expect(await app.result('solidFraction')).toBeCloseTo(0.33, 1);
  await expect(page.getByText(/The CO₂ is pure/)).toBeVisible();
  await page
    .locator('select:has(option[value="pressure-temperature"])')
    .selectOption('pressure-temperature');
  await expect(page.getByRole('region', { name: 'p–T diagram' })).toContainText('sublimation');
});
