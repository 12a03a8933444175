import { decay } from "../numerics/exp.ts";
import { clamp, clear, copy, vector } from "../numerics/vector.ts";
import { COMPOSITION, VALUES } from "../thermo/phase-model.ts";
import { Phase, type PhaseType } from "./phase.ts";
import { estimateLnK, type PhaseTypes } from "./phase-types.ts";
import { Trail } from "./trail.ts";

/** A tangent-plane distance below this proves that a phase is missing; above it lies rounding. */
export const UNSTABLE = -1e-10;

/**
 * `likely` tries the starts that find a vapor beside a liquid or the reverse. `thorough` tries them all, and stops at
 * the first phase that is clearly missing. `deepest` goes on, to find the least distance.
 */
export type Effort = "likely" | "thorough" | "deepest";

/** The tangent plane of some phases in equilibrium. */
export interface TangentPlane {
  readonly T: number;
  readonly P: number;
  /** ln(x φ) */
  readonly lnFugacity: Float64Array;
  /** The phases that touch it, evaluated. */
  readonly phases: readonly Phase[];
}

const MAX_ITERATIONS = 200;
const SUBSTITUTIONS = 3;
/** A component this scarce everywhere, with so low a fugacity, cannot make a phase of its own. */
const SCARCE = 1e-40;

/** Below an activity of 3 %, a liquid rich in a component would need an activity coefficient that none has. */
const LEAST_LN_ACTIVITY = -3.5;
/** A substitution that leaves no more than this share of the way to a phase is far from any critical point. */
const STRONG_PULL = 0.3;

/** A minimum shallower than this may be a mere dimple beside the phase that is really missing, so the search goes on. */
const CLEAR_FIND = 1e-4;

const testers = new WeakMap<PhaseTypes, StabilityTest>();

/** Michelsen's (1982) test. Returns the phase whose forming lowers the Gibbs energy, if there is one. */
export function findMissingPhase(types: PhaseTypes, plane: TangentPlane, effort: Effort): Phase | undefined {
  let tester = testers.get(types);
  if (!tester) testers.set(types, (tester = new StabilityTest(types)));
  return tester.run(plane, effort);
}

class StabilityTest {
  private readonly trials = new Map<PhaseType, Phase>();
  private readonly start: Float64Array;
  private readonly estimatedLnK: Float64Array;
  private readonly K: Float64Array;
  private readonly gradient: Float64Array;
  private readonly trail: Trail;
  private plane!: TangentPlane;
  private effort: Effort = "thorough";
  private best: Phase | undefined = undefined;

  constructor(private readonly types: PhaseTypes) {
    const { size } = types.thermo;
    this.start = vector(size);
    this.estimatedLnK = vector(size);
    this.K = vector(size);
    this.gradient = vector(size);
    this.trail = new Trail(size);
    for (const type of types.all) this.trials.set(type, new Phase(type));
  }

  run(plane: TangentPlane, effort: Effort): Phase | undefined {
    this.plane = plane;
    this.effort = effort;
    this.best = undefined;
    this.trail.clear();
    const { vapor, liquid, solids, continuous } = this.types;
    for (const solid of solids) if (!this.exists(solid)) this.descendFrom(solid, solid.members);
    const hasEstimates = continuous && this.fromEstimatedK(vapor!, liquid!);
    if (vapor && (continuous || !this.exists(vapor)) && !this.isFinished()) this.fromIdealGas(vapor);
    if (!liquid || this.isFinished()) return this.best;
    if (!continuous && !this.exists(liquid)) this.descendFrom(liquid, plane.phases[0].x);
    if (!liquid.model.canSplit) return this.best;
    if (effort !== "likely" || !hasEstimates) this.fromCorners(liquid, hasEstimates);
    if (effort !== "likely") this.fromBetween(liquid);
    return this.best;
  }

  private exists(type: PhaseType): boolean {
    for (const phase of this.plane.phases) if (phase.type === type) return true;
    return false;
  }

  private isPresent(component: number): boolean {
    for (const phase of this.plane.phases) if (phase.x[component] > SCARCE) return true;
    return false;
  }

  private isFinished(): boolean {
    return this.best !== undefined && this.best.lnSum > CLEAR_FIND && this.effort !== "deepest";
  }

  private fromIdealGas(vapor: PhaseType): void {
    const trial = this.trials.get(vapor)!;
    trial.root = "vapor";
    clear(trial.frozen);
    this.descend(trial);
  }

  /** Each phase made heavier and lighter by Wilson's K, and then by its cube root (Li and Firoozabadi 2012). */
  private fromEstimatedK(vapor: PhaseType, liquid: PhaseType): boolean {
    const { start, estimatedLnK, K, plane } = this;
    if (!estimateLnK(this.types.thermo, plane.T, plane.P, estimatedLnK)) return false;
    const isSplit =
      plane.phases.some(({ root }) => root === "vapor") && plane.phases.some(({ root }) => root === "liquid");
    for (let round = 0; round < (this.effort === "likely" ? 1 : 2) && !this.isFinished(); round++) {
      for (let i = 0; i < K.length; i++) {
        const lnK = clamp(estimatedLnK[i], -200, 200) / (round === 0 ? 1 : 3);
        K[i] = lnK > 0 ? 1 / decay(lnK) : decay(-lnK);
      }
      for (const { x, root } of plane.phases) {
        for (let way = 0; way < 2 && root !== "solid" && !this.isFinished(); way++) {
          const isLighter = (way === 0) === (root === "liquid");
          // A whole step from the vapor toward a liquid, or back, only finds the other again.
          if (round === 0 && way === 0 && isSplit) continue;
          for (let i = 0; i < x.length; i++) start[i] = isLighter ? x[i] * K[i] : x[i] / K[i];
          this.descendFrom(isLighter && round === 0 ? vapor : liquid, start);
        }
      }
    }
    return true;
  }

  /** Each component as a pure liquid, if its activity is high enough for a phase to be rich in it. */
  private fromCorners(liquid: PhaseType, hasEstimates: boolean): void {
    const { start, estimatedLnK, plane } = this;
    const least = this.effort === "deepest" ? -Infinity : LEAST_LN_ACTIVITY;
    for (let i = 0; i < start.length && !this.isFinished(); i++) {
      if (!liquid.members[i] || !this.isPresent(i)) continue;
      // From half the critical temperature up to it, Wilson's K gives the vapor pressure to a small factor.
      const reducedT = hasEstimates ? plane.T / this.types.thermo.components[i].Tc! : 0;
      if (reducedT > 0.5 && reducedT < 1 && plane.lnFugacity[i] - estimatedLnK[i] < least - 1) continue;
      for (let j = 0; j < start.length; j++) start[j] = i === j ? 1 : 0;
      const trial = this.place(liquid, start);
      if (plane.lnFugacity[i] - trial.frozen[i] > least) this.descend(trial);
    }
  }

  /** Minima that no corner leads to: between the phases that exist, and in the middle. */
  private fromBetween(liquid: PhaseType): void {
    const { start } = this;
    const { phases } = this.plane;
    for (let k = 0; k < phases.length; k++) {
      for (let l = 0; l <= k && !this.isFinished(); l++) {
        if (phases[k].root === "solid" || phases[l].root === "solid" || (l === k && phases[k].root === "liquid"))
          continue;
        for (let i = 0; i < start.length; i++) start[i] = phases[k].x[i] + phases[l].x[i];
        this.descendFrom(liquid, start);
      }
    }
    for (let i = 0; i < start.length; i++) start[i] = this.isPresent(i) ? 1 : 0;
    if (!this.isFinished()) this.descendFrom(liquid, start);
  }

  private descendFrom(type: PhaseType, amounts: ArrayLike<number>): void {
    this.descend(this.place(type, amounts));
  }

  private place(type: PhaseType, amounts: ArrayLike<number>): Phase {
    const trial = this.trials.get(type)!;
    trial.root = type.kind;
    if (!(trial.setComposition(amounts) > 0)) trial.setComposition(type.members);
    trial.evaluate(this.plane.T, this.plane.P, VALUES);
    copy(trial.properties.lnPhi, trial.frozen);
    return trial;
  }

  /** Follows the distance downhill from `trial.frozen`: by substitution while that is quick, then by Newton's method. */
  private descend(trial: Phase): void {
    const { T, P, phases } = this.plane;
    const { gradient, trail } = this;
    const { frozen, properties } = trial;
    const hasBasins = trial.type.model.canSplit;
    let least = Infinity;
    let retreats = 0;
    let lastMismatch = Infinity;
    let newton = false;
    trail.begin();
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      this.placeOnPlane(trial);
      if (hasBasins && least > UNSTABLE && retreats === 0 && trail.passes(trial, phases)) return;
      trial.evaluate(T, P, newton ? COMPOSITION : VALUES);
      const distance = trial.distanceFromPlane();
      if (distance > least + 1e-13 && retreats++ < 6) {
        trial.retreat();
        continue;
      }
      if (!Number.isFinite(distance)) return;
      // A step that rises however short it is has lost its volume root: this branch ends here.
      if (distance > least + 1e-13) {
        copy(trial.accepted, frozen);
        this.placeOnPlane(trial);
        trial.evaluate(T, P, VALUES);
        break;
      }
      retreats = 0;
      least = distance;
      trial.accept();
      if (hasBasins) trail.add(trial);
      if (this.types.continuous && trial.type.kind !== "solid") trial.root = properties.kind;
      const mismatch = trial.mismatch();
      if (distance > UNSTABLE) {
        if (this.joinsExisting(trial, distance, iteration)) return;
        const isQuick = newton || (iteration > 0 && mismatch < 0.2 * lastMismatch);
        if (mismatch < 1e-7 || (isQuick && mismatch * mismatch < 1e-3 * distance)) return;
      } else if (mismatch < (this.effort === "deepest" ? 1e-10 : Math.min(0.05, -distance))) {
        break;
      }
      if (newton) {
        for (let i = 0; i < frozen.length; i++) gradient[i] = frozen[i] - properties.lnPhi[i];
        trial.factor();
        trial.respond(gradient, trial.dx);
        trial.predict(1, 0, 0);
      } else {
        copy(properties.lnPhi, frozen);
        newton = iteration + 1 >= SUBSTITUTIONS && mismatch > 0.3 * lastMismatch;
      }
      lastMismatch = mismatch;
    }
    this.record(trial, trial.distanceFromPlane());
  }

  /** x ∝ exp(lnFugacity − frozen) */
  private placeOnPlane(trial: Phase): void {
    const { x, frozen } = trial;
    const { members } = trial.type;
    const { lnFugacity } = this.plane;
    let largest = -Infinity;
    for (let i = 0; i < x.length; i++) {
      const exponent = (x[i] = members[i] ? lnFugacity[i] - frozen[i] : -Infinity);
      if (exponent > largest) largest = exponent;
    }
    let total = 0;
    for (let i = 0; i < x.length; i++) total += x[i] = decay(largest - x[i]);
    const scale = 1 / total;
    for (let i = 0; i < x.length; i++) x[i] *= scale;
    trial.lnSum = largest + Math.log(total);
  }

  /** Whether the trial is bound for a phase that exists. */
  private joinsExisting(trial: Phase, distance: number, iteration: number): boolean {
    const { x, frozen } = trial;
    const { lnPhi } = trial.properties;
    const { phases } = this.plane;
    for (let k = 0; k < phases.length; k++) {
      const phase = phases[k];
      if (!trial.resembles(phase, 0.4)) continue;
      if (phase.root === trial.root && pullToward(trial, phase) < STRONG_PULL) return true;
      if (distance > 1e-2) continue;
      if (trial.resembles(phase, 1e-4)) return true;
      // In the quadratic bowl round a minimum, the distance is half its slope times the way there (Michelsen 1982).
      let rise = 0;
      for (let i = 0; i < x.length; i++) rise += (x[i] - phase.x[i]) * (lnPhi[i] - frozen[i]);
      if (iteration > 0 && Math.abs(2 * distance - rise) < 0.1 * rise) return true;
    }
    return false;
  }

  private record(trial: Phase, distance: number): void {
    if (!(distance < UNSTABLE && distance < -(this.best?.lnSum ?? 0))) return;
    const isFluid = trial.type.kind !== "solid";
    const { kind, packing, lnPhi } = trial.properties;
    // Where the kinds hold different components, a root of the other kind is not this phase.
    if (isFluid && !this.types.continuous && packing > 0 && kind !== trial.type.kind) return;
    const best = (this.best = trial.copy());
    copy(lnPhi, best.frozen);
    best.kind = this.types.continuous && isFluid ? kind : trial.type.kind;
    best.lnSum = -distance;
  }
}

/** The way from the trial's next composition to a phase, over the way from its present one, in the logarithms of x. */
function pullToward({ x, frozen, properties }: Phase, phase: Phase): number {
  const target = phase.properties.lnPhi;
  let weight = 0;
  let before = 0;
  let after = 0;
  let beforeSquares = 0;
  let afterSquares = 0;
  for (let i = 0; i < x.length; i++) {
    const share = x[i] + phase.x[i];
    const was = frozen[i] - target[i];
    const is = properties.lnPhi[i] - target[i];
    weight += share;
    before += share * was;
    after += share * is;
    beforeSquares += share * was * was;
    afterSquares += share * is * is;
  }
  return Math.sqrt(Math.abs((afterSquares - (after * after) / weight) / (beforeSquares - (before * before) / weight)));
}
