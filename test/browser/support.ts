import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.ts';

export const PHONE = { viewport: { width: 400, height: 800 }, isMobile: true, hasTouch: true };

/**
 * Starts Chromium for one test file. `open` gives a fresh tab, and fails its test if the page throws, logs an error
 * or asks for anything from another origin.
 */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async function open(url: string, options: BrowserContextOptions = {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-GB', ...options });
    const problems: string[] = [];
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (entry) => entry.type() === 'error' && problems.push(entry.text()));
    page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    const box = page.locator('.composer textarea');
    await box.waitFor();
    return {
      page,
      box,
      lastMessage: page.getByRole('article').last(),
      button: (name: string) => page.getByRole('button', { name, exact: true }).last(),
      async send(command: string) {
        await box.fill(command);
        await page.locator('.composer .send').click();
      },
    };
  };
}
