import { InteractionResponseType as Callback } from 'discord.js';
import type { WebSocket } from 'ws';
import type { Actor } from './client/actor.ts';
import { ClientError } from './client/client-error.ts';
import type { PendingOutcome } from './client/outcome.ts';
import type { LocalDiscord } from './local-discord.ts';
import { type Channel, ChannelType, type Message, type Modal, type Upload } from './model.ts';
import {
  type ExampleGroup,
  envelopeSchema,
  type PageRequest,
  type PageUpload,
  type Result,
  type Seat,
  type ServerEvent,
  type View,
} from './protocol.ts';

const LOCALES = { en: 'en-GB', pt: 'pt-BR' };
const SHOWN_MESSAGES = 100;
const REFRESH_MS = 15;

const decode = ({ name, base64 }: PageUpload): Upload => ({ name, data: Buffer.from(base64, 'base64') });

const mapValues = <A, B>(record: Record<string, A>, change: (value: A) => B) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

/** One open page: acts for it, and keeps it shown what its user would see. */
export class Visit {
  #seat: Seat = { role: 'student', language: 'en' };
  #modal?: Modal;
  #refresh?: NodeJS.Timeout;

  constructor(
    private readonly socket: WebSocket,
    private readonly discord: LocalDiscord,
    private readonly examples: ExampleGroup[],
  ) {}

  start(): void {
    const unsubscribe = this.discord.onChange(() => {
      this.#refresh ??= setTimeout(() => this.#show(), REFRESH_MS);
    });
    this.socket.on('close', unsubscribe);
    this.socket.on('message', async (raw) => {
      try {
        const { id, request } = envelopeSchema.parse(JSON.parse(String(raw)));
        const result = await this.#resultOf(request);
        if (request.type !== 'autocomplete') this.#show();
        this.#send({ id, result });
      } catch {
        this.socket.close(1008, 'Not a request of the playground');
      }
    });
  }

  async #resultOf(request: PageRequest): Promise<Result> {
    if (request.type === 'sit') {
      this.#seat = request.seat;
      return {};
    }
    try {
      const pending = this.#act(request);
      const { type } = await pending.acknowledged;
      if (type === Callback.ApplicationCommandAutocompleteResult) return { choices: (await pending).choices };
      if (type !== Callback.Modal) return {};
      this.#modal = (await pending).modal;
      return { modal: this.#modal };
    } catch (error) {
      if (!(error instanceof ClientError)) throw error;
      return { error: { problem: error.problem, subject: error.subject, limit: error.limit } };
    }
  }

  #act(request: Exclude<PageRequest, { type: 'sit' }>): PendingOutcome {
    const actor = this.#actor();
    switch (request.type) {
      case 'command':
        return actor.command(request.text, { attachments: mapValues(request.files, decode) });
      case 'autocomplete':
        return actor.autocomplete(request.text, request.option);
      case 'press':
        return actor.press(this.#message(request.messageId), request.customId);
      case 'select':
        return actor.select(this.#message(request.messageId), request.values, request.customId);
      case 'submit':
        if (!this.#modal) throw new ClientError('unavailable', 'The modal');
        return actor.submit(this.#modal, { ...request.texts, ...mapValues(request.files, (all) => all.map(decode)) });
    }
  }

  #message(id: string): Message {
    const message = this.discord.message(id);
    if (!message) throw new ClientError('unavailable', 'The message');
    return message;
  }

  #channels(): Channel[] {
    const { channels, users } = this.discord;
    const user = users[this.#seat.role];
    const withThreads = (channel: Channel) => [channel, ...this.discord.actor({ user, channel }).threads()];
    return [...[channels.general, channels.homework].flatMap(withThreads), this.discord.dm(user)];
  }

  #actor(): Actor {
    const { role, language, channelId = '' } = this.#seat;
    const channels = this.#channels();
    // Changing user in a DM leads to the new user's own.
    const inDm = this.discord.channel(channelId)?.type === ChannelType.dm;
    const channel = inDm ? channels.at(-1) : channels.find(({ id }) => id === channelId);
    return this.discord.actor({ user: this.discord.users[role], locale: LOCALES[language], channel });
  }

  #show(): void {
    clearTimeout(this.#refresh);
    this.#refresh = undefined;
    const actor = this.#actor();
    const view: View = {
      seat: { ...this.#seat, channelId: actor.channel.id },
      locale: actor.locale,
      botOnline: this.discord.isReady(),
      users: this.discord.users,
      channels: this.#channels(),
      messages: actor.messages().slice(-SHOWN_MESSAGES),
      commands: actor.commands(),
      examples: this.examples,
    };
    this.#send({ view });
  }

  #send(event: ServerEvent): void {
    this.socket.send(JSON.stringify(event));
  }
}
