import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';

export interface Loopback {
  origin: string;
  /** Starts answering. Separate from listening, as handlers need to know the origin. */
  serve(handlers: Handlers): void;
  close(): Promise<void>;
}

interface Handlers {
  request(request: IncomingMessage, response: ServerResponse): Promise<void>;
  socket(socket: WebSocket, request: IncomingMessage): void;
}

/** Another Host is DNS rebinding; another Origin is some other site's script. */
function isLocal({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) && (origin === undefined || origin === `http://${host}`);
}

function portOf(server: Server): number {
  const address = server.address();
  if (address === null || typeof address === 'string') throw new Error('The server is not listening on a port');
  return address.port;
}

/** An HTTP and WebSocket server that only this machine's programs, and its own pages, can use. */
export async function listenOnLoopback(port: number, maxPayload: number): Promise<Loopback> {
  // A long keep-alive, so that a busy client never reuses a connection just as it is closed.
  const server = createServer({ keepAliveTimeout: 120_000 });
  const sockets = new WebSocketServer({ noServer: true, maxPayload });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${portOf(server)}`,
    serve(handlers) {
      server.on('request', (request, response) => {
        if (!isLocal(request)) response.writeHead(403).end('Only requests from this origin are accepted.');
        else
          handlers.request(request, response).catch((error) => {
            if (!response.headersSent) response.writeHead(500, { 'content-type': 'text/plain' });
            response.end(String(error));
          });
      });
      server.on('upgrade', (request, stream, head) => {
        stream.on('error', () => stream.destroy());
        if (!isLocal(request)) stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
        else
          sockets.handleUpgrade(request, stream, head, (socket) => {
            socket.on('error', () => socket.terminate());
            handlers.socket(socket, request);
          });
      });
    },
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
