import { messageOf } from '@viewplane/core/internal';

/** What is wrong with an element at present, by where it comes from. */
export class Faults {
  readonly #errors = new Map<unknown, Error>();
  readonly #told = new WeakSet<Error>();

  get messages(): string[] {
    return [...new Set([...this.#errors.values()].map(({ message }) => message))];
  }

  /** One that is only met again is no news. */
  add(source: unknown, error: unknown): void {
    if (this.#errors.get(source)?.message === messageOf(error)) return;
    this.#errors.set(source, error instanceof Error ? error : new Error(messageOf(error)));
  }

  has(source: unknown): boolean {
    return this.#errors.has(source);
  }

  remove(source: unknown): void {
    this.#errors.delete(source);
  }

  /** Runs work whose outcome replaces any earlier fault from the same source. */
  attempt<Result>(source: unknown, work: () => Result): Result | undefined {
    try {
      const result = work();
      this.remove(source);
      return result;
    } catch (error) {
      this.add(source, error);
      return undefined;
    }
  }

  /** Gives each error once. */
  takeNews(): Error[] {
    const news = [...this.#errors.values()].filter((error) => !this.#told.has(error));
    for (const error of news) this.#told.add(error);
    return news;
  }
}
