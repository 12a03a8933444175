import { EquilibriumFailure } from "../../src/equilibrium/balance.ts";
import type { Chemistry } from "../../src/equilibrium/chemistry.ts";
import { Equilibrium } from "../../src/equilibrium/engine.ts";
import type { Mode } from "../../src/equilibrium/mixture-state.ts";
import type { Phase } from "../../src/equilibrium/phase.ts";
import { carry, carryChange, LEAST_FLOW, leaveEmpty, ROOM_T } from "../../src/flowsheet/outlet.ts";
import { UNKNOWN_PRESSURE } from "../../src/flowsheet/pressure.ts";
import { enthalpyOf, type Port, pressureAt, pressureOf, type Stream, totalFlow } from "../../src/flowsheet/stream.ts";
import type { Node, Site } from "../../src/flowsheet/unit.ts";
import { Dual } from "../../src/numerics/dual.ts";
import type { PhaseKind } from "../../src/thermo/phase-model.ts";
import { FiniteRateVessel } from "./finite-rate.ts";
import { heatInto, outletPressure, Passage } from "./passage.ts";
import { given, type Thermal } from "./settings.ts";

/** Sorts phases into one list for each outlet. */
export type Route = (phases: readonly Phase[], engine: Equilibrium) => Phase[][];

export interface VesselOptions {
  kinds?: readonly PhaseKind[];
  chemistry?: Chemistry;
  route?: Route;
  /** Ports that a subclass reads for its specification. */
  watched?: readonly Port[];
}

const TOGETHER: Route = (phases) => [[...phases]];

/** An inflow brought to equilibrium, whose phases are then sent to the outlets: a flash, a reactor or a stage. */
export class Vessel implements Node {
  readonly ports: readonly Port[];
  readonly engine: Equilibrium;
  readonly creates: ((component: number) => boolean) | undefined;
  protected readonly mode: Mode;
  protected isEmpty = true;

  constructor(
    protected readonly site: Site,
    protected readonly settings: Thermal & { approach?: number },
    port: Port,
    readonly outlets: readonly Stream[],
    private readonly options: VesselOptions = {},
  ) {
    this.ports = [port].concat(options.watched ?? []);
    const { T, vaporFraction } = settings;
    if (vaporFraction !== undefined) this.mode = T === undefined ? "P-vaporFraction" : "T-vaporFraction";
    else this.mode = T === undefined ? "P-H" : "T-P";
    if (this.mode === "P-H") site.requireEnthalpy();
    const { kinds, chemistry } = options;
    this.engine = new Equilibrium(site.thermo, kinds, chemistry);
    this.creates = chemistry && ((component) => chemistry.reacts[component]);
  }

  pressure(): number {
    if (this.mode !== "T-vaporFraction") return this.givenPressure().value;
    return this.isEmpty ? Infinity : this.engine.P;
  }

  protected givenPressure(setting?: string): Dual {
    return outletPressure(this.settings, this.ports[0], setting);
  }

  /** The enthalpy or the vapor fraction that is specified. */
  protected target(setting?: string): Dual {
    if (this.mode !== "P-H") return given(this.settings, "vaporFraction", setting);
    const [{ inflow, change }] = this.ports;
    const duty = given(this.settings, "duty", setting);
    return new Dual(enthalpyOf(inflow) + duty.value, enthalpyOf(change) + duty.slope);
  }

  evaluate(thorough: boolean): void {
    const { engine, outlets, settings } = this;
    const [{ inflow, sources }] = this.ports;
    let P = this.givenPressure().value;
    if (!(P > 0)) throw new EquilibriumFailure("no pressure is left");
    this.isEmpty = totalFlow(inflow) < LEAST_FLOW;
    if (this.isEmpty) {
      for (const outlet of outlets) leaveEmpty(outlet, P, settings.T);
      return;
    }
    if (P > UNKNOWN_PRESSURE / 2) P = 1e5;
    const T = settings.T ?? sources.find((source) => source.engine)?.engine!.T ?? ROOM_T;
    if (engine.state.reactions) engine.state.reactions.approach = settings.approach ?? 0;
    engine.solve(inflow, { mode: this.mode, T, P, target: this.target().value }, thorough);
    const routed = (this.options.route ?? TOGETHER)(engine.phases, engine);
    for (let k = 0; k < outlets.length; k++) carry(outlets[k], engine, routed[k], this.site.hasEnthalpy);
  }

  differentiate(setting?: string): void {
    const { outlets } = this;
    const [{ change }] = this.ports;
    const dP = this.givenPressure(setting).slope;
    if (this.isEmpty) {
      // The split of what is about to enter is unknown; an equal one lets the solver find every path.
      for (const outlet of outlets) {
        for (let i = 0; i < change.length; i++) outlet.change[i] = change[i] / outlets.length;
        outlet.change[pressureAt(change)] = this.mode === "T-vaporFraction" ? pressureOf(change) : dP;
      }
      return;
    }
    this.engine.differentiate(change, +(setting === "T"), dP, this.target(setting).slope, +(setting === "approach"));
    for (const outlet of outlets) carryChange(outlet, this.site.hasEnthalpy);
  }

  heat(setting?: string): Dual {
    return this.mode === "P-H" && !this.isEmpty ? given(this.settings, "duty", setting) : heatInto(this);
  }

  atFiniteRate(rateConstant: number): Node | undefined {
    const { engine, options } = this;
    if (this.mode !== "T-P" || this.isEmpty || engine.types.solids.length > 0 || this.settings.approach)
      return undefined;
    return new FiniteRateVessel(this.site, this, engine, options.route ?? TOGETHER, options.chemistry, rateConstant);
  }
}

export const hasStateGiven = ({ T, vaporFraction }: Thermal): boolean => T !== undefined || vaporFraction !== undefined;

/** The node that brings an inflow to a unit's conditions, with one outlet. */
export function conditioner(site: Site, settings: Thermal, port: Port, outlet: Stream): Vessel | Passage {
  return hasStateGiven(settings)
    ? new Vessel(site, settings, port, [outlet])
    : new Passage(site, settings, port, outlet);
}

/** The part of a unit that follows from its one node with a heat balance. */
export function heatedBy(node: Vessel | Passage): { heat(setting?: string): Dual[]; fault(): undefined } {
  return {
    heat: (setting) => [node.heat(setting)],
    fault() {
      if (node instanceof Passage) node.check();
    },
  };
}
