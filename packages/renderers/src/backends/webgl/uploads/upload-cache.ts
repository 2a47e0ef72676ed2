/** Something on the GPU. */
export interface Upload {
  free(): void;
}

/** Keeps uploads from frame to frame, and frees those that are no longer wanted. */
export class UploadCache<Key, Value extends Upload> {
  readonly #entries = new Map<Key, { value: Value; isUsed: boolean }>();

  /** The upload for a key, which is made anew unless `isFresh` accepts the one that there is. */
  take(key: Key, make: (key: Key) => Value, isFresh?: (value: Value, key: Key) => boolean): Value {
    const known = this.#entries.get(key);
    if (known && (isFresh?.(known.value, key) ?? true)) {
      known.isUsed = true;
      return known.value;
    }
    known?.value.free();
    this.#entries.delete(key);
    const value = make(key);
    this.#entries.set(key, { value, isUsed: true });
    return value;
  }

  /** Frees what has not been taken since the last sweep, unless `isHeld` speaks for it. */
  sweep(isHeld?: (value: Value, key: Key) => boolean): void {
    this.#entries.forEach((entry, key) => {
      if (entry.isUsed || isHeld?.(entry.value, key)) entry.isUsed = false;
      else if (this.#entries.delete(key)) entry.value.free();
    });
  }

  dispose(): void {
    for (const { value } of this.#entries.values()) value.free();
    this.#entries.clear();
  }
}
