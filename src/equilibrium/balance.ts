import { decay } from "../numerics/exp.ts";
import type { Tableau } from "../numerics/tableau.ts";
import { vector, workSpace } from "../numerics/vector.ts";
import type { Phase } from "./phase.ts";

/**
 * An absent component is solved for at this level, and is zero again in the answer. So it has K values and
 * derivatives like any other, and no problem is degenerate.
 */
export const GHOST = 1e-100;
/** Anything less comes from ghosts alone. */
export const LEAST_REAL = 1e-90;
/** The amount of a phase that has vanished. Above zero, so that no component is ever without a place. */
export const VANISHED = 1e-120;

/** The calculation broke down, or its specification cannot be met. */
export class EquilibriumFailure extends Error {}

/** Shares one mole of feed among phases of given amounts and frozen lnφ, so that every balance holds. */
export interface Balance {
  /** The conserved quantities, where reactions make them fewer than the components. */
  readonly conserved: Tableau | undefined;
  /** ln(x φ), the same in every phase: the tangent plane. Up to date after `spread`. */
  readonly lnFugacity: Float64Array;
  /** Takes the frozen lnφ of these phases, and the conditions. */
  freeze(phases: readonly Phase[], T: number, P: number): void;
  /**
   * Fills each phase's `x`, which sums to 1 only once the amounts are right. Returns the convex function of the amounts
   * whose gradient is 1 − Σx (Michelsen 1994; Tsanas and others 2017, eq. 31).
   */
  spread(phases: readonly Phase[]): number;
  /** The lower triangle of that function's Hessian in the amounts of `phases`, after `spread`. */
  curvature(phases: readonly Phase[], out: Float64Array): void;
  /** Σ z μ/RT on the tangent plane, after `spread`. */
  gibbsEnergy(): number;
}

/** Below this, exp(−lnφ) counts as nothing beside the same component's in another phase. */
const LEAST_LN_WEIGHT = -230;

/** Fills each phase's `weight` with exp(least − frozen), where `least` is the component's lowest frozen lnφ. */
export function weigh(phases: readonly Phase[], least: Float64Array): void {
  const size = least.length;
  for (let i = 0; i < size; i++) least[i] = Infinity;
  for (const { frozen, type } of phases) {
    for (let i = 0; i < size; i++) if (type.members[i] && frozen[i] < least[i]) least[i] = frozen[i];
  }
  for (const { frozen, type, weight } of phases) {
    for (let i = 0; i < size; i++) {
      const exponent = least[i] - frozen[i];
      weight[i] = !type.members[i] ? 0 : exponent === 0 ? 1 : decay(-Math.max(exponent, LEAST_LN_WEIGHT));
    }
  }
}

/** The lnFugacity of a component that no phase present can hold. */
export const NO_FUGACITY = -1000;

const levels = workSpace();

/** Without reactions, each component is conserved and the shares have a closed form: Rachford and Rice's. */
export class ComponentBalance implements Balance {
  readonly conserved = undefined;
  readonly lnFugacity: Float64Array;
  private readonly least: Float64Array;
  /** x over weight, the same in every phase. */
  private readonly level: Float64Array;

  /** `feed` holds mole fractions, none below `GHOST`. */
  constructor(private readonly feed: Float64Array) {
    this.lnFugacity = vector(feed.length);
    this.least = vector(feed.length);
    this.level = levels(feed.length);
  }

  freeze(phases: readonly Phase[]): void {
    weigh(phases, this.least);
  }

  spread(phases: readonly Phase[]): number {
    const { feed, level, least, lnFugacity } = this;
    const size = feed.length;
    let objective = 0;
    for (let i = 0; i < size; i++) level[i] = 0;
    for (const { amount, weight } of phases) {
      objective += amount;
      for (let i = 0; i < size; i++) level[i] += amount * weight[i];
    }
    for (let i = 0; i < size; i++) {
      if (level[i] === 0) {
        if (feed[i] > LEAST_REAL) throw new EquilibriumFailure("a component has no phase to enter");
        lnFugacity[i] = NO_FUGACITY;
        continue;
      }
      const lnLevel = Math.log((level[i] = feed[i] / level[i]));
      lnFugacity[i] = lnLevel + least[i];
      objective += feed[i] * lnLevel;
    }
    for (const { x, weight } of phases) for (let i = 0; i < size; i++) x[i] = level[i] * weight[i];
    return objective;
  }

  curvature(phases: readonly Phase[], out: Float64Array): void {
    const { feed } = this;
    for (let k = 0; k < phases.length; k++) {
      for (let l = 0; l <= k; l++) {
        const first = phases[k].x;
        const second = phases[l].x;
        let value = 0;
        for (let i = 0; i < feed.length; i++) value += (first[i] / feed[i]) * second[i];
        out[k * phases.length + l] = value;
      }
    }
  }

  gibbsEnergy(): number {
    let energy = 0;
    for (let i = 0; i < this.feed.length; i++) energy += this.feed[i] * this.lnFugacity[i];
    return energy;
  }
}
