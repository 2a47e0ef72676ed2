import { byteString } from '../text/encoding';

/** The names of an archive's parts are listed at its end, in far fewer bytes than this unless there are thousands. */
const DIRECTORY = 1 << 18;

/** It is apart from the reader, so that knowing a file costs no download. */
export function is3mf(bytes: Uint8Array): boolean {
  if (byteString(bytes.subarray(0, 4)) !== 'PK\x03\x04') return false;
  return [bytes.subarray(0, 4096), bytes.subarray(-DIRECTORY)].some((part) =>
    /3D[\\/][ -~]{1,200}\.model/i.test(byteString(part)),
  );
}
