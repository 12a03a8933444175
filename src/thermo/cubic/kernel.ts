// P = RT/(v − b) − a/((v + δ1 b)(v + δ2 b)), as F = Ares/RT = −N ln(1 − B/V) − D f(V, B).
import { linear, scale, total, weighted } from "../../numerics/algebra.ts";
import type { Arithmetic } from "../../numerics/arithmetic.ts";
import { Taylor } from "../../numerics/taylor.ts";
import { vector } from "../../numerics/vector.ts";
import { TemperatureCache } from "../caching.ts";
import type { HelmholtzDefinition } from "../definition.ts";
import { fillFromHelmholtz, HelmholtzDerivatives, THERMAL } from "../helmholtz.ts";
import { COMPOSITION, R, type PhaseKind, type PhaseModel, type PhaseProperties } from "../phase-model.ts";
import type { Alpha } from "./alpha.ts";
import { Attraction, type MixingRule, type PureAttraction } from "./mixing.ts";
import { findRoot } from "./root.ts";

export interface CubicForm {
  name: "van-der-waals" | "redlich-kwong" | "peng-robinson";
  delta1: number;
  delta2: number;
  omegaA: number;
  omegaB: number;
}

/** The components of a cubic, before any mixing. */
export interface CubicFluids {
  form: CubicForm;
  Tc: Float64Array;
  b: Float64Array;
  alphas: readonly Alpha[];
}

/** √(ai/RT) of each component. */
export function attractionRoots<N>(math: Arithmetic<N>, { form, Tc, b, alphas }: CubicFluids, T: N): N[] {
  return alphas.map((alpha, i) => {
    const Tr = scale(math, 1 / Tc[i], T);
    const root = scale(
      math,
      Math.sqrt((b[i] * form.omegaA) / form.omegaB),
      math.div(alpha.root(math, Tr), math.sqrt(Tr)),
    );
    return math.branch(
      root,
      0,
      () => scale(math, -1, root),
      () => root,
    );
  });
}

export function cubicEnergy<N>(
  math: Arithmetic<N>,
  { delta1, delta2 }: CubicForm,
  V: N,
  n: readonly N[],
  D: N,
  B: N,
): N {
  const packing = math.div(B, V);
  const repulsion = scale(math, -1, math.mul(total(math, n), math.log(linear(math, 1, -1, packing))));
  if (delta1 === delta2) return math.sub(repulsion, math.div(D, math.add(V, scale(math, delta1, B))));
  const spread = math.log(math.div(linear(math, 1, delta1, packing), linear(math, 1, delta2, packing)));
  return math.sub(repulsion, math.div(math.mul(D, spread), scale(math, delta1 - delta2, B)));
}

export class Cubic implements PhaseModel {
  readonly mixesIdeally = false;
  readonly canSplit = true;
  readonly definition: HelmholtzDefinition;
  private readonly cache: TemperatureCache<PureAttraction>;
  private readonly D: Attraction;
  private readonly F: HelmholtzDerivatives;
  /** √(ai/RT) is this times √(α/Tr). */
  private readonly criticalRoot: Float64Array;
  private readonly at = new Taylor();
  private readonly form: CubicForm;
  private readonly Tc: Float64Array;
  private readonly b: Float64Array;
  private readonly alphas: readonly Alpha[];

  constructor(
    fluids: CubicFluids,
    private readonly mixing: MixingRule,
  ) {
    const { form, b } = fluids;
    ({ form: this.form, Tc: this.Tc, b: this.b, alphas: this.alphas } = fluids);
    const size = b.length;
    const { omegaA, omegaB } = form;
    this.criticalRoot = b.map((covolume) => Math.sqrt((covolume * omegaA) / omegaB));
    this.cache = new TemperatureCache(
      () => ({ root: vector(size), dRoot: vector(size), d2Root: vector(size) }),
      (T, pure) => this.prepare(T, pure),
    );
    this.D = new Attraction(size);
    this.F = new HelmholtzDerivatives(size);
    this.definition = {
      type: "helmholtz",
      energy: (math, T, V, n) =>
        cubicEnergy(
          math,
          form,
          V,
          n,
          mixing.attraction(math, T, n, attractionRoots(math, fluids, T)),
          weighted(math, b, n),
        ),
      covolume: (math, _T, n) => weighted(math, b, n),
    };
  }

  private prepare(T: number, { root, dRoot, d2Root }: PureAttraction): void {
    const { Tc, at, alphas, criticalRoot } = this;
    const overT = 1 / T;
    for (let i = 0; i < Tc.length; i++) {
      const Tr = T / Tc[i];
      alphas[i].evaluate(Tr, at);
      // Soave's form passes through zero far above Tc, and √(ai aj) is positive on both sides.
      const factor = (at.value < 0 ? -criticalRoot[i] : criticalRoot[i]) / Math.sqrt(Tr);
      const first = at.first * Tr;
      root[i] = factor * at.value;
      dRoot[i] = factor * (first - 0.5 * at.value) * overT;
      d2Root[i] = factor * (at.second * Tr * Tr - first + 0.75 * at.value) * overT * overT;
    }
  }

  evaluate(T: number, P: number, x: Float64Array, kind: PhaseKind, wants: number, out: PhaseProperties): void {
    const { b, D, F, Tc } = this;
    const { delta1, delta2 } = this.form;
    const { lnPhi, dLnPhiDn } = out;
    const size = b.length | 0;
    this.mixing.evaluate(T, x, this.cache.at(T), wants, D, dLnPhiDn);
    let B = 0;
    let weightedTc = 0;
    for (let i = 0; i < size; i++) {
      const share = x[i] * b[i];
      B += share;
      weightedTc += share * Tc[i];
    }
    const overB = 1 / B;
    const idealDensity = P / (R * T);
    findRoot(this.form, B * idealDensity, D.value * overB, kind === "vapor", T * B < weightedTc, out);
    const eta = out.packing;

    const V = B / eta;
    const overFree = 1 / (V - B);
    const over1 = 1 / (V + delta1 * B);
    const over2 = 1 / (V + delta2 * B);
    const spread = delta1 - delta2;
    const f = spread === 0 ? over1 : (Math.log1p(spread * B * over2) * overB) / spread;
    const fV = -over1 * over2;
    const fB = -(f + V * fV) * overB;
    const common = Math.log(overFree / idealDensity);
    const FB = overFree - D.value * fB;
    const Dn = D.n;
    for (let i = 0; i < size; i++) lnPhi[i] = common + FB * b[i] - f * Dn[i];
    if (wants === 0) return;

    const fVV = -fV * (over1 + over2);
    const fBV = -(2 * fV + V * fVV) * overB;
    const stiffness = overFree * overFree;
    const FBV = -stiffness - D.value * fBV;
    const { nV, nT } = F;
    F.VV = stiffness - 1 / (V * V) - D.value * fVV;
    for (let i = 0; i < size; i++) nV[i] = FBV * b[i] - fV * Dn[i] - eta * overFree;
    if (wants & THERMAL) {
      F.T = -f * D.T;
      F.TT = -f * D.TT;
      F.TV = -fV * D.T;
      for (let i = 0; i < size; i++) nT[i] = -fB * D.T * b[i] - f * D.nT[i];
    }
    fillFromHelmholtz(T, P, V, F, wants & THERMAL, out);
    if (!(wants & COMPOSITION)) return;
    // ∂²F/∂ni∂nj and the rest of `fillFromHelmholtz`, in one pass over half of the matrix.
    const { partialVolume } = out;
    const FBB = stiffness + D.value * (2 * fB + V * fBV) * overB;
    for (let i = 0; i < size; i++) {
      const ofB = overFree - fB * Dn[i] + FBB * b[i];
      const own = 1 + overFree * b[i];
      const ofD = fB * b[i];
      const push = 1 / V - nV[i];
      for (let j = 0, ij = i * size, ji = i; j <= i; j++, ij++, ji += size)
        dLnPhiDn[ij] = dLnPhiDn[ji] = own + ofB * b[j] - ofD * Dn[j] - f * dLnPhiDn[ij] - push * partialVolume[j];
    }
  }
}
