export interface OutputStream extends NodeJS.WritableStream {
  isTTY?: boolean;
  fd?: number;
  columns?: number;
  rows?: number;
}

/** What a command needs of its process. Tests give it streams of their own. */
export interface Host {
  stdin: AsyncIterable<Uint8Array> & { isTTY?: boolean; fd?: number };
  stdout: OutputStream;
  stderr: OutputStream;
  env: Record<string, string | undefined>;
}
