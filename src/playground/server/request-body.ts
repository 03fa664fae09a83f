import type { IncomingMessage } from 'node:http';
import { Busboy } from '@fastify/busboy';
import type { Upload } from '../model.ts';
import { REQUEST_SIZE_LIMIT } from '../rules/messages.ts';
import { DiscordError } from '../rules/refusal.ts';

export interface RequestBody {
  /** The JSON body, or the `payload_json` of an upload. */
  body: unknown;
  /** Keyed by the n of `files[n]`. */
  files: Map<string, Upload>;
}

// Not Response.formData, whose copies of each file add up under load.
async function parseMultipart(chunks: Buffer[], type: string): Promise<RequestBody> {
  const parser = new Busboy({ headers: { 'content-type': type } });
  const files = new Map<string, Upload>();
  let json = '{}';
  parser.on('field', (field, value) => {
    if (field === 'payload_json') json = value;
  });
  parser.on('file', (field, stream, name) => {
    const parts: Buffer[] = [];
    stream.on('data', (part) => parts.push(part));
    stream.on('end', () => files.set(field.replace(/\D/g, ''), { name, data: Buffer.concat(parts) }));
    stream.on('error', (error) => parser.emit('error', error));
  });
  const finished = new Promise<void>((resolve, reject) => parser.on('finish', resolve).on('error', reject));
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  await finished;
  return { body: JSON.parse(json), files };
}

export async function readBody(request: IncomingMessage): Promise<RequestBody> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Read to the end even when it is too large, or the client would see a broken connection instead of the refusal.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= REQUEST_SIZE_LIMIT) chunks.push(chunk);
  }
  if (size > REQUEST_SIZE_LIMIT) throw new DiscordError('tooLarge');
  const type = request.headers['content-type'] ?? '';
  try {
    if (type.startsWith('multipart/')) return await parseMultipart(chunks, type);
    return { body: size > 0 ? JSON.parse(Buffer.concat(chunks).toString()) : undefined, files: new Map() };
  } catch {
    throw new DiscordError('invalidJson');
  }
}
