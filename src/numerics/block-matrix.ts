import { factorLu, solveLu } from "./dense.ts";
import { compact } from "./lists.ts";
import { clear, vector } from "./vector.ts";

/** Pivoting on the diagonal keeps a trace's equation apart from the large ones, and so keeps its relative accuracy. */
const DIAGONAL_LOYALTY = 1e3;

interface Pivot {
  readonly index: number;
  readonly diagonal: Float64Array;
  readonly lu: Float64Array;
  readonly swaps: Float64Array;
  /** The blocks of its row and its column that are still to be eliminated. */
  readonly right: readonly (readonly [number, Float64Array])[];
  readonly below: readonly (readonly [number, Float64Array])[];
  /** The block that each product of `below` and `right` updates. */
  readonly updated: readonly Float64Array[];
}

/** A sparse matrix of square dense blocks, each stored column by column, with an LU whose pattern is found once. */
export class BlockMatrix {
  private readonly rows: Map<number, Float64Array>[];
  private readonly blocks: Float64Array[] = [];
  private readonly pivots: Pivot[] = [];

  /** `pattern` lists the [row, column] of each block that is not zero; the diagonal is implied. */
  constructor(
    count: number,
    readonly width: number,
    pattern: Iterable<readonly [number, number]>,
  ) {
    this.rows = Array.from({ length: count }, () => new Map());
    for (let i = 0; i < count; i++) this.block(i, i);
    for (const [row, column] of pattern) this.block(row, column);
    this.plan();
  }

  block(row: number, column: number): Float64Array {
    let block = this.rows[row].get(column);
    if (!block) {
      this.rows[row].set(column, (block = vector(this.width ** 2)));
      this.blocks.push(block);
    }
    return block;
  }

  clear(): void {
    for (const block of this.blocks) clear(block);
  }

  /** Orders the pivots by Markowitz's count of the fill that each would make, and makes room for that fill. */
  private plan(): void {
    const right = this.rows.map((row, i) => new Set([...row.keys()].filter((j) => j !== i)));
    const below = this.rows.map(() => new Set<number>());
    right.forEach((columns, i) => columns.forEach((j) => below[j].add(i)));
    const cost = (i: number): number => right[i].size * below[i].size;
    const done = new Uint8Array(right.length);
    // Buckets by cost. An entry whose cost has since changed is stale, and is skipped.
    const buckets: number[][] = [];
    const limit = 4096;
    let lowest = 0;
    const queue = (i: number): void => {
      const bucket = Math.min(cost(i), limit);
      (buckets[bucket] ??= []).push(i);
      lowest = Math.min(lowest, bucket);
    };
    for (let i = right.length - 1; i >= 0; i--) queue(i);
    while (this.pivots.length < right.length) {
      const k = buckets[lowest]?.pop();
      if (k === undefined) lowest++;
      if (k === undefined || done[k] || Math.min(cost(k), limit) !== lowest) continue;
      done[k] = 1;
      const updated: Float64Array[] = [];
      for (const i of below[k]) {
        right[i].delete(k);
        for (const j of right[k]) {
          updated.push(this.block(i, j));
          if (i === j) continue;
          right[i].add(j);
          below[j].add(i);
        }
      }
      for (const j of right[k]) below[j].delete(k);
      this.pivots.push({
        index: k,
        diagonal: this.block(k, k),
        lu: vector(this.width ** 2),
        swaps: vector(this.width),
        right: [...right[k]].map((j) => [j, this.block(k, j)] as const),
        below: [...below[k]].map((i) => [i, this.block(i, k)] as const),
        updated: compact(updated),
      });
      below[k].forEach(queue);
      right[k].forEach(queue);
    }
  }

  /** Factors in place. Returns false where a pivot block is singular. */
  factor(): boolean {
    const { width } = this;
    for (const { diagonal, lu, swaps, right, below, updated } of this.pivots) {
      for (let i = 0; i < width; i++) for (let j = 0; j < width; j++) lu[i * width + j] = diagonal[j * width + i];
      if (!factorLu(lu, width, swaps, DIAGONAL_LOYALTY)) return false;
      for (const [, block] of right) for (let j = 0; j < width; j++) solveLu(lu, width, swaps, block, j * width);
      let next = 0;
      for (const [, lower] of below) {
        for (const [, upper] of right) {
          const target = updated[next++];
          for (let j = 0; j < width * width; j += width) subtractProduct(lower, width, upper, j, target, j);
        }
      }
    }
    return true;
  }

  /** Overwrites `b` with the solution. */
  solve(b: Float64Array): void {
    const { width, pivots } = this;
    for (const { index, lu, swaps, below } of pivots) {
      solveLu(lu, width, swaps, b, index * width);
      for (const [row, block] of below) subtractProduct(block, width, b, index * width, b, row * width);
    }
    for (let k = pivots.length - 1; k >= 0; k--) {
      const { index, right } = pivots[k];
      for (const [column, block] of right) subtractProduct(block, width, b, column * width, b, index * width);
    }
  }
}

/** out[to…] −= block × x[from…] */
function subtractProduct(
  block: Float64Array,
  width: number,
  x: Float64Array,
  from: number,
  out: Float64Array,
  to: number,
): void {
  let j = 0;
  for (; j + 3 < width; j += 4) {
    const a = x[from + j];
    const b = x[from + j + 1];
    const c = x[from + j + 2];
    const d = x[from + j + 3];
    if (a === 0 && b === 0 && c === 0 && d === 0) continue;
    for (let i = to, at = j * width; i < to + width; i++, at++) {
      out[i] -=
        a * block[at] + b * block[(at + width) | 0] + c * block[(at + 2 * width) | 0] + d * block[(at + 3 * width) | 0];
    }
  }
  for (; j < width; j++) {
    const a = x[from + j];
    if (a !== 0) for (let i = 0; i < width; i++) out[to + i] -= a * block[j * width + i];
  }
}
