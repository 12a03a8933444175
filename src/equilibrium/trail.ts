import type { PhaseKind } from "../thermo/phase-model.ts";
import type { Phase } from "./phase.ts";

const CAPACITY = 64;
/** How near counts as on a path: this share of the way to the nearest phase that exists, so it shrinks near a plait point. */
const WIDTH = 0.15;
const MINOR = 1e-3;

/** The compositions that a stability test's earlier trials went through. A trial that meets one would only follow it. */
export class Trail {
  private readonly points: Float64Array;
  private readonly roots: PhaseKind[] = [];
  private count = 0;
  /** The points before the present trial's own. */
  private earlier = 0;

  constructor(private readonly size: number) {
    this.points = new Float64Array(CAPACITY * size);
  }

  clear(): void {
    this.count = 0;
  }

  begin(): void {
    this.earlier = this.count;
  }

  add({ x, root }: Phase): void {
    if (this.count === CAPACITY) return;
    for (let i = 0; i < x.length; i++) this.points[this.count * this.size + i] = x[i];
    this.roots[this.count++] = root;
  }

  passes({ x, root }: Phase, phases: readonly Phase[]): boolean {
    const { points, size, earlier } = this;
    if (earlier === 0) return false;
    let major = 0;
    let most = 0;
    for (let i = 0; i < size; i++) {
      if (!(x[i] > most)) continue;
      most = x[i];
      major = i;
    }
    let reach = WIDTH;
    let isMeasured = false;
    for (let point = earlier - 1; point >= 0; point--) {
      // The major component alone rules most points out.
      if (Math.abs(most - points[point * size + major]) >= reach || this.roots[point] !== root) continue;
      if (!isMeasured) reach *= nearestGap(x, phases);
      isMeasured = true;
      let gap = 0;
      for (let i = 0, at = point * size; i < size && gap < reach; i++) {
        const step = Math.abs(x[i] - points[at + i]);
        // A minor component at a third of its share moves little in x, and may yet lead elsewhere.
        gap += step > MINOR && 2 * step > x[i] + points[at + i] ? reach : step;
      }
      if (gap < reach) return true;
    }
    return false;
  }
}

/** In the summed mole fractions, and at most 1. */
function nearestGap(x: Float64Array, phases: readonly Phase[]): number {
  let nearest = 1;
  for (let k = 0; k < phases.length; k++) {
    const other = phases[k].x;
    let gap = 0;
    for (let i = 0; i < x.length; i++) gap += Math.abs(x[i] - other[i]);
    if (gap < nearest) nearest = gap;
  }
  return nearest;
}
