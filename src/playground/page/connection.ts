import type { PageRequest, Result, ServerEvent, View } from '../protocol.ts';

const RETRY_MS = 1000;
const LOST: Result = { error: { problem: 'noResponse', subject: '', limit: '' } };

interface Listener {
  opened(): void;
  closed(): void;
  show(view: View): void;
}

/** Connects to the playground, and again whenever it restarts. Returns the function that sends a request. */
export function connect(listener: Listener): (request: PageRequest) => Promise<Result> {
  const waiting = new Map<number, (result: Result) => void>();
  let lastId = 0;
  let socket: WebSocket;
  const open = () => {
    socket = new WebSocket(`ws://${location.host}`);
    socket.onopen = listener.opened;
    socket.onmessage = ({ data }) => {
      const event: ServerEvent = JSON.parse(data);
      if ('view' in event) listener.show(event.view);
      else {
        waiting.get(event.id)?.(event.result);
        waiting.delete(event.id);
      }
    };
    socket.onclose = () => {
      for (const resolve of waiting.values()) resolve(LOST);
      waiting.clear();
      listener.closed();
      setTimeout(open, RETRY_MS);
    };
  };
  open();
  return async (request) => {
    if (socket.readyState !== WebSocket.OPEN) return LOST;
    socket.send(JSON.stringify({ id: ++lastId, request }));
    return new Promise((resolve) => waiting.set(lastId, resolve));
  };
}
