import { expect, test } from './fixtures.js';

test('the gallery is searched, and Help opens a study’s page and follows links', async ({
  app,
  page,
}) => {
  await app.show('Start');
  const main = page.getByRole('main');
  await page.getByRole('searchbox', { name: 'Search the examples' }).fill('dew METHANE');
  await expect(main.getByText('Transonic NACA 0012')).toHaveCount(0);
  await main.getByText('Dew point of a gas').click();
  await expect(app.field('Water in the gas')).toBeVisible();

  await page.keyboard.press('F1');
  const article = page.getByRole('article');
  await expect(article).toHaveAccessibleName('Water content of methane');
  await article.getByRole('link', { name: 'Joined to a flow' }).click();
  await expect(article.getByRole('heading', { name: 'Along a flow' })).toBeInViewport();
  await app.button('Ten-minute tutorial').click();
  await expect(article.getByRole('img').nth(1)).toHaveJSProperty('naturalWidth', 1280);
});
