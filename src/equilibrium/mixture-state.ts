import { copy, dot, sum, vector } from "../numerics/vector.ts";
import { R, VALUES } from "../thermo/phase-model.ts";
import { type Balance, ComponentBalance, LEAST_REAL, VANISHED } from "./balance.ts";
import type { Chemistry } from "./chemistry.ts";
import type { Phase } from "./phase.ts";
import type { PhaseTypes } from "./phase-types.ts";
import { ReactionBalance } from "./reaction-balance.ts";

/** What is given beside the pressure, or for `T-vaporFraction` beside the temperature. */
export type Mode = "T-P" | "P-H" | "P-S" | "P-vaporFraction" | "T-vaporFraction";

/** The specified quantity for one mole of feed, with its derivatives at fixed amounts. */
export interface Measure {
  value: number;
  dT: number;
  dP: number;
}

/** One mole of feed at T and P, shared among phases: what the engine's algorithms work on. */
export class MixtureState {
  T = 0;
  P = 0;
  phases: Phase[] = [];
  /** Mole fractions, none below `GHOST`. */
  readonly feed: Float64Array;
  readonly balance: Balance;
  readonly reactions: ReactionBalance | undefined;
  iterations = 0;
  /** Called with G/RT at each step that a minimization accepts. */
  observe: ((gibbsEnergy: number) => void) | undefined = undefined;

  constructor(
    readonly types: PhaseTypes,
    chemistry?: Chemistry,
  ) {
    this.feed = vector(types.thermo.size);
    this.reactions = chemistry && new ReactionBalance(this.feed, chemistry);
    this.balance = this.reactions ?? new ComponentBalance(this.feed);
  }

  /** One phase and no reactions: its composition is the feed's, and nothing is left to solve. */
  isLone(): boolean {
    return this.phases.length === 1 && !this.reactions;
  }

  /** Scales each `x` to sum to 1, and its phase's amount the other way. */
  normalize(): void {
    for (const phase of this.phases) {
      const { x } = phase;
      const total = sum(x);
      phase.lnSum = Math.log(total);
      if (phase.amount > VANISHED) phase.amount *= total;
      if (total > 0) for (let i = 0; i < x.length; i++) x[i] /= total;
      else phase.setComposition(phase.type.members);
    }
  }

  /** With `follow`, a phase whose volume root has changed its kind keeps to the new one. */
  evaluate(wants: number, follow: boolean): void {
    for (const phase of this.phases) {
      phase.evaluate(this.T, this.P, wants);
      if (follow && this.types.continuous && phase.root !== "solid") phase.root = phase.properties.kind;
    }
  }

  /** Takes each phase's lnφ afresh, after T, P or the set of phases has jumped. */
  refreeze(): void {
    this.evaluate(VALUES, false);
    for (const phase of this.phases) copy(phase.properties.lnPhi, phase.frozen);
  }

  /** Makes the tangent plane that of the lone phase, whose lnφ is up to date. */
  closeLone(): void {
    const [phase] = this.phases;
    copy(phase.properties.lnPhi, phase.frozen);
    phase.amount = 1;
    this.balance.freeze(this.phases, this.T, this.P);
    this.balance.spread(this.phases);
    phase.lnSum = 0;
  }

  gibbsEnergy(): number {
    let energy = this.balance.gibbsEnergy();
    for (const phase of this.phases) if (phase.amount > VANISHED) energy += phase.amount * phase.distanceFromPlane();
    return energy;
  }

  /** Drops vanished phases and joins twins. Returns whether anything changed. */
  prune(): boolean {
    const { phases } = this;
    const before = phases.length;
    // With reactions, a phase that holds only ghosts fixes the potentials that the real phases leave open.
    const least = this.reactions ? VANISHED : LEAST_REAL;
    for (let k = phases.length - 1; k >= 0; k--) {
      let gone = phases[k].amount <= least;
      for (let l = 0; l < k && !gone; l++) {
        gone = phases[k].root !== "solid" && phases[k].resembles(phases[l], 1e-6);
        if (gone) phases[l].amount += phases[k].amount;
      }
      if (gone) phases.splice(k, 1);
    }
    return phases.length < before;
  }

  /** Of the phases that an equation of state would call vapor alone, only the least dense is one. */
  nameKinds(): void {
    if (!this.types.continuous) return;
    let vapor: Phase | undefined;
    for (const phase of this.phases) {
      if (phase.root === "solid") continue;
      phase.kind = "liquid";
      const { kind, packing } = phase.properties;
      if (kind === "vapor" && !(vapor && vapor.properties.packing <= packing)) vapor = phase;
    }
    vapor ??= this.denseGas();
    if (vapor) vapor.kind = "vapor";
  }

  /**
   * Near the critical point of a gas condensate, both phases would be liquids alone. The lighter is the vapor if it is
   * above its mole-average critical temperature, and the other is of its own sort, not water.
   */
  private denseGas(): Phase | undefined {
    if (this.phases.length < 2) return undefined;
    const fluids = this.phases.filter(({ root }) => root !== "solid");
    const [light, ...others] = fluids.sort((a, b) => a.properties.packing - b.properties.packing);
    if (others.length === 0) return undefined;
    const { components } = this.types.thermo;
    const pseudocritical = light.x.reduce((total, x, i) => total + x * (components[i].Tc ?? Infinity), 0);
    const isKin = ({ x }: Phase): boolean =>
      x.reduce((shared, share, i) => shared + Math.min(share, light.x[i]), 0) > 0.5;
    return this.T > pseudocritical && others.some(isKin) ? light : undefined;
  }

  /**
   * The quantity that `mode` specifies, whose partial molar values go to each phase's `specified`. A vapor fraction is
   * measured as the vapor less `target` times the whole, which is linear in the amounts.
   */
  measure(mode: Mode, target: number): Measure {
    const measure: Measure = { value: 0, dT: 0, dP: 0 };
    for (const phase of this.phases) {
      const { specified, amount } = phase;
      if (mode === "P-H" || mode === "P-S") {
        const molar = mode === "P-H" ? this.enthalpyOf(phase, specified) : this.entropyOf(phase, specified);
        measure.value += amount * molar.value;
        measure.dT += amount * molar.dT;
        measure.dP += amount * molar.dP;
      } else {
        const share = phase.kind === "vapor" ? 1 - target : -target;
        for (let i = 0; i < specified.length; i++) specified[i] = share;
        measure.value += amount * share;
      }
    }
    return measure;
  }

  /** For one mole of a phase evaluated with `ENTHALPY`. */
  enthalpyOf({ x, properties }: Phase, partial: Float64Array): Measure {
    const ideal = this.types.thermo.idealGas(this.T);
    for (let i = 0; i < x.length; i++) partial[i] = ideal.H[i] + properties.partialH[i];
    return { value: dot(x, partial), dT: dot(x, ideal.cp) + properties.cp, dP: properties.dHdP };
  }

  /** S = (H − G)/T, for one mole of a phase evaluated with `ENTHALPY` and `CONDITIONS`. */
  entropyOf({ x, properties }: Phase, partial: Float64Array): Measure {
    const { T, P } = this;
    const { thermo } = this.types;
    const ideal = thermo.idealGas(T);
    const { partialH, lnPhi } = properties;
    const lnPressure = Math.log(P / thermo.referencePressure);
    for (let i = 0; i < x.length; i++) {
      partial[i] = x[i] > 0 ? ideal.S[i] + partialH[i] / T - R * (Math.log(x[i]) + lnPhi[i] + lnPressure) : 0;
    }
    return {
      value: dot(x, partial),
      dT: (dot(x, ideal.cp) + properties.cp - dot(x, partialH) / T) / T - R * dot(x, properties.dLnPhiDT),
      dP: properties.dHdP / T - R / P - R * dot(x, properties.dLnPhiDP),
    };
  }
}
