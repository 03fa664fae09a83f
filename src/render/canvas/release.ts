import { MessageChannel } from 'node:worker_threads';

const { port1: nowhere } = new MessageChannel();
nowhere.close();

/**
 * Frees an array's memory now, by transferring it to a closed port. Left to the garbage collector, the pixels of
 * dozens of pictures would pile up. The array must have its buffer to itself.
 */
export function release({ buffer }: ArrayBufferView): void {
  if (buffer instanceof ArrayBuffer) nowhere.postMessage(undefined, [buffer]);
}
