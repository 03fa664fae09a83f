import { createCanvas } from 'canvas';
import { button, COMMANDS, connect, labelled, option, row, textInput } from '../playground/support.ts';

function plot() {
  const canvas = createCanvas(1000, 620);
  const pen = canvas.getContext('2d');
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, 1000, 620);
  pen.lineWidth = 6;
  pen.moveTo(50, 50);
  pen.quadraticCurveTo(500, 1050, 950, 50);
  pen.stroke();
  return { name: 'plot.png', attachment: canvas.toBuffer('image/png'), description: 'A parabola' };
}

const download = async (file) => (file ? (await fetch(file.url)).text() : 'no file');

const METHODS = ['Newton', 'Secant'].map((label) => ({ label, value: label.toLowerCase() }));
const CONTROLS = [
  row(button('Back', { disabled: true }), button('Next', { style: 1 }), button('Check'), button('CSV'), button('Dead')),
  row({ type: 3, custom_id: 'method', placeholder: 'Compare with', options: METHODS }),
];

/** A small bot that uses everything the page can show. A deferred reply waits for `finish()`. */
export async function startDemoBot(discord) {
  const client = await connect(discord);
  const bot = { finish: () => {}, stop: () => client.destroy() };
  const handlers = {
    solve: async (i) =>
      i.reply({
        content: `Solving \`${i.options.getString('f')}\` in ${i.locale}: ${await download(i.options.getAttachment('file'))}`,
        embeds: [{ color: 0x5865f2, image: { url: 'attachment://plot.png' } }],
        files: [plot()],
        components: CONTROLS,
        flags: i.options.getBoolean('private') ? 64 : 0,
      }),
    say: (i) => i.reply(i.options.getString('text')),
    async slow(i) {
      const finished = new Promise<void>((resolve) => Object.assign(bot, { finish: resolve }));
      await Promise.all([i.deferReply(), finished]);
      await i.editReply('Finished');
    },
    async tutor(i) {
      const { resource } = await i.reply({ content: 'Follow me', withResponse: true });
      const thread = await resource.message.startThread({ name: 'Newton, step by step' });
      await thread.send({ content: 'What is x₁?', components: [row(button('Next'))] });
    },
    next: (i) => i.update('Step 2'),
    method: (i) => i.update(`Comparing with ${i.values}`),
    csv: (i) => i.reply({ files: [{ name: 'rows.csv', attachment: Buffer.from('k,x\n1,1.5\n') }] }),
    check: (i) =>
      i.showModal({
        custom_id: 'work',
        title: 'Check my work',
        components: [
          { ...labelled('Your values', textInput('values', { style: 2 })), description: 'One row per line' },
          labelled('Start', textInput('start', { value: '1', required: false })),
          labelled('Method', { type: 3, custom_id: 'method', options: METHODS }),
          labelled('Data', { type: 19, custom_id: 'data', required: false }),
        ],
      }),
    async work(i) {
      const texts = ['values', 'start'].map((id) => i.fields.getTextInputValue(id));
      const file = await download(i.fields.getUploadedFiles('data')?.first());
      await i.reply({
        content: JSON.stringify([...texts, i.fields.getStringSelectValues('method')[0], file]),
        flags: 64,
      });
    },
  };
  client.on('interactionCreate', (i) =>
    i.isAutocomplete()
      ? i.respond([{ name: `${i.options.getFocused()}… as before`, value: 'cos(x)-x' }])
      : handlers['commandName' in i ? i.commandName : i.customId]?.(i),
  );
  await client.application.commands.set([
    ...COMMANDS,
    { name: 'say', description: 'Repeat some text', options: [option(3, 'text', { required: true })] },
    ...['slow', 'tutor', 'ignored'].map((name) => ({ name, description: `Be ${name}` })),
  ]);
  return bot;
}
