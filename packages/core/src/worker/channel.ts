import { mapLeaves } from './map-leaves';
import { onMessage, type WorkerPort } from './port';

/** Milliseconds of copying between turns of the event loop. */
const LONGEST_STINT = 8;

/** A message is read in one task, so it holds only so many items. */
const BATCH = 200;

/** A typed array of fewer bytes is quicker to clone with its message than to transfer. */
const SMALL = 1 << 14;

/** The key of the object that stands for a typed array, which has gone ahead in slices. */
const TABLE = 'viewplane:table';

type Table = Uint8Array | Uint32Array | Float64Array;

interface Slice {
  table: number;
  length: number;
  offset: number;
  values: Table;
}

interface Message {
  /** The service that it is for, so that one worker can offer several, and have messages of its own too. */
  viewplane: string;
  slice?: Slice;
  items?: unknown[];
}

/** Carries items between two threads in order, in messages so small that neither end has a long task. */
export class Channel<Out> {
  readonly #port: WorkerPort;
  readonly #service: string;
  readonly #sliceBytes: number;
  readonly #arrived = new Map<number, Table>();
  #tableCount = 0;
  #stintStart = 0;

  /** `sliceBytes` is the most that this end copies at once. */
  constructor(port: WorkerPort, service: string, sliceBytes: number, receive: (item: never) => void) {
    this.#port = port;
    this.#service = service;
    this.#sliceBytes = sliceBytes;
    onMessage(port, (data) => {
      const { viewplane, slice, items = [] } = (data ?? {}) as Message;
      if (viewplane !== service) return;
      if (slice) this.#collect(slice);
      for (const item of items) receive(mapLeaves(item, (value) => this.#claim(value)) as never);
    });
  }

  /** Sends a small item at once. `transfer` lists what it holds that is to be handed over. */
  post(item: Out, transfer: object[] = []): void {
    this.#post({ items: [item] }, transfer);
  }

  /** Typed arrays are copied, so the sender keeps its own. Each call must have settled before the next. */
  async send(items: Iterable<Out>, transfer: object[] = []): Promise<void> {
    this.#stintStart = performance.now();
    let batch: unknown[] = [];
    for (const item of items) {
      if (batch.length === BATCH) {
        this.#post({ items: batch });
        batch = [];
        await this.#breathe();
      }
      const tables = new Map<number, Table>();
      batch.push(mapLeaves(item, (value) => this.#setAside(value, tables)));
      for (const [number, table] of tables) await this.#sendTable(number, table);
    }
    this.#post({ items: batch }, transfer);
  }

  #post(message: Omit<Message, 'viewplane'>, transfer: object[] = []): void {
    this.#port.postMessage({ viewplane: this.#service, ...message }, transfer);
  }

  #setAside(value: object, tables: Map<number, Table>): unknown {
    if (!ArrayBuffer.isView(value) || value instanceof DataView) return undefined;
    if (value.byteLength < SMALL) return copyOf(value as Table, 0, Infinity);
    tables.set(++this.#tableCount, value as Table);
    return { [TABLE]: this.#tableCount };
  }

  async #sendTable(number: number, table: Table): Promise<void> {
    const step = this.#sliceBytes / table.BYTES_PER_ELEMENT;
    for (let offset = 0; offset < table.length; offset += step) {
      const values = copyOf(table, offset, offset + step);
      this.#post({ slice: { table: number, length: table.length, offset, values } }, [values.buffer]);
      await this.#breathe();
    }
  }

  async #breathe(): Promise<void> {
    if (this.#sliceBytes === Infinity || performance.now() - this.#stintStart < LONGEST_STINT) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.#stintStart = performance.now();
  }

  #collect({ table, length, offset, values }: Slice): void {
    if (offset === 0) {
      const Type = values.constructor as new (length: number) => Table;
      this.#arrived.set(table, values.length === length ? values : new Type(length));
    }
    if (values.length < length) this.#arrived.get(table)?.set(values, offset);
  }

  #claim(value: object): Table | undefined {
    const number = Reflect.get(value, TABLE);
    const table = this.#arrived.get(number);
    this.#arrived.delete(number);
    return table;
  }
}

/** Cloning a view would take all of its buffer along, and the `slice` of Node's Buffer makes no copy. */
function copyOf(table: Table, start: number, end: number): Table {
  return Uint8Array.prototype.slice.call(table, start, end);
}
