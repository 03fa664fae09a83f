interface Bounds<V> {
  count: number;
  bytes?: number;
  sizeOf?: (value: V) => number;
}

/** A map that forgets its oldest entries to stay within a count and a size. */
export class BoundedMap<V> extends Map<string, V> {
  #bytes = 0;

  constructor(private readonly bounds: Bounds<V>) {
    super();
  }

  override set(key: string, value: V): this {
    this.#bytes += this.#sizeOf(value) - this.#sizeOf(this.get(key));
    super.set(key, value);
    for (const oldest of this.keys()) {
      if (this.size <= this.bounds.count && this.#bytes <= (this.bounds.bytes ?? Infinity)) break;
      if (oldest !== key) this.delete(oldest);
    }
    return this;
  }

  override delete(key: string): boolean {
    this.#bytes -= this.#sizeOf(this.get(key));
    return super.delete(key);
  }

  #sizeOf(value: V | undefined): number {
    return value === undefined ? 0 : (this.bounds.sizeOf?.(value) ?? 0);
  }
}
