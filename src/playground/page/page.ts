import { type Attachment, type Channel, ChannelType, type Modal } from '../model.ts';
import type { PageRequest, PageUpload, Problem, Result, Role, Seat, View } from '../protocol.ts';
import { TEXT, type Text } from './text.ts';

export const BOT_NAME = 'numtutor';

/** What the page knows beyond the server's view. Views read it, and change it through `update`. */
export class Page {
  connected = true;
  drawer?: 'channels' | 'examples';
  modal?: { form: Modal; sending?: boolean; error?: string };
  picture?: Attachment;
  /** Shown at the end of the channel: a command on its way, or one that got no answer. */
  notice?: 'sending' | 'failed';
  /** The button or select that was used last, while it waits and if it fails. */
  control?: { messageId: string; customId: string; failed?: boolean };
  readonly dismissed = new Set<string>();

  constructor(
    public view: View,
    readonly send: (request: PageRequest) => Promise<Result>,
    readonly draw: () => void,
  ) {}

  get text(): Text {
    return TEXT[this.view.seat.language];
  }

  update(change: Partial<Page>): void {
    Object.assign(this, change);
    this.draw();
  }

  channel(id = this.view.seat.channelId): Channel | undefined {
    return this.view.channels.find((channel) => channel.id === id);
  }

  roleOf(userId: string): Role | undefined {
    return ROLES.find((role) => this.view.users[role].id === userId);
  }

  userName(userId: string): string {
    const role = this.roleOf(userId);
    return role ? this.text.roles[role] : this.text.unknown;
  }

  explain({ problem, subject, limit }: Problem): string {
    return this.text.problems[problem](subject, limit);
  }

  sit(change: Partial<Seat>): void {
    this.update({ drawer: undefined, notice: undefined, control: undefined });
    this.view.seat = { ...this.view.seat, ...change };
    this.send({ type: 'sit', seat: this.view.seat }).then(scrollToEnd);
  }

  /** Sends an interaction, and opens the modal if that is the answer. */
  async interact(request: PageRequest): Promise<Problem | undefined> {
    const { modal, error } = await this.send(request);
    if (modal) this.update({ modal: { form: modal } });
    return error;
  }
}

export const ROLES: Role[] = ['student', 'classmate', 'teacher'];

export const channelTitle = ({ type, name }: Channel) => (type === ChannelType.dm ? `@${BOT_NAME}` : `#${name}`);

/** The list is laid out from the bottom up, so 0 is its end. */
export const scrollToEnd = () => document.querySelector('.scroller')?.scrollTo({ top: 0 });

/** Attachments are fetched through the page's own origin. */
export const localUrl = ({ url }: Attachment) => url.slice(new URL(url).origin.length);

export function encodeFile(file: File): Promise<PageUpload> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split('base64,')[1] ?? '' });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
