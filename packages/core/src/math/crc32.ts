/** Returns the checksum of PNG and ZIP, as a signed integer. To go on from earlier bytes, pass it their checksum. */
export function makeCrc32(): (bytes: Uint8Array, earlier?: number) => number {
  const table = new Int32Array(256).map((_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
  return (bytes, earlier = 0) => {
    let crc = ~earlier;
    for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
    return ~crc;
  };
}
