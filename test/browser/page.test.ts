import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { startPlayground } from '../../src/playground/playground.ts';
import { useBuild } from '../support/build.ts';
import { startDemoBot } from './demo-bot.ts';
import { PHONE, useBrowser } from './support.ts';

const { dist } = useBuild();
const open = useBrowser();
const examples = [{ group: { en: 'Equations', pt: 'Equações' }, commands: ['/solve f:x^2-2 x0:1', '/tutor'] }];
let playground;
let bot;

beforeEach(async () => {
  playground = await startPlayground({ port: 0, pageFolder: join(dist, 'playground'), examples });
  bot = await startDemoBot(playground.discord);
});
afterEach(async () => {
  await bot.stop();
  await playground.close();
  expect(playground.discord.refusals).toEqual([]);
});

it('runs an example, enlarges its picture, and works its button, select and download', async () => {
  const { page, button, lastMessage } = await open(playground.url);
  await button('/solve f:x^2-2 x0:1').click();
  await lastMessage.getByAltText('A parabola').click();
  const large = page.getByRole('dialog').getByAltText('A parabola');
  await expect.poll(() => large.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(1000);
  await page.keyboard.press('Escape');

  expect(await button('Back').isDisabled()).toBe(true);
  await button('Next').click();
  await lastMessage.getByText('Step 2').waitFor();
  await page.getByLabel('Compare with').selectOption('Secant');
  await lastMessage.getByText('Comparing with secant').waitFor();

  await button('CSV').click();
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('rows.csv').click()]);
  expect(download.suggestedFilename()).toBe('rows.csv');
  expect(await readFile(await download.path(), 'utf8')).toBe('k,x\n1,1.5\n');
});

it('builds a command from the picker, autocomplete, option hints and choices, by keyboard', async () => {
  const { page, box, lastMessage } = await open(playground.url);
  await box.pressSequentially('/so');
  await page.getByRole('option', { name: '/solve Find a root' }).waitFor();
  await box.press('Enter');
  await box.pressSequentially('co');
  await page.getByText('About f').waitFor();
  await page.getByRole('option', { name: 'co… as before' }).waitFor();
  for (const key of ['ArrowDown', 'Enter', 'm', 'Tab', 'ArrowDown', 'Enter']) await box.press(key);
  expect(await box.inputValue()).toBe('/solve f:cos(x)-x mode:tutor ');
  await box.press('Enter');
  await lastMessage.getByText('Solving cos(x)-x in en-GB').waitFor();
  expect(await box.inputValue()).toBe('');
  await lastMessage.getByTitle('Click to edit this command').click();
  expect(await box.inputValue()).toBe('/solve f:cos(x)-x mode:tutor ');
});

it('keeps a faulty command in the box and says why, in the chosen language', async () => {
  const { page, box, send, button, lastMessage } = await open(playground.url);
  await send('/solve x0:1');
  await page.getByText('f is required.').waitFor();
  expect(await box.inputValue()).toBe('/solve x0:1');

  await button('Português').click();
  await page.getByText('Equações').waitFor();
  await send('/resolver f:x decimals:99');
  await page.getByText('decimals está fora dos limites (0 … 15).').waitFor();
  await box.fill('/res');
  await page.getByRole('option', { name: '/resolver Encontrar uma raiz' }).click();
  await box.pressSequentially('x');
  await box.press('Enter');
  await lastMessage.getByText('in pt-BR').waitFor();
  await page.reload();
  await lastMessage.getByText('Estudante').waitFor();
});

it('shows private replies, DMs and teachers’ commands only to whom they belong', async () => {
  const { page, box, send, button } = await open(playground.url);
  await send('/solve f:secret private:true');
  await page.getByText('Only you can see this').waitFor();
  await send('/say text:hello');
  await expect.poll(() => page.getByRole('article').count()).toBe(2);
  await box.fill('/');
  expect(await page.getByRole('listbox').innerText()).not.toContain('/class');

  await button('Teacher').click();
  await expect.poll(() => page.getByRole('article').count()).toBe(1);
  expect(await page.getByRole('article').innerText()).toContain('hello');
  await box.fill('/cl');
  await page.getByRole('option', { name: '/class assign' }).waitFor();

  await button('@numtutor').click();
  await send('/say text:between us');
  await page.getByText('between us', { exact: true }).waitFor();
  await button('Classmate').click();
  await expect.poll(() => page.getByRole('article').count()).toBe(0);
  expect(await page.locator('h1').innerText()).toBe('@numtutor');
});

it('shows a placeholder while the bot thinks, and an error when it says nothing', async () => {
  const { page, send, button } = await open(playground.url);
  await send('/slow');
  await page.getByText('numtutor is thinking…').waitFor();
  bot.finish();
  await page.getByText('Finished').waitFor();
  await send('/solve f:x');
  await button('Dead').click();
  await send('/ignored');
  await page.getByText('This interaction failed').waitFor();
  await page.getByText('The application did not respond').waitFor();
  await bot.stop();
  expect(await page.getByRole('status').innerText()).toBe('Waiting for the bot to connect…');
});

it('sends files with a command and with a modal', async () => {
  const { page, send, button, lastMessage } = await open(playground.url);
  const file = { name: 'points.csv', mimeType: 'text/csv', buffer: Buffer.from('1;2,5 ç') };
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Attach a file').click()]);
  await chooser.setFiles(file);
  await send('/solve f:x');
  await lastMessage.getByText('1;2,5 ç').waitFor();

  await button('Check').click();
  await page.getByLabel('Your values').fill('1.5\n1.42');
  await page.getByLabel('Start').clear();
  await page.getByRole('dialog').getByLabel('Method').selectOption('Newton');
  await page.getByLabel('Data').setInputFiles(file);
  await button('Submit').click();
  await lastMessage.getByText('["1.5\\n1.42","","newton","1;2,5 ç"]').waitFor();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await button('Dismiss message').click();
  expect(await page.getByRole('article').count()).toBe(1);
});

it('renders Discord’s markdown, and HTML as text', async () => {
  const { send, lastMessage, button, page } = await open(playground.url, { timezoneId: 'UTC' });
  const { users, channels } = playground.discord;
  const lines = [
    '## Title',
    '-# small **print**',
    '-# more',
    '- one',
    '- two',
    '> quoted',
    '*slanted* 2\\*x\\*y `a*b*c` ``a`b`` ||hidden|| |x| - 1 ✅',
    '```\n1  **2**\n```',
    `<@${users.teacher.id}> <#${channels.homework.id}> <t:0:D> </solve:${channels.general.id}>`,
    '<img src=x onerror=alert(1)> [click](javascript:alert(1))',
  ];
  await send(`/say text:${lines.join('\n')}`);
  const content = lastMessage.locator('.markdown');
  await content.waitFor();
  const texts = (selector) => content.locator(selector).allTextContents();
  expect(await texts('[role=heading]')).toEqual(['Title']);
  expect(await texts('small')).toEqual(['small print', 'more']);
  expect(await texts('strong, em')).toEqual(['print', 'slanted']);
  expect(await texts('[role=listitem]')).toEqual(['one', 'two']);
  expect((await texts('blockquote'))[0].trim()).toBe('quoted');
  expect(await texts('code')).toEqual(['a*b*c', 'a`b', '1  **2**']);
  expect(await texts('.spoiler')).toEqual(['hidden']);
  expect(await texts('.mention, time')).toEqual(['@Teacher', '#homework', '1 January 1970', '/solve']);
  expect(await texts('img, a')).toEqual([]);
  expect(await content.innerText()).toMatch(/2\*x\*y.*\|x\| - 1 ✅.*<img src=x onerror=alert\(1\)>/s);
  await button('#homework').click();
  await page.getByText('Welcome to #homework').waitFor();
});

it('fits a phone, with drawers for examples and channels, and follows a thread', async () => {
  const { page, button, send, lastMessage } = await open(playground.url, PHONE);
  await send(`/solve f:${'x'.repeat(40)}`);
  await lastMessage.getByAltText('A parabola').waitFor();
  const overflow = await page.locator('.scroller').evaluate((list) => list.scrollWidth - window.innerWidth);
  expect(overflow).toBeLessThanOrEqual(0);

  await button('Examples').click();
  await button('/tutor').click();
  await page.getByText('Open thread').click();
  await page.getByText('What is x₁?').waitFor();
  await button('Next').click();
  await page.getByText('Step 2').waitFor();
  await button('Channels').click();
  await button('#general').click();
  await page.getByText('Follow me').waitFor();
});
