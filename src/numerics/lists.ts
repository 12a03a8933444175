// A large plant's time goes to the garbage collector, in proportion to what the plant keeps.

/** A list that was grown has room for 17 entries or more. This copy has none to spare. */
export const compact = <T>(list: readonly T[]): T[] => list.slice();

/** The old list if it has the same entries, so that an iteration leaves nothing new to keep. */
export function unlessSame<T>(old: T[], next: readonly T[]): T[] {
  let isSame = old.length === next.length;
  for (let k = 0; isSame && k < next.length; k++) isSame = old[k] === next[k];
  return isSame ? old : compact(next);
}
