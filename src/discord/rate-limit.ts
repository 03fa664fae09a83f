const MINUTE_MS = 60_000;

/** Counts each user's requests in the current minute. Everything is forgotten when the minute ends. */
export class RateLimit {
  readonly #counts = new Map<string, number>();
  #start = Number.NEGATIVE_INFINITY;

  constructor(private readonly perMinute: number) {}

  /** The seconds that the user must wait; 0 lets the request through. */
  take(user: string, now = performance.now()): number {
    if (now - this.#start >= MINUTE_MS) {
      this.#counts.clear();
      this.#start = now;
    }
    const count = (this.#counts.get(user) ?? 0) + 1;
    this.#counts.set(user, count);
    return count <= this.perMinute ? 0 : Math.ceil((this.#start + MINUTE_MS - now) / 1000);
  }
}
