import { factorCholesky, factorLu, invertCholesky, multiply, solveCholesky, solveLu } from "../numerics/dense.ts";
import { clear, copy, vector } from "../numerics/vector.ts";
import { type PhaseKind, type PhaseModel, PhaseProperties } from "../thermo/phase-model.ts";

/** A sort of phase that may form: its model, and the components that it can hold. */
export interface PhaseType {
  readonly kind: PhaseKind;
  readonly model: PhaseModel;
  readonly members: Uint8Array;
}

/** How much of the model's curvature to keep, in turn, until a phase inside its spinodal is convex. */
const CURVATURE_SHARES = [1, 0.9999, 0.999, 0.995, 0.98, 0.9, 0.7, 0.4, 0];

const MAX_SPARES = 8;
const released = new WeakMap<PhaseType, Phase[]>();

/** One phase of a mixture, or a trial phase, with the work space that Newton's method needs for it. */
export class Phase {
  /** The root that an equation of state is asked for. */
  root: PhaseKind;
  /** The name that the result gives it. */
  kind: PhaseKind;
  /** Moles for each mole of feed. */
  amount = 0;
  /** ln Σx before `x` was normalized: zero at equilibrium. */
  lnSum = 0;
  readonly x: Float64Array;
  readonly properties: PhaseProperties;
  /** The lnφ from which `x` was computed. The iterations move this, so balances hold at every step. */
  readonly frozen: Float64Array;
  /** `frozen` at the last accepted step. */
  readonly accepted: Float64Array;
  acceptedAmount = 0;
  /** exp(−frozen), relative to the other phases. */
  readonly weight: Float64Array;
  /** The partial molar values of the specified quantity. */
  readonly specified: Float64Array;
  /** The changes of `x` and `amount` from the last linear solve. */
  readonly dx: Float64Array;
  dAmount = 0;
  /** The flags that `properties` holds for the present `x`. */
  evaluated = -1;
  /** At the last `factor`. */
  isConvex = true;
  /** How much of ∂lnφ/∂n the last step allowed for. */
  curvatureShare = 1;

  private readonly rootX: Float64Array;
  private readonly response: Float64Array;
  private inverted = false;

  constructor(readonly type: PhaseType) {
    const size = type.members.length;
    const { mixesIdeally } = type.model;
    this.root = this.kind = type.kind;
    this.x = vector(size);
    this.properties = new PhaseProperties(size, mixesIdeally);
    this.frozen = vector(size);
    this.accepted = vector(size);
    this.weight = vector(size);
    this.specified = vector(size);
    this.dx = vector(size);
    this.rootX = mixesIdeally ? this.x : vector(size);
    this.response = mixesIdeally ? this.x : vector(size * size);
  }

  /** As `new Phase`, but from one that was released if there is any: its buffers cost as much as a few iterations. */
  static take(type: PhaseType): Phase {
    const phase = released.get(type)?.pop() ?? new Phase(type);
    phase.root = phase.kind = type.kind;
    phase.amount = phase.acceptedAmount = phase.dAmount = phase.lnSum = 0;
    phase.evaluated = -1;
    return phase;
  }

  /** Nothing may use the phase afterward. */
  release(): void {
    let spares = released.get(this.type);
    if (!spares) released.set(this.type, (spares = []));
    if (spares.length < MAX_SPARES) spares.push(this);
  }

  copy(): Phase {
    const twin = Phase.take(this.type);
    twin.root = this.root;
    twin.kind = this.kind;
    twin.amount = this.amount;
    twin.properties.packing = this.properties.packing;
    copy(this.x, twin.x);
    copy(this.frozen, twin.frozen);
    return twin;
  }

  evaluate(T: number, P: number, wants: number): void {
    this.type.model.evaluate(T, P, this.x, this.root, wants, this.properties);
    this.evaluated = wants;
  }

  /** Sets `x` in proportion to the amounts that this phase can hold. Returns their sum. */
  setComposition(amounts: ArrayLike<number>): number {
    const { x } = this;
    const { members } = this.type;
    let total = 0;
    for (let i = 0; i < x.length; i++) total += x[i] = members[i] ? amounts[i] : 0;
    if (total !== 1) for (let i = 0; i < x.length; i++) x[i] /= total;
    return total;
  }

  /** The largest gap between the model's lnφ and the frozen one. */
  mismatch(): number {
    const { frozen, x } = this;
    const { lnPhi } = this.properties;
    let largest = 0;
    for (let i = 0; i < x.length; i++) {
      const gap = Math.abs(lnPhi[i] - frozen[i]);
      if (!(gap <= largest) && x[i] > 0) largest = gap;
    }
    return largest;
  }

  /** Σ x (μ − μ of the tangent plane)/RT. */
  distanceFromPlane(): number {
    const { frozen, x } = this;
    const { lnPhi } = this.properties;
    let distance = -this.lnSum;
    for (let i = 0; i < x.length; i++) distance += x[i] * (lnPhi[i] - frozen[i]);
    return distance;
  }

  /**
   * Prepares W = (diag(1/x) + ∂lnφ/∂n)⁻¹, the response of x to the potentials (Greiner 1991), in a form that exists
   * at x = 0. Unless `exact`, a phase that is not convex gets an approximation that leads downhill.
   */
  factor(exact = false): void {
    if (this.type.model.mixesIdeally) return;
    const { rootX, response, x } = this;
    const size = x.length;
    const { dLnPhiDn } = this.properties;
    this.inverted = false;
    for (let i = 0; i < size; i++) rootX[i] = Math.sqrt(x[i]);
    for (const share of CURVATURE_SHARES) {
      for (let i = 0; i < size; i++) {
        const scale = share * rootX[i];
        for (let j = 0; j <= i; j++) response[i * size + j] = scale * rootX[j] * dLnPhiDn[i * size + j];
        response[i * size + i] += 1;
      }
      this.curvatureShare = share;
      const isDefinite = factorCholesky(response, size);
      if (share === 1) this.isConvex = isDefinite;
      if (isDefinite || (exact && this.invertIndefinite())) return;
    }
  }

  /** Other phases can hold one inside its spinodal, and only the true W then converges quickly. */
  private invertIndefinite(): boolean {
    const { rootX, response } = this;
    const size = rootX.length;
    const lu = this.properties.dLnPhiDn.map((value, at) => rootX[Math.floor(at / size)] * value * rootX[at % size]);
    const swaps = vector(size);
    for (let i = 0; i < size; i++) lu[i * size + i] += 1;
    if (!factorLu(lu, size, swaps)) return false;
    clear(response);
    for (let i = 0; i < size; i++) {
      response[i * size + i] = rootX[i];
      solveLu(lu, size, swaps, response, i * size);
      for (let j = 0; j < size; j++) response[i * size + j] *= rootX[j];
    }
    return (this.inverted = true);
  }

  /** W itself, row by row, after `factor`; only for a phase that does not mix ideally. */
  responseMatrix(): Float64Array {
    const { rootX, response } = this;
    if (this.inverted) return response;
    const size = rootX.length;
    invertCholesky(response, size);
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) response[i * size + j] *= rootX[i] * rootX[j];
    this.inverted = true;
    return response;
  }

  /** out = W potentials */
  respond(potentials: Float64Array, out: Float64Array): void {
    const { rootX, x } = this;
    const size = x.length;
    if (this.type.model.mixesIdeally) {
      for (let i = 0; i < size; i++) out[i] = x[i] * potentials[i];
    } else if (this.inverted) {
      multiply(this.response, size, size, potentials, out);
    } else {
      for (let i = 0; i < size; i++) out[i] = rootX[i] * potentials[i];
      solveCholesky(this.response, size, out);
      for (let i = 0; i < size; i++) out[i] *= rootX[i];
    }
  }

  /** Moves `frozen` to the lnφ predicted at x + step dx, with T and P changed as given. */
  predict(step: number, dT: number, dP: number): void {
    const { frozen, dx } = this;
    const { lnPhi, dLnPhiDn, dLnPhiDT, dLnPhiDP } = this.properties;
    const size = frozen.length;
    const share = this.type.model.mixesIdeally ? 0 : step * this.curvatureShare;
    if (share !== 0) multiply(dLnPhiDn, size, size, dx, frozen);
    for (let i = 0; i < size; i++) frozen[i] = share === 0 ? lnPhi[i] : lnPhi[i] + share * frozen[i];
    if (dT !== 0) for (let i = 0; i < size; i++) frozen[i] += dLnPhiDT[i] * dT;
    if (dP !== 0) for (let i = 0; i < size; i++) frozen[i] += dLnPhiDP[i] * dP;
  }

  accept(): void {
    copy(this.frozen, this.accepted);
    this.acceptedAmount = this.amount;
  }

  /** Goes most of the way back to the last accepted step. */
  retreat(): void {
    const { frozen, accepted } = this;
    for (let i = 0; i < frozen.length; i++) frozen[i] = accepted[i] + 0.3 * (frozen[i] - accepted[i]);
    this.amount = this.acceptedAmount;
  }

  /** Whether the two are one phase, to within `tolerance` in the summed mole fractions and in density. */
  resembles(other: Phase, tolerance: number): boolean {
    if (this.type.model !== other.type.model) return false;
    const { packing } = this.properties;
    let gap = Math.abs(packing - other.properties.packing) / (packing + other.properties.packing || 1);
    const { x } = this;
    const { x: y } = other;
    for (let i = 0; i < x.length && gap < tolerance; i++) gap += Math.abs(x[i] - y[i]);
    return gap < tolerance;
  }
}
