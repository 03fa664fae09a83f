// What the page and its server say to each other, as JSON over one WebSocket.
import { z } from 'zod';
import type { ClientProblem } from './client/client-error.ts';
import type { Channel, Choice, Command, Message, Modal, User } from './model.ts';

const upload = z.object({ name: z.string(), base64: z.string() });
const role = z.enum(['student', 'classmate', 'teacher']);
const seat = z.object({ role, language: z.enum(['en', 'pt']), channelId: z.string().optional() });

const request = z.discriminatedUnion('type', [
  z.object({ type: z.literal('sit'), seat }),
  z.object({ type: z.literal('command'), text: z.string(), files: z.record(z.string(), upload) }),
  z.object({ type: z.literal('autocomplete'), text: z.string(), option: z.string() }),
  z.object({ type: z.literal('press'), messageId: z.string(), customId: z.string() }),
  z.object({ type: z.literal('select'), messageId: z.string(), customId: z.string(), values: z.array(z.string()) }),
  z.object({
    type: z.literal('submit'),
    texts: z.record(z.string(), z.array(z.string())),
    files: z.record(z.string(), z.array(upload)),
  }),
]);

export const envelopeSchema = z.object({ id: z.int(), request });

export type PageRequest = z.infer<typeof request>;
export type PageUpload = z.infer<typeof upload>;
export type Role = z.infer<typeof role>;
/** Who is at the page, in which language, and where. */
export type Seat = z.infer<typeof seat>;

export interface ExampleGroup {
  group: Record<Seat['language'], string>;
  commands: string[];
}

/** All that the page shows. */
export interface View {
  seat: Required<Seat>;
  locale: string;
  botOnline: boolean;
  users: Record<Role, User>;
  /** Each text channel followed by its threads, then the DM. */
  channels: Channel[];
  messages: Message[];
  commands: Command[];
  examples: ExampleGroup[];
}

export interface Problem {
  problem: ClientProblem;
  subject: string;
  limit: string;
}

/** Sent once the bot has acknowledged a request, or once it has failed. */
export interface Result {
  modal?: Modal;
  choices?: Choice[];
  error?: Problem;
}

export type ServerEvent = { view: View } | { id: number; result: Result };
