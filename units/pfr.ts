import * as z from "zod/mini";
import { EquilibriumFailure } from "../src/equilibrium/balance.ts";
import { LEAST_FLOW } from "../src/flowsheet/outlet.ts";
import { type Port, type Stream, totalFlow } from "../src/flowsheet/stream.ts";
import type { Node, Site, UnitType, Values } from "../src/flowsheet/unit.ts";
import { Dual, dual } from "../src/numerics/dual.ts";
import { addScaled, clone, copy, dot, vector } from "../src/numerics/vector.ts";
import { count, quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { Kinetics } from "./parts/kinetics.ts";
import { type Content, enthalpyIn, pressureIn, Probe, upstream } from "./parts/probe.ts";
import { carryAcross, type Point, Radau, type Step } from "./parts/radau.ts";
import {
  checkThermal,
  connections,
  given,
  listOf,
  phasesField,
  pressureFields,
  reactionsField,
  streamsField,
  thermalFields,
} from "./parts/settings.ts";
import { byName } from "./parts/stages.ts";
import { heatedBy, Vessel } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: streamName(),
    volume: quantity("volume", { min: 0 }),
    reactions: reactionsField(),
    phases: phasesField(),
    points: z.optional(count(2, 1001)),
    T: thermalFields().T,
    duty: thermalFields().duty,
    ...pressureFields(),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

const { add, sub, mul, constant } = dual;
const DEFAULT_POINTS = 11;

/** A cross-section. Its derivatives are in the flows, then in the given T or else the enthalpy flow, then in P. */
interface Section extends Point {
  readonly position: number;
  /** mol/(m³ s) of each component. */
  readonly production: Float64Array;
  readonly T: number;
  readonly dT: Float64Array;
  readonly phases: number;
}

/** Integrates the flows along the volume. Enthalpy and pressure pass unchanged, for the vessel that follows to settle. */
class Tube implements Node {
  readonly ports: readonly Port[];
  readonly outlets: readonly Stream[];
  readonly kinetics: Kinetics;
  thorough = false;
  private readonly probe: Probe;
  private readonly local: Content;
  /** The points of the profile, each with the steps that lead to it. None while the tube is empty. */
  private points: { section: Section; steps: Step<Section>[]; flows: Float64Array; change: Float64Array }[] = [];

  constructor(
    private readonly site: Site,
    private readonly settings: Settings,
  ) {
    const { size } = site.thermo;
    this.ports = [site.port(listOf(settings.in))];
    this.outlets = [site.innerStream("the products")];
    this.kinetics = new Kinetics(site, settings.reactions);
    this.probe = new Probe(site, this, settings.phases);
    this.local = { inflow: vector(size), change: vector(size + 2) };
  }

  creates(component: number): boolean {
    return this.kinetics.involves(component);
  }

  pressure(): number {
    return pressureIn(this.ports[0]).value;
  }

  /** The given T or the enthalpy flow, and the pressure. A duty and a pressure drop are spread evenly. */
  private conditions(position: number, setting?: string): [Dual, Dual] {
    const { settings } = this;
    const [port] = this.ports;
    const soFar = (key: "duty" | "pressureDrop"): Dual => mul(constant(position), given(settings, key, setting));
    return [
      settings.T === undefined ? add(enthalpyIn(port), soFar("duty")) : given(settings, "T", setting),
      settings.P === undefined ? sub(pressureIn(port), soFar("pressureDrop")) : given(settings, "P", setting),
    ];
  }

  private sectionAt(position: number, flows: Float64Array): Section {
    const { probe, kinetics, local, settings } = this;
    const size = flows.length;
    const [thermal, P] = this.conditions(position).map(({ value }) => value);
    if (!(P > 0)) throw new EquilibriumFailure("no pressure is left");
    for (let i = 0; i < size; i++) local.inflow[i] = Math.max(flows[i], 0);
    const [production, jacobian, dT] = [vector(size), vector(size * (size + 2)), vector(size + 2)];
    const [mode, near] = [settings.T === undefined ? "P-H" : "T-P", upstream(this.ports[0])] as const;
    for (let j = 0; j < size + 2; j++) {
      const { change } = local;
      change[j] = 1;
      probe.at(mode, local, new Dual(thermal, change[size]), new Dual(P, change[size + 1]), near);
      const rates = kinetics.rates(probe.engine, local, true);
      change[j] = 0;
      if (j === 0) kinetics.addProducts(rates, "value", production);
      kinetics.addProducts(rates, "slope", jacobian, j * size);
      dT[j] = probe.T.slope;
      // An implicit stage may dip below zero. The rates go on along their tangent, so that Newton's method sees no corner.
      if (flows[j] < 0) addScaled(production, flows[j], jacobian.subarray(j * size), size);
    }
    for (let k = 0; k < jacobian.length; k++) jacobian[k] *= settings.volume;
    const slope = vector(size);
    addScaled(slope, settings.volume, production);
    return { position, production, slope, jacobian, T: probe.engine.T, dT, phases: probe.engine.phases.length };
  }

  evaluate(thorough: boolean): void {
    const { size } = this.site.thermo;
    const flow = copy(this.ports[0].inflow, this.outlets[0].flow);
    this.thorough = thorough;
    this.points = [];
    if (totalFlow(flow) < LEAST_FLOW) return;
    const start = clone(flow.subarray(0, size));
    const integrator = new Radau((position, flows) => this.sectionAt(position, flows), start);
    const points = [{ section: integrator.first, steps: [] as Step<Section>[], flows: start, change: vector(size) }];
    const intervals = (this.settings.points ?? DEFAULT_POINTS) - 1;
    for (let k = 1; k <= intervals; k++) {
      const steps = integrator.advance(k / intervals);
      const { stages, end } = steps.at(-1)!;
      points.push({ section: stages[2], steps, flows: end.map((value) => Math.max(value, 0)), change: vector(size) });
    }
    this.points = points;
    copy(points[intervals].flows, flow);
  }

  /** The change of everything that a section's derivatives are in. */
  private changeAt({ position }: Section, flowChanges: Float64Array, setting?: string): Float64Array {
    const { size } = this.site.thermo;
    const change = copy(flowChanges, vector(size + 2), size);
    this.conditions(position, setting).forEach(({ slope }, k) => (change[size + k] = slope));
    return change;
  }

  differentiate(setting?: string): void {
    const { size } = this.site.thermo;
    const change = copy(this.ports[0].change, this.outlets[0].change);
    const slopeChange = (section: Section): Float64Array => {
      const out = vector(size);
      this.changeAt(section, change, setting).forEach((amount, j) => {
        for (let i = 0; i < size && amount !== 0; i++) out[i] += amount * section.jacobian[j * size + i];
      });
      if (setting === "volume") addScaled(out, 1, section.production);
      return out;
    };
    for (const point of this.points) {
      for (const step of point.steps) carryAcross(step, change, slopeChange);
      copy(change, point.change, size);
    }
  }

  profile(setting?: string): Values[] {
    return this.points.map(({ section, flows, change }, k) => {
      const position = k / (this.points.length - 1);
      return {
        volume: mul(constant(position), given(this.settings, "volume", setting)),
        T: new Dual(section.T, dot(section.dT, this.changeAt(section, change, setting))),
        P: this.conditions(position, setting)[1],
        flows: byName(
          this.site,
          Array.from(flows, (flow, i) => new Dual(flow, change[i])),
        ),
      };
    });
  }

  get hasSeveralPhases(): boolean {
    return this.points.some(({ section }) => section.phases > 1);
  }
}

export const pfr: UnitType<Settings> = {
  type: "pfr",
  description: "A tube in plug flow, along which reactions run at their rates.",
  schema: lazy(() => fields().check(z.superRefine(checkThermal))),
  connections,
  build(settings, site) {
    const tube = new Tube(site, settings);
    const outlets = [site.stream(settings.out)];
    const vessel = new Vessel(site, settings, site.port(tube.outlets), outlets, { kinds: settings.phases });
    return {
      nodes: [tube, vessel],
      reactions: tube.kinetics.reactions,
      ...heatedBy(vessel),
      results: (setting) => ({ profile: tube.profile(setting) }),
      warnings: () => (tube.hasSeveralPhases ? tube.kinetics.mixedPhaseWarnings() : []),
    };
  },
};
