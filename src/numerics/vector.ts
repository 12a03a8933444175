const SLAB_LENGTH = 4096;
let slab = new ArrayBuffer(0);
let used = SLAB_LENGTH;

/** A new vector of zeros. Small ones are cut from a shared slab, which is several times faster than a buffer each. */
export function vector(length: number): Float64Array {
  if (length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (used + length >= SLAB_LENGTH) {
    slab = new ArrayBuffer(8 * SLAB_LENGTH);
    used = 0;
  }
  const cut = new Float64Array(slab, 8 * used, length);
  used += length;
  return cut;
}

/** Work space whose contents no call keeps: one vector of each length serves every user, and stays in the cache. */
export function workSpace(): (length: number) => Float64Array {
  const known: Float64Array[] = [];
  return (length) => (known[length] ??= new Float64Array(length));
}

/** Copies the first `length` entries. On short vectors a loop beats the built-in `set`. */
export function copy(from: ArrayLike<number>, to: Float64Array, length: number = from.length): Float64Array {
  for (let i = 0; i < length; i++) to[i] = from[i];
  return to;
}

export function clone(from: ArrayLike<number>): Float64Array {
  return copy(from, vector(from.length));
}

/** Zeroes the first `length` entries. On short vectors a loop beats the built-in `fill`. */
export function clear(values: Float64Array, length: number = values.length): void {
  for (let i = 0; i < length; i++) values[i] = 0;
}

export function sum(values: ArrayLike<number>, length: number = values.length): number {
  let total = 0;
  for (let i = 0; i < length; i++) total += values[i];
  return total;
}

export function dot(a: Float64Array, b: Float64Array, length: number = a.length): number {
  let total = 0;
  for (let i = 0; i < length; i++) total += a[i] * b[i];
  return total;
}

/** to += factor × from */
export function addScaled(to: Float64Array, factor: number, from: Float64Array, length: number = from.length): void {
  for (let i = 0; i < length; i++) to[i] += factor * from[i];
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** The largest entry, in size. */
export function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, k) => value - b[k]);
}
