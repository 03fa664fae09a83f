import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fillIn, useBot } from '../support/bot.ts';

const world = useBot();
const FIT = '/fit-polynomial degree:1 at:10';
// y = 2x + 0.5, as a Portuguese spreadsheet saves it.
const points = { name: 'pontos.csv', data: '\ufefftempo;altura\r\n1;2,5\r\n2;4,5\r\n3;6,5\r\n' };

async function refusalFor(file) {
  const student = world.newcomer();
  await student.command(FIT, { attachments: { file } });
  const refusal = await student.waitForMessage(({ privateTo }) => privateTo);
  expect(student.messages().filter(({ origin }) => origin.user === student.user)).toEqual([refusal]);
  return refusal.content;
}

test('an attached file is fitted, and its points outlive the attachment', async () => {
  const student = world.newcomer();
  const { message } = await student.command(FIT, { attachments: { file: points } });
  expect(message.content).toContain('20.5');
  expect((await fillIn(student, message, 'Edit', { at: '20' })).message.content).toContain('40.5');
  const other = await fillIn(student, message, 'Edit', { 'Other options': 'file:other.csv' });
  expect(other.message.content).toContain('must be attached');
});

test('a table is pasted into the form that a command without points offers', async () => {
  const student = world.newcomer();
  const { message } = await student.command(FIT);
  expect((await fillIn(student, message, 'Edit', { points: '1\t2.5\n2\t4.5\n3\t6.5' })).message.content).toContain(
    '20.5',
  );
});

test('a file over the limit is refused, whatever size it claims', async () => {
  const data = '1,2\n'.repeat(600_000);
  expect(await refusalFor({ name: 'big.csv', data })).toContain('1 MB');
  expect(await refusalFor({ name: 'big.csv', data, claimedSize: 10 })).toContain('1 MB');
});

test('a workbook that unpacks to a bomb is refused', async () => {
  const data = zipSync({ 'xl/worksheets/sheet1.xml': new Uint8Array(40_000_000) });
  expect(await refusalFor({ name: 'bomb.xlsx', data })).toContain('10 MB');
});

test('a download that stalls is given up', async () => {
  expect(await refusalFor({ ...points, stalls: true })).toContain('did not download');
  expect(await world.takeLog()).toMatchObject([{ subject: '/fit-polynomial', err: { name: 'AbortError' } }]);
});
