import { createHash, randomBytes } from 'node:crypto';

const ID_BYTES = 12;

/** Short enough for a button's custom id, and not guessable. */
export const newId = (): string => randomBytes(ID_BYTES).toString('base64url');

/** The same id whenever the same parts are given. */
export function derivedId(...parts: string[]): string {
  return createHash('sha256').update(parts.join(' ')).digest().subarray(0, ID_BYTES).toString('base64url');
}

export const now = (): string => new Date().toISOString();
