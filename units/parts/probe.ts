import { Equilibrium, type Extensive } from "../../src/equilibrium/engine.ts";
import type { Mode } from "../../src/equilibrium/mixture-state.ts";
import { ROOM_T } from "../../src/flowsheet/outlet.ts";
import { enthalpyOf, type Port, pressureOf, totalFlow } from "../../src/flowsheet/stream.ts";
import type { Site } from "../../src/flowsheet/unit.ts";
import { Dual, dual } from "../../src/numerics/dual.ts";
import { copy, vector } from "../../src/numerics/vector.ts";
import type { PhaseKind } from "../../src/thermo/phase-model.ts";

/** A stream's vector with its change. A port is one. */
export interface Content {
  readonly inflow: Float64Array;
  readonly change: Float64Array;
}

export const flowIn = ({ inflow, change }: Content): Dual => new Dual(totalFlow(inflow), totalFlow(change));
export const enthalpyIn = ({ inflow, change }: Content): Dual => new Dual(enthalpyOf(inflow), enthalpyOf(change));
export const pressureIn = ({ inflow, change }: Content): Dual => new Dual(pressureOf(inflow), pressureOf(change));

/** The same inflow with no change: formulas on dual numbers then give values alone, and differentiate no equilibrium. */
export const held = ({ inflow }: Content): Content => ({ inflow, change: vector(inflow.length) });

/** The equilibrium that one of a port's sources left, as a first guess. */
export const upstream = ({ sources }: Port): Equilibrium | undefined =>
  sources.map(({ engine, twin }) => engine ?? twin?.engine).find(Boolean);

/**
 * The equilibrium at one point inside a unit, as a function of dual numbers. It is solved only when the values have
 * changed, so a unit writes each formula once, for its outlets and for their derivatives.
 */
export class Probe {
  readonly engine: Equilibrium;
  private readonly amounts: Float64Array;
  private solved: { mode: Mode; value: number; P: number; thorough: boolean } | undefined = undefined;
  private hasSlope = false;

  constructor(
    private readonly site: Site,
    private readonly care: { readonly thorough: boolean },
    kinds?: readonly PhaseKind[],
  ) {
    this.engine = new Equilibrium(site.thermo, kinds);
    this.amounts = vector(site.thermo.size);
  }

  /** `value` is the temperature, or whatever else `mode` gives beside the pressure. `near` guides a first solve. */
  at(mode: Exclude<Mode, "T-vaporFraction">, content: Content, value: Dual, P: Dual, near?: Equilibrium): this {
    const { engine, amounts, solved } = this;
    const { inflow, change } = content;
    const { thorough } = this.care;
    let isKnown = solved?.mode === mode && solved.value === value.value && solved.P === P.value;
    this.hasSlope = value.slope !== 0 || P.slope !== 0;
    for (let i = 0; i < amounts.length; i++) {
      isKnown &&= amounts[i] === inflow[i];
      this.hasSlope ||= change[i] !== 0;
    }
    const givesT = mode === "T-P";
    if (!isKnown || solved!.thorough !== thorough) {
      const T = givesT ? value.value : solved ? engine.T : near?.T || ROOM_T;
      this.solved = undefined;
      engine.solve(copy(inflow, amounts, amounts.length), { mode, T, P: P.value, target: value.value }, thorough);
      this.solved = { mode, value: value.value, P: P.value, thorough };
    }
    if (this.hasSlope) engine.differentiate(change, givesT ? value.slope : 0, P.slope, givesT ? 0 : value.slope);
    return this;
  }

  /** The state of a stream's vector, or of that once it is throttled to `P`. */
  of(content: Content, near?: Equilibrium, P: Dual = pressureIn(content)): this {
    return this.site.hasEnthalpy
      ? this.at("P-H", content, enthalpyIn(content), P, near)
      : this.at("T-P", content, dual.div(enthalpyIn(content), flowIn(content)), P, near);
  }

  get T(): Dual {
    return new Dual(this.engine.T, this.hasSlope ? this.engine.dT : 0);
  }

  /** Whether the engine holds the derivatives along the last changes, which it does unless they were all zero. */
  get isDifferentiated(): boolean {
    return this.hasSlope;
  }

  extent(property: Extensive): Dual {
    return new Dual(this.engine.extent(property), this.hasSlope ? this.engine.extentChange(property) : 0);
  }

  /** The share of the moles that is in phases of one kind. */
  share(kind: PhaseKind): Dual {
    let [part, whole] = [new Dual(0), new Dual(0)];
    for (const phase of this.engine.phases) {
      const amount = new Dual(phase.amount, this.hasSlope ? phase.dAmount : 0);
      whole = dual.add(whole, amount);
      if (phase.kind === kind) part = dual.add(part, amount);
    }
    return dual.div(part, whole);
  }
}
