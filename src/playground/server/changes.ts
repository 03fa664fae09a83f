const PATIENCE_MS = 50_000;

/** Lets callers wait for a condition on some state whose owner calls `notify` after changing it. */
export class Changes {
  readonly #listeners = new Set<() => void>();

  notify(): void {
    for (const listener of [...this.#listeners]) listener();
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Resolves with the first truthy result of `check`; rejects if it throws or the time runs out. */
  waitFor<T>(what: string, check: () => T | undefined | false, timeoutMs = PATIENCE_MS): Promise<T> {
    return new Promise((resolve, reject) => {
      const finish = (settle: () => void) => {
        clearTimeout(timer);
        unsubscribe();
        settle();
      };
      const look = () => {
        try {
          const found = check();
          if (found) finish(() => resolve(found));
        } catch (error) {
          finish(() => reject(error));
        }
      };
      const giveUp = () => finish(() => reject(new Error(`Waited ${timeoutMs} ms for ${what}`)));
      const timer = setTimeout(giveUp, timeoutMs).unref();
      const unsubscribe = this.subscribe(look);
      look();
    });
  }
}
