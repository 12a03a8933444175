// Mixing rules. The covolume is always the mole average; a rule gives D = N² a/RT.
import { scale, sumOver, total, weighted } from "../../numerics/algebra.ts";
import type { Arithmetic } from "../../numerics/arithmetic.ts";
import { multiply } from "../../numerics/dense.ts";
import { vector } from "../../numerics/vector.ts";
import { Excess, type ExcessModel } from "../activity/excess-model.ts";
import { THERMAL } from "../helmholtz.ts";
import { COMPOSITION, CONDITIONS } from "../phase-model.ts";

/** √(ai/RT) of each component, with two derivatives in T. */
export interface PureAttraction {
  root: Float64Array;
  dRoot: Float64Array;
  d2Root: Float64Array;
}

/** D for one mole, and its derivatives. */
export class Attraction {
  value = 0;
  T = 0;
  TT = 0;
  readonly n: Float64Array;
  readonly nT: Float64Array;

  constructor(size: number) {
    this.n = vector(size);
    this.nT = vector(size);
  }
}

export interface MixingRule {
  attraction<N>(math: Arithmetic<N>, T: N, n: readonly N[], roots: readonly N[]): N;
  /** For COMPOSITION, ∂²D/∂ni∂nj goes into the lower triangle of `nn`. */
  evaluate(T: number, x: Float64Array, pure: PureAttraction, wants: number, out: Attraction, nn: Float64Array): void;
}

/** a = Σ xi xj √(ai aj) (1 − kij) */
export class QuadraticMixing implements MixingRule {
  private readonly affinity: Float64Array;
  /** Each pair whose kij is not zero; undefined where most are not. */
  private readonly sparse: { i: number; j: number; k: number }[] | undefined;
  private readonly scratch: Float64Array;

  constructor(
    private readonly size: number,
    kij: Float64Array,
  ) {
    this.affinity = kij.map((k) => 1 - k);
    const given = [...kij.keys()].filter((at) => kij[at] !== 0);
    if (given.length < kij.length / 3) {
      this.sparse = given.map((at) => ({ i: (at / size) | 0, j: at % size, k: kij[at] })).filter(({ i, j }) => j < i);
    }
    this.scratch = vector(size);
  }

  attraction<N>(math: Arithmetic<N>, _T: N, n: readonly N[], roots: readonly N[]): N {
    const shares = n.map((amount, i) => math.mul(amount, roots[i]));
    return sumOver(math, shares, (share, i) =>
      math.mul(share, weighted(math, this.affinity.subarray(i * this.size), shares)),
    );
  }

  /** out_i = Σj (1 − kij) xj values_j */
  private blend(x: Float64Array, values: Float64Array, out: Float64Array): void {
    const { size, affinity, scratch, sparse } = this;
    let sum = 0;
    for (let j = 0; j < size; j++) sum += scratch[j] = x[j] * values[j];
    if (!sparse) return multiply(affinity, size, size, scratch, out);
    for (let i = 0; i < size; i++) out[i] = sum;
    for (let pair = 0; pair < sparse.length; pair++) {
      const { i, j, k } = sparse[pair];
      out[i] -= k * scratch[j];
      out[j] -= k * scratch[i];
    }
  }

  evaluate(_T: number, x: Float64Array, pure: PureAttraction, wants: number, out: Attraction, nn: Float64Array): void {
    const { size, affinity } = this;
    const { root, dRoot, d2Root } = pure;
    const { n, nT } = out;
    this.blend(x, root, n);
    if (wants & THERMAL) {
      this.blend(x, dRoot, nT);
      let first = 0;
      let second = 0;
      for (let i = 0; i < size; i++) {
        first += x[i] * dRoot[i] * n[i];
        second += x[i] * (d2Root[i] * n[i] + dRoot[i] * nT[i]);
        nT[i] = 2 * (dRoot[i] * n[i] + root[i] * nT[i]);
      }
      out.T = 2 * first;
      out.TT = 2 * second;
    }
    let twice = 0;
    for (let i = 0; i < size; i++) {
      twice += x[i] * (n[i] *= 2 * root[i]);
    }
    out.value = twice / 2;
    if (!(wants & COMPOSITION)) return;
    for (let i = 0; i < size; i++) {
      const factor = 2 * root[i];
      for (let j = 0, ij = i * size; j <= i; j++, ij++) nn[ij] = factor * root[j] * affinity[ij];
    }
  }
}

/** Σ ni ln(b/bi) */
export function sizeTerm<N>(math: Arithmetic<N>, b: Float64Array, n: readonly N[]): N {
  const amount = total(math, n);
  return math.sub(
    math.mul(amount, math.log(math.div(weighted(math, b, n), amount))),
    weighted(math, b.map(Math.log), n),
  );
}

/** a/bRT = Σ xi ai/biRT + (gE/RT + sizeWeight Σ xi ln(b/bi))/q1. The weight is 0 for Huron and Vidal, and 1 for MHV1. */
export class ExcessGibbsMixing implements MixingRule {
  private readonly excess: Excess;
  private readonly lnB: Float64Array;
  private readonly overB: Float64Array;

  constructor(
    private readonly b: Float64Array,
    private readonly model: ExcessModel,
    private readonly q1: number,
    private readonly sizeWeight: number,
  ) {
    this.excess = new Excess(b.length);
    this.lnB = b.map(Math.log);
    this.overB = b.map((covolume) => 1 / covolume);
  }

  attraction<N>(math: Arithmetic<N>, T: N, n: readonly N[], roots: readonly N[]): N {
    const B = weighted(math, this.b, n);
    const sizes = scale(math, this.sizeWeight, sizeTerm(math, this.b, n));
    const pure = sumOver(math, n, (ni, i) => math.mul(ni, scale(math, this.overB[i], math.pow(roots[i], 2))));
    return math.mul(B, math.add(pure, scale(math, 1 / this.q1, math.add(this.model.energy(math, T, n), sizes))));
  }

  evaluate(T: number, x: Float64Array, pure: PureAttraction, wants: number, out: Attraction, nn: Float64Array): void {
    const { b, lnB, overB, excess, sizeWeight } = this;
    const { root, dRoot, d2Root } = pure;
    const { lnGamma, dLnGammaDn, dLnGammaDT } = excess;
    const { n, nT } = out;
    const size = b.length;
    const overQ = 1 / this.q1;
    this.model.evaluate(T, x, wants & THERMAL ? wants | CONDITIONS : wants, excess);
    let B = 0;
    for (let i = 0; i < size; i++) B += x[i] * b[i];
    const inverse = 1 / B;
    const common = Math.log(B) - 1;
    // Until the end, `n` holds the partial molar a/bRT.
    let mean = 0;
    for (let i = 0; i < size; i++) {
      n[i] = root[i] * root[i] * overB[i] + (lnGamma[i] + sizeWeight * (common - lnB[i] + b[i] * inverse)) * overQ;
      mean += x[i] * n[i];
    }
    if (wants & COMPOSITION) {
      for (let i = 0; i < size; i++) {
        const gap = sizeWeight * (B - b[i]);
        for (let j = 0, ij = i * size; j <= i; j++, ij++) {
          nn[ij] = b[i] * n[j] + b[j] * n[i] + (B * dLnGammaDn[ij] - gap * (1 - b[j] * inverse)) * overQ;
        }
      }
    }
    for (let i = 0; i < size; i++) n[i] = b[i] * mean + B * n[i];
    out.value = B * mean;
    if (!(wants & THERMAL)) return;
    let first = 0;
    let second = excess.curvature * overQ;
    for (let i = 0; i < size; i++) {
      nT[i] = 2 * root[i] * dRoot[i] * overB[i] + dLnGammaDT[i] * overQ;
      first += x[i] * nT[i];
      second += 2 * x[i] * (dRoot[i] * dRoot[i] + root[i] * d2Root[i]) * overB[i];
    }
    for (let i = 0; i < size; i++) nT[i] = b[i] * first + B * nT[i];
    out.T = B * first;
    out.TT = B * second;
  }
}
