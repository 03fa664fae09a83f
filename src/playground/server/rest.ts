import type { IncomingMessage, ServerResponse } from 'node:http';
import { DiscordError } from '../rules/refusal.ts';
import { readBody } from './request-body.ts';
import { type Call, createRoutes } from './routes.ts';
import type { State } from './state.ts';

const PREFIX = '/api/v10';
const REQUESTS_PER_SECOND = 50;

export interface SeenRequest {
  method: string;
  /** Decoded, without `/api/v10` or the query: `/webhooks/…/messages/@original`. */
  path: string;
  /** The JSON body, or the `payload_json` of an upload. */
  body: unknown;
}

export interface Failure {
  /** 429, or a 5xx. */
  status: number;
  /** How many requests fail; 1 by default. */
  times?: number;
  method?: string;
  /** A part of the path, or a pattern for it. */
  path?: string | RegExp;
  /** For 429, in seconds. */
  retryAfter?: number;
}

function sendJson(response: ServerResponse, status: number, body: unknown, headers?: object): void {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

function sendRateLimit(response: ServerResponse, seconds: number, global: boolean): void {
  const headers = global
    ? { 'x-ratelimit-scope': 'global', 'x-ratelimit-global': 'true' }
    : { 'x-ratelimit-scope': 'user', 'x-ratelimit-remaining': 0, 'x-ratelimit-reset-after': seconds };
  const body = { message: 'You are being rate limited.', retry_after: seconds, global };
  sendJson(response, 429, body, { 'retry-after': seconds, ...headers });
}

/** The HTTP side: reads a request, applies faults, authorisation and the rate limit, and records refusals. */
export class Rest {
  readonly listeners = new Set<(request: SeenRequest) => void>();
  readonly #routes;
  #failures: (Failure & { times: number })[] = [];
  #window = { start: 0, requests: 0 };

  constructor(private readonly state: State) {
    this.#routes = Object.entries(createRoutes(state)).map(([route, handler]) => ({
      pattern: new RegExp(`^${route.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`),
      handler,
    }));
  }

  failNext(failure: Failure): void {
    this.#failures.push({ times: 1, ...failure });
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = 'GET' } = request;
    const url = new URL(request.url ?? '/', 'http://localhost');
    const path = url.pathname.replace(PREFIX, '').replaceAll('%40', '@');
    try {
      if (!url.pathname.startsWith(PREFIX)) throw new DiscordError('notFound');
      const { body, files } = await readBody(request);
      for (const listener of this.listeners) listener({ method, path, body });
      if (this.#injectFailure(method, path, response)) return;
      if (!/^\/(interactions|webhooks)\//.test(path)) {
        if (request.headers.authorization !== `Bot ${this.state.token}`) throw new DiscordError('unauthorised');
        if (this.#limitRate(method, path, response)) return;
      }
      const answer = this.#route(`${method} ${path}`, { query: url.searchParams, body, files });
      if (answer === undefined) response.writeHead(204).end();
      else sendJson(response, 200, answer);
    } catch (error) {
      if (!(error instanceof DiscordError)) throw error;
      this.state.refuse({ method, path, code: error.code, message: error.message });
      sendJson(response, error.status, error.body);
    }
  }

  #route(line: string, call: Omit<Call, 'params'>): unknown {
    for (const { pattern, handler } of this.#routes) {
      const match = pattern.exec(line);
      if (match) return handler({ ...call, params: match.groups ?? {} });
    }
    throw new DiscordError('notFound');
  }

  #injectFailure(method: string, path: string, response: ServerResponse): boolean {
    this.#failures = this.#failures.filter(({ times }) => times > 0);
    const failure = this.#failures.find(
      ({ method: wanted = method, path: part = '' }) =>
        wanted === method && (typeof part === 'string' ? path.includes(part) : part.test(path)),
    );
    if (!failure) return false;
    failure.times--;
    if (failure.status === 429) sendRateLimit(response, failure.retryAfter ?? 0.05, false);
    else sendJson(response, failure.status, { code: 0, message: `${failure.status}: Server Error` });
    return true;
  }

  #limitRate(method: string, path: string, response: ServerResponse): boolean {
    const now = Date.now();
    if (now - this.#window.start >= 1000) this.#window = { start: now, requests: 0 };
    if (++this.#window.requests <= REQUESTS_PER_SECOND) return false;
    this.state.refuse({ method, path, code: 0, message: 'You are being rate limited.' });
    sendRateLimit(response, (this.#window.start + 1000 - now) / 1000, true);
    return true;
  }
}
