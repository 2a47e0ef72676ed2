import { headOf } from '../text/encoding';

export function isOff(bytes: Uint8Array): boolean {
  return /^(ST)?[CN4n]{0,4}OFF(\s|\d|#)/.test(headOf(bytes).replace(/#.*/g, '').trimStart());
}
