// `npm run screenshots:examples -- [FOLDER] [PATTERN]`: runs each example from the gallery, as it is
// shipped, and takes a picture of its result. Vite loads this.
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { EXAMPLES } from '../src-main/examples';
import { App, launchOptions } from '../test/support/browser.js';

const HOUR = 3_600_000;
const ENDED = '[data-run]:not([data-outcome="queued"], [data-outcome="running"])';

async function shoot(browser, name, folder) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const app = new App(page);
  try {
    await app.start();
    await page.getByTitle(`example:${name}`, { exact: true }).click();
    await app.button('Run').click();
    const outcome = await page.locator(ENDED).getAttribute('data-outcome', { timeout: HOUR });
    await page.mouse.move(0, 0);
    await page.waitForTimeout(300);
    if (await page.getByRole('application').count()) await app.painted();
    await page.screenshot({ path: join(folder, `${name}.png`) });
    return [outcome, ...app.errors].join('. ');
  } catch (error) {
    return error.message;
  } finally {
    await app.stop();
    await page.close();
  }
}

export async function main([folder = 'test-results/examples', filter = '']) {
  const browser = await chromium.launch(launchOptions);
  for (const { name } of EXAMPLES.filter((example) => new RegExp(filter).test(example.name))) {
    const ending = await shoot(browser, name, folder);
    console.log(`${name}: ${ending}`);
    if (!['converged', 'finished'].includes(ending)) process.exitCode = 1;
  }
  await browser.close();
}
