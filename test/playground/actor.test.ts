import { describe, expect, it } from 'vitest';
import { button, labelled, row, textInput, useDiscord } from './support.ts';

const t = useDiscord();
const post = async (actor, reply) => (await t.answer(actor.command('/solve f:x'), (i) => i.reply(reply))).message;

describe('commands', () => {
  it('arrive typed, each value running to the next option', async () => {
    const { interaction } = await t.receive(
      t.discord.actor().command('/solve f:x^2 - 2; a:b x0:-1.5e0 decimals:4 mode:Step by step private:true'),
    );
    expect(interaction.options.data.map(({ name, value }) => [name, value])).toEqual([
      ['f', 'x^2 - 2; a:b'],
      ['x0', -1.5],
      ['decimals', 4],
      ['mode', 'step'],
      ['private', true],
    ]);
    expect(interaction.guild.name).toBe('Numerical Methods');
    expect(interaction.channel.name).toBe('general');
    expect(interaction.user.id).toBe(t.discord.users.student.id);
  });

  it('are typed in the user’s language and arrive with their default names', async () => {
    const actor = t.discord.actor({ locale: 'pt-BR' });
    const { interaction } = await t.receive(actor.command('/resolver f:x mode:Passo a passo'));
    expect(interaction).toMatchObject({ commandName: 'solve', locale: 'pt-BR' });
    expect(interaction.options.getString('mode')).toBe('step');
  });

  it.each([
    ['/resolver f:x', 'There is no command /resolver here.'],
    ['/class assign', 'There is no command /class assign here.'],
    ['/solve x0:1', 'f is required.'],
    ['/solve x^2', '"x^2" belongs to no option'],
    ['/solve f:x f:y', 'f is given twice.'],
    ['/solve f:x x0:pi', 'x0 must be a number.'],
    ['/solve f:x decimals:1.5', 'decimals must be a whole number.'],
    ['/solve f:x decimals:16', 'decimals is out of range (0 … 15).'],
    ['/solve f:x mode:fast', 'mode must be one of: step, tutor.'],
    ['/solve f:x private:yes', 'private must be one of: true, false.'],
    ['/solve f:x file:a.csv', 'file needs an attached file.'],
    [`/solve f:${'x'.repeat(41)}`, 'f has the wrong length'],
  ])('%s is not sent', async (text, message) => {
    await expect(t.discord.actor().command(text)).rejects.toThrow(message);
  });

  it('reach subcommands, users and channels, where permission and context allow', async () => {
    const { users, channels } = t.discord;
    const teacher = t.discord.actor({ user: users.teacher });
    const { interaction } = await t.receive(
      teacher.command(`/class assign problem:/solve f:x to:<@${users.classmate.id}> in:<#${channels.homework.id}>`),
    );
    expect(interaction.options.getSubcommand()).toBe('assign');
    expect(interaction.options.getString('problem')).toBe('/solve f:x');
    expect(interaction.options.getUser('to').username).toBe('classmate');
    expect(interaction.options.getChannel('in').name).toBe('homework');
    expect(interaction.memberPermissions.has('ManageGuild')).toBe(true);
    await expect(teacher.in(t.discord.dm(users.teacher)).command('/class assign')).rejects.toThrow('no command');

    const allowed = await t.receive(t.discord.actor({ ignoreCommandPermissions: true }).command('/class assign'));
    expect(allowed.interaction.memberPermissions.has('ManageGuild')).toBe(false);
  });

  it('carry files that the bot downloads from the stand-in', async () => {
    const attachments = { file: { name: 'my points.csv', data: '1,2\n' } };
    const { interaction } = await t.receive(t.discord.actor().command('/solve f:x', { attachments }));
    const file = interaction.options.getAttachment('file');
    expect(file).toMatchObject({ name: 'my_points.csv', size: 4, contentType: 'text/csv' });
    expect(new URL(file.url).origin).toBe(new URL(t.discord.apiUrl).origin);
    expect(await (await fetch(file.url)).text()).toBe('1,2\n');
    expect((await fetch(file.url.split('?')[0])).status).toBe(404);
  });

  it('autocomplete with the options that are valid so far', async () => {
    const outcome = await t.answer(t.discord.actor().autocomplete('/solve x0:oops decimals:3 f:si'), (i) => {
      expect(i.options.data.map(({ name }) => name)).toEqual(['decimals', 'f']);
      return i.respond([{ name: 'sine', value: `${i.options.getFocused()}n(x)` }]);
    });
    expect(outcome.choices).toEqual([{ name: 'sine', value: 'sin(x)' }]);
    expect(() => outcome.message).toThrow('Expected a message');
  });
});

describe('outcomes', () => {
  it('are acknowledged at the deferral and settle at the edit', async () => {
    const actor = t.discord.actor();
    const { interaction, pending } = await t.receive(actor.command('/solve f:x'));
    await interaction.deferReply();
    expect(await pending.acknowledged).toEqual({ type: 5, ms: expect.any(Number) });
    expect(actor.messages().at(-1).loading).toBe(true);

    await interaction.editReply('third in line');
    const outcome = await pending;
    expect(outcome.message.content).toBe('third in line');
    const [finished, followUp] = [outcome.until((message) => message.attachments.length), outcome.followUp()];
    await interaction.editReply({
      embeds: [{ image: { url: 'attachment://plot.png' } }],
      files: [{ name: 'plot.png', attachment: Buffer.from([1, 2, 3]), description: 'A plot' }],
    });
    await interaction.followUp('more');
    const { embeds, attachments } = await finished;
    expect([...attachments[0].bytes]).toEqual([1, 2, 3]);
    expect(attachments[0]).toMatchObject({ description: 'A plot', url: embeds[0].image.url });
    expect((await followUp).content).toBe('more');
    expect(t.discord.refusals).toEqual([]);
  });

  it('keep 200 simultaneous users apart', async () => {
    const echo = (i) => i.reply(`${i.user.id} ${i.options.getString('f')}`);
    t.client.on('interactionCreate', echo);
    t.client.rest.options.globalRequestsPerSecond = Infinity;
    t.client.rest.globalRemaining = Infinity;
    const users = Array.from({ length: 200 }, () => t.discord.addUser());
    const outcomes = await Promise.all(users.map((user, n) => t.discord.actor({ user }).command(`/solve f:${n}`)));
    t.client.off('interactionCreate', echo);
    expect(outcomes.map(({ message }) => message.content)).toEqual(users.map(({ id }, n) => `${id} ${n}`));
  });
});

describe('components', () => {
  it('press by label, but not when disabled, hidden or deleted', async () => {
    const student = t.discord.actor();
    const classmate = t.discord.actor({ user: t.discord.users.classmate });
    const components = [row(button('Back', { disabled: true }), button('Next'))];
    const message = await post(student, { content: 'step 1', components, flags: 64 });
    const outcome = await t.answer(student.press(message, 'Next'), (i) =>
      i.update(`${i.customId} ${i.message.content}`),
    );
    expect(outcome.message).toMatchObject({ id: message.id, content: 'next step 1' });
    expect(student.messages()).toContain(outcome.message);
    expect(classmate.messages()).not.toContain(outcome.message);
    await expect(student.press(message, 'Back')).rejects.toThrow('enabled: Next');
    await expect(classmate.press(message, 'Next')).rejects.toThrow('not available');
    t.discord.faults.deleteMessage(message);
    await expect(student.press(message, 'Next')).rejects.toThrow('not available');
  });

  it('select by label or value', async () => {
    const student = t.discord.actor();
    const options = [{ label: 'Newton', value: 'n' }];
    const message = await post(student, { components: [row({ type: 3, custom_id: 'method', options })] });
    expect((await t.receive(student.select(message, 'Newton'))).interaction.values).toEqual(['n']);
    await expect(student.select(message, 'Secant')).rejects.toThrow('must be one of: n');
  });

  it('submit a modal with text, a select and a file, and update the message it came from', async () => {
    const student = t.discord.actor();
    const message = await post(student, { components: [row(button('Check'))] });
    const components = [
      labelled('Your work', textInput('work', { style: 2 })),
      labelled('Start', textInput('start', { value: '1' })),
      labelled('Goal', { type: 3, custom_id: 'goal', options: [{ label: 'Least', value: 'min', default: true }] }),
      labelled('Data', { type: 19, custom_id: 'data', required: false }),
    ];
    const { modal } = await t.answer(student.press(message, 'Check'), (i) =>
      i.showModal({ custom_id: 'form', title: 'Check', components }),
    );
    await expect(student.submit(modal)).rejects.toThrow('Your work is required.');
    await expect(student.submit(modal, { typo: '1' })).rejects.toThrow('"typo"');
    const values = { 'Your work': '1.5\n1.42', data: { name: 'a.txt', data: 'abc' } };
    const outcome = await t.answer(student.submit(modal, values), (i) => {
      expect(i.fields.getTextInputValue('work')).toBe('1.5\n1.42');
      expect(i.fields.getTextInputValue('start')).toBe('1');
      expect(i.fields.getStringSelectValues('goal')).toEqual(['min']);
      expect(i.fields.getUploadedFiles('data').first().size).toBe(3);
      return i.update('checked');
    });
    expect(outcome.message).toMatchObject({ id: message.id, content: 'checked' });
  });
});

it('describes each place as Discord does', async () => {
  const { channels, users, guilds } = t.discord;
  const seen = [];
  for (const channel of [channels.spare, t.discord.dm(users.student), channels.foreign, channels.groupDm]) {
    await t.answer(t.discord.actor({ channel }).command('/solve f:x'), (i) => {
      seen.push([i.context, i.guildId, i.inCachedGuild(), i.authorizingIntegrationOwners.userId]);
      return i.reply({ content: 'hello', withResponse: true });
    });
  }
  expect(seen).toEqual([
    [0, guilds.spare.id, true, null],
    [1, null, false, null],
    [0, guilds.foreign.id, false, users.student.id],
    [2, null, false, users.student.id],
  ]);
});
