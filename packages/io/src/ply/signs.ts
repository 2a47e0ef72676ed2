import { headOf } from '../text/encoding';

export function isPly(bytes: Uint8Array): boolean {
  return /^\s*ply\s+(format|comment|obj_info)\s/i.test(headOf(bytes));
}
