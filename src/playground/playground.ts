import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type LocalDiscord, startLocalDiscord } from './local-discord.ts';
import type { ExampleGroup } from './protocol.ts';
import { REQUEST_SIZE_LIMIT } from './rules/messages.ts';
import { listenOnLoopback } from './server/loopback.ts';
import { Visit } from './visit.ts';

const PAGE_FILES = [
  { path: '/', name: 'index.html', type: 'text/html' },
  { path: '/page.js', name: 'page.js', type: 'text/javascript' },
  { path: '/style.css', name: 'style.css', type: 'text/css' },
];

const PAGE_HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-cache',
};

export interface PlaygroundOptions {
  /** 0 takes any free port. */
  port: number;
  /** Where the built page is. */
  pageFolder: string;
  examples: ExampleGroup[];
}

export interface Playground {
  url: string;
  /** For the bot to connect to. */
  discord: LocalDiscord;
  close(): Promise<void>;
}

/** Starts a local Discord and the web page that is its client. */
export async function startPlayground({ port, pageFolder, examples }: PlaygroundOptions): Promise<Playground> {
  const files = await Promise.all(
    PAGE_FILES.map(async (file) => ({ ...file, content: await readFile(join(pageFolder, file.name)) })),
  );
  // Uploads come as base64, a third larger than the file.
  const server = await listenOnLoopback(port, 2 * REQUEST_SIZE_LIMIT);
  const discord = await startLocalDiscord();
  server.serve({
    async request({ url = '/' }, response) {
      const file = files.find(({ path }) => path === url.split('?')[0]);
      if (file) {
        response.writeHead(200, { 'content-type': `${file.type}; charset=utf-8`, ...PAGE_HEADERS }).end(file.content);
      } else discord.serveAttachment(url, response);
    },
    socket: (socket) => new Visit(socket, discord, examples).start(),
  });
  return {
    url: server.origin,
    discord,
    async close() {
      await Promise.all([server.close(), discord.close()]);
    },
  };
}
