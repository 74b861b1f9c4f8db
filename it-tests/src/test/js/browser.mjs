// Draws a path, a timeline and routes in the demo's Neo4j Browser, saves the pictures, and prints what is on them.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const address = new URL(process.argv[2]);
const executablePath = process.env.CHROMIUM
  ?? process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium')).find(existsSync);
if (!executablePath) throw new Error('Put chromium on the PATH, or its path in CHROMIUM.');

const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
try {
  const page = await browser.newPage({ viewport: { width: 1100, height: 560 } });
  page.setDefaultTimeout(60_000);
  // Browser would fetch news and fonts from the internet.
  await page.route((url) => url.hostname !== address.hostname, (route) => route.abort());
  await page.goto(address.href);
  await page.getByText('Getting started with Neo4j Browser').waitFor();
  await page.getByText('You have a working connection').waitFor();

  await draw(page, 'path', "MATCH (a:Junction {id: 1}), (b:Junction {id: 506}) RETURN milepost.path('fast', a, b)");
  await draw(page, 'timeline', "CALL milepost.timeline('convoys', {minSize: 2})");
  // The roads between the routes would hide which is which.
  await submit(page, ':config autoComplete: false');
  await draw(page, 'routes', 'MATCH (a:Junction {id: 1}), (b:Junction {id: 405}), (works:Junction {id: 203})\n'
    + "CALL milepost.routes('fast', a, b, {avoid: [works], alternatives: 2}) YIELD path RETURN path");
} finally {
  await browser.close();
}

async function draw(page, name, query) {
  await submit(page, ':clear');
  await page.locator('g.node').first().waitFor({ state: 'detached' });
  await submit(page, query);
  await page.locator('g.relationship').first().waitFor({ state: 'attached' });
  await page.getByTitle('Fullscreen').last().click();
  await page.getByLabel('Collapse the node properties display').click({ timeout: 1000 }).catch(() => {});
  // The layout is an animation.
  await page.waitForTimeout(2000);
  await page.getByLabel('zoom-to-fit').click();
  await page.waitForTimeout(500);
  await page.screenshot({ path: `${name}.png` });
  const captions = await page.locator('g.relationship text').allTextContents();
  const nodes = await page.locator('g.node').count();
  await page.getByTitle('Close fullscreen').click();
  console.log(`${name}: ${nodes} nodes, ${captions.length} relationships: ${[...new Set(captions)].join(' / ')}`);
}

async function submit(page, text) {
  await page.locator('#monaco-main-editor').click();
  await page.keyboard.insertText(text);
  await page.getByTestId('editor-Run').click();
}
