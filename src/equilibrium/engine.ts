import { unlessSame } from "../numerics/lists.ts";
import { copy, dot, sum, vector, workSpace } from "../numerics/vector.ts";
import { ProblemError } from "../schema/problem-error.ts";
import { CONDITIONS, ENTHALPY, type PhaseKind, VOLUME } from "../thermo/phase-model.ts";
import type { Thermo } from "../thermo/thermo.ts";
import { EquilibriumFailure, GHOST, LEAST_REAL } from "./balance.ts";
import type { Chemistry } from "./chemistry.ts";
import { derivativesFor, INCIPIENT, isVaporFraction, meetFromHere } from "./correct.ts";
import { type Forcing, LinearSystem } from "./linear-system.ts";
import { minimizeGibbsEnergy, startPhases } from "./minimize.ts";
import { type Measure, MixtureState, type Mode } from "./mixture-state.ts";
import type { Phase } from "./phase.ts";
import { type PhaseTypes, phaseTypes } from "./phase-types.ts";
import { Search } from "./search.ts";

export interface Conditions {
  mode: Mode;
  /** Where T or P is not given, it is a first guess, used when there is no earlier answer. */
  T: number;
  P: number;
  /** The whole mixture's H or S, or its vapor fraction. */
  target: number;
}

/** Stands in for the engine's own algorithms: fills the state's phases, for one mole of feed, from no earlier answer. */
export type Solver = (state: MixtureState, mode: Mode, target: number) => void;

export type Extensive = "enthalpy" | "entropy" | "volume";
const WANTS: Record<Extensive, number> = { enthalpy: ENTHALPY, entropy: ENTHALPY | CONDITIONS, volume: VOLUME };

/** A phase's molar H, S or V, with its partial molar values. */
interface Molar extends Measure {
  phase: Phase;
  property: Extensive;
  partial: Float64Array;
  /** The solve that it belongs to. */
  solve: number;
}

const feedChanges = workSpace();

/**
 * The equilibrium engine: the only code that decides which phases exist. An instance keeps its last answer, starts the
 * next solve from it, and can give that answer's derivatives.
 */
export class Equilibrium {
  readonly types: PhaseTypes;
  readonly state: MixtureState;
  /** The phases present: the vapor first, then liquids, then solids. The first bubble or drop has no amount. */
  phases: Phase[] = [];
  /** Moles of feed. */
  total = 0;
  private readonly system: LinearSystem;
  /** The real feed over the one solved for, which differs for ghosts. */
  private readonly reality: Float64Array;
  private readonly feedChange: Float64Array;
  private readonly forcing: Forcing = { dT: 0, dP: 0, dTarget: 0, dApproach: 0, correct: false };
  private molar: Molar[] = [];
  private mode: Mode = "T-P";
  private target = 0;
  private solves = 0;
  private linearized = false;
  /** All that callers have asked of earlier answers, and so will ask of this one: one evaluation then serves. */
  private wanted = 0;

  constructor(
    readonly thermo: Thermo,
    kinds?: readonly PhaseKind[],
    chemistry?: Chemistry,
    private readonly solver?: Solver,
  ) {
    this.types = phaseTypes(thermo, kinds);
    this.state = new MixtureState(this.types, chemistry);
    this.system = new LinearSystem(this.state);
    this.reality = vector(thermo.size);
    this.feedChange = feedChanges(thermo.size);
  }

  get T(): number {
    return this.state.T;
  }

  get P(): number {
    return this.state.P;
  }

  /** Forgets the last answer. */
  reset(): void {
    this.state.phases = [];
    this.phases = [];
  }

  /** As `reset`, for a caller that has kept nothing of the last answer. */
  release(): void {
    for (const phase of this.state.phases) phase.release();
    this.state.iterations = 0;
    this.reset();
  }

  /** Starts the next solve from another engine's answer for a similar feed. */
  startFrom(other: Equilibrium): void {
    if (this.state.reactions || other.types !== this.types) return;
    this.state.T = other.T;
    this.state.P = other.P;
    this.state.phases = other.state.phases.map((phase) => phase.copy());
  }

  /**
   * `amounts` must not all be zero. Unless `thorough`, a split into two fluid phases is not tested for a third: a
   * flowsheet's iterations leave that to the end.
   */
  solve(amounts: Float64Array, { mode, T, P, target }: Conditions, thorough = true): void {
    const { state } = this;
    this.load(amounts);
    this.mode = mode;
    this.target = isVaporFraction(mode) ? target : target / this.total;
    this.solves++;
    this.linearized = false;
    const warm = state.phases.length > 0;
    const moved = (mode !== "T-vaporFraction" && P !== state.P) || (mode[0] === "T" && T !== state.T);
    if (!warm || mode[0] === "T") state.T = T;
    if (!warm || mode !== "T-vaporFraction") state.P = P;
    try {
      if (warm && moved) state.refreeze();
      if (!(warm && this.solveWarm(thorough))) {
        if (warm && mode[0] !== "T" && !(state.T > T / 3 && state.T < 3 * T)) state.T = T;
        this.solveCold(thorough);
      }
    } catch (error) {
      this.reset();
      throw error;
    }
    const real = state.phases.filter((phase) => phase.amount > LEAST_REAL);
    if (real.length > 1) real.sort((a, b) => ORDER[a.kind] - ORDER[b.kind]);
    this.phases = unlessSame(this.phases, real);
  }

  private load(amounts: Float64Array): void {
    const { feed, reactions } = this.state;
    const total = (this.total = sum(amounts, feed.length));
    if (!(total > 0 && total < Infinity)) throw new EquilibriumFailure("the amounts are not finite and positive");
    for (let i = 0; i < feed.length; i++) {
      const share = amounts[i] / total;
      feed[i] = Math.max(share, GHOST);
      this.reality[i] = reactions || share >= GHOST ? 1 : share / GHOST;
      if (share > LEAST_REAL && !reactions && !this.types.all.some((type) => type.members[i])) this.refuse(i);
    }
  }

  private refuse(component: number): never {
    const { name } = this.thermo.components[component];
    throw new ProblemError({
      place: ["components", name],
      message: `${name} cannot enter any phase that is allowed where it flows (${this.types.kinds.join(", ") || "none"}).`,
      fix: "Widen its `phases`, or those of the unit or the mixture. A unit's own steam tables take water alone.",
    });
  }

  private solveWarm(thorough: boolean): boolean {
    const { state, system, mode, target } = this;
    const homeless = (share: number, i: number): boolean =>
      share > LEAST_REAL && !state.phases.some((phase) => phase.type.members[i]);
    if (!this.types.continuous && !state.reactions && state.feed.some(homeless)) return false;
    if (mode !== "T-P") return meetFromHere(state, system, { mode, target }, thorough);
    try {
      minimizeGibbsEnergy(state, system, thorough, true);
      return true;
    } catch (error) {
      if (error instanceof EquilibriumFailure) return false;
      throw error;
    }
  }

  private solveCold(thorough: boolean): void {
    const { state, system, mode, target } = this;
    if (this.solver) return this.solver(state, mode, target);
    if (mode !== "T-P") return new Search(state, system, { mode, target }, thorough).run();
    startPhases(state);
    minimizeGibbsEnergy(state, system, thorough, false);
  }

  /** Moles of a phase. */
  amount(phase: Phase): number {
    return phase.amount < 1e6 * INCIPIENT && isVaporFraction(this.mode) ? 0 : phase.amount * this.total;
  }

  /** A mole fraction, exactly zero for a component that is absent or cannot form. */
  fraction(phase: Phase, component: number): number {
    const x = phase.x[component];
    if (!this.state.reactions) return x * this.reality[component];
    return x * (this.amount(phase) > 0 ? phase.amount : 1) > LEAST_REAL ? x : 0;
  }

  /** Adds a phase's moles of each component to `out`. */
  addAmounts(phase: Phase, out: Float64Array): void {
    const amount = this.amount(phase);
    for (let i = 0; i < phase.x.length; i++) out[i] += amount * this.fraction(phase, i);
  }

  /** H, S or V of one phase, or of all. */
  extent(property: Extensive, phase?: Phase): number {
    if (phase) return this.amount(phase) * this.molarValues(property, phase).value;
    let total = 0;
    for (const each of this.phases) total += this.extent(property, each);
    return total;
  }

  /** This solve's record of a property, or else one that is free to take it. */
  private molarRecord(property: Extensive, phase: Phase): Molar {
    let free: Molar | undefined;
    for (let k = 0; k < this.molar.length; k++) {
      const molar = this.molar[k];
      if (molar.solve !== this.solves) free ??= molar;
      else if (molar.phase === phase && molar.property === property) return molar;
    }
    if (!free) {
      free = { value: 0, dT: 0, dP: 0, phase, property, partial: vector(phase.x.length), solve: -1 };
      this.molar = this.molar.concat(free);
    }
    free.phase = phase;
    free.property = property;
    return free;
  }

  private molarValues(property: Extensive, phase: Phase): Molar {
    const molar = this.molarRecord(property, phase);
    if (molar.solve === this.solves) return molar;
    this.ensure(phase, WANTS[property]);
    const { state } = this;
    const { volume, partialVolume, dVdT, dVdP } = phase.properties;
    if (property === "volume") copy(partialVolume, molar.partial);
    const measure =
      property === "volume"
        ? { value: volume, dT: dVdT, dP: dVdP }
        : property === "enthalpy"
          ? state.enthalpyOf(phase, molar.partial)
          : state.entropyOf(phase, molar.partial);
    molar.value = measure.value;
    molar.dT = measure.dT;
    molar.dP = measure.dP;
    molar.solve = this.solves;
    return molar;
  }

  private ensure(phase: Phase, wants: number): void {
    this.wanted |= wants;
    if ((phase.evaluated & wants) !== wants) phase.evaluate(this.T, this.P, phase.evaluated | this.wanted);
  }

  /**
   * Differentiates the last answer along a change of the amounts and of the given conditions. `dT`, `dP`,
   * `addAmountChanges` and `extentChange` then give the response.
   */
  differentiate(amounts: Float64Array, dT: number, dP: number, dTarget: number, dApproach = 0): void {
    const { state, system, mode, forcing, feedChange, total } = this;
    if (!this.linearized) {
      for (const phase of state.phases) this.ensure(phase, derivativesFor(state, mode));
      const measure = mode === "T-P" ? undefined : state.measure(mode, this.target);
      if (!system.factor(mode, measure)) throw new EquilibriumFailure("the equilibrium has no derivative here");
      this.linearized = true;
    }
    for (let i = 0; i < feedChange.length; i++) feedChange[i] = amounts[i] / total;
    forcing.feed = feedChange;
    forcing.dT = dT;
    forcing.dP = dP;
    forcing.dApproach = dApproach;
    forcing.dTarget = dTarget / total;
    if (isVaporFraction(mode)) {
      forcing.dTarget = 0;
      for (const phase of state.phases) forcing.dTarget += dTarget * phase.amount;
    }
    // A component that no phase present can hold would make a phase of its own; it is counted with the first.
    const strays = !state.reactions && !this.types.continuous && !state.isLone();
    for (let i = 0; strays && i < feedChange.length; i++)
      if (state.phases[0].x[i] === 0 && this.isStray(i)) feedChange[i] = 0;
    system.solve(forcing);
    for (let i = 0; strays && i < feedChange.length; i++) {
      if (feedChange[i] === 0 && amounts[i] !== 0) this.phases[0].dx[i] += amounts[i] / total / this.phases[0].amount;
    }
  }

  private isStray(component: number): boolean {
    return this.state.phases.every((phase) => !phase.type.members[component]);
  }

  get dT(): number {
    return this.system.dT;
  }

  get dP(): number {
    return this.system.dP;
  }

  addAmountChanges({ x, dx, amount, dAmount }: Phase, out: Float64Array): void {
    for (let i = 0; i < x.length; i++) out[i] += this.total * (amount * dx[i] + dAmount * x[i]);
  }

  extentChange(property: Extensive, phase?: Phase): number {
    if (!phase) {
      let total = 0;
      for (const each of this.state.phases) total += this.extentChange(property, each);
      return total;
    }
    const { value, partial, dT, dP } = this.molarValues(property, phase);
    const molarChange = dot(partial, phase.dx) + dT * this.dT + dP * this.dP;
    return this.total * (phase.amount * molarChange + phase.dAmount * value);
  }
}

const ORDER: Record<PhaseKind, number> = { vapor: 0, liquid: 1, solid: 2 };
