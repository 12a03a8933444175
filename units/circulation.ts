import * as z from "zod/mini";
import { LEAST_FLOW } from "../src/flowsheet/outlet.ts";
import { UNKNOWN_PRESSURE } from "../src/flowsheet/pressure.ts";
import { enthalpyAt, type Port, pressureAt, pressureOf, type Stream, totalFlow } from "../src/flowsheet/stream.ts";
import type { Node, Site, UnitType } from "../src/flowsheet/unit.ts";
import { Dual, dual } from "../src/numerics/dual.ts";
import { dot, vector } from "../src/numerics/vector.ts";
import { byComponent, fraction, quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { own } from "../src/schema/records.ts";
import { requireOneOf } from "./parts/one-of.ts";
import { enthalpyIn, flowIn, held, Probe } from "./parts/probe.ts";
import { complain, connections, given, listOf, streamsField } from "./parts/settings.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: streamName(),
    flows: z.optional(byComponent(quantity("molarFlow", { min: 0 }))),
    flow: z.optional(quantity("molarFlow", { min: 0 })),
    moleFractions: z.optional(byComponent(fraction())),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

const { add, sub, mul, div, constant } = dual;

/** The loop is filled near room conditions, at values that no file would state: a loop that keeps them fixes nothing. */
const FILL_T = 297.314_159;
const FILL_P = 100_314.159;

function check(settings: Settings, context: z.core.$RefinementCtx): void {
  requireOneOf(settings, ["flows", "flow"], "the circulation", context);
  const { flow, moleFractions } = settings;
  if ((flow === undefined) !== (moleFractions === undefined))
    complain(context, [], "`flow` and `moleFractions` go together.", "Give both, or `flows` alone.");
  const total = Object.values(moleFractions ?? {}).reduce((a, b) => a + b, 0);
  if (moleFractions && Math.abs(total - 1) > 0.005)
    complain(context, ["moleFractions"], `The fractions add up to ${+total.toPrecision(6)}, not 1.`, "Correct them.");
}

/** In a closed loop the balances leave the flows open, so this puts out the stated ones, in the state of what returns. */
class Circulator implements Node {
  readonly ports: readonly Port[];
  readonly outlets: readonly Stream[];
  thorough = false;
  private readonly formation: Float64Array;
  private readonly charge: Probe;
  private filledEnthalpy = NaN;

  constructor(
    private readonly site: Site,
    private readonly settings: Settings,
  ) {
    const { components, size } = site.thermo;
    this.ports = [site.port(listOf(settings.in))];
    this.outlets = [site.stream(settings.out)];
    this.formation = vector(size).map((_, i) => (site.hasEnthalpy ? (components[i].Hf ?? 0) : 0));
    this.charge = new Probe(site, this);
  }

  creates(): boolean {
    return true;
  }

  pressure(): number {
    return pressureOf(this.ports[0].inflow);
  }

  private stated(setting?: string): Dual[] {
    const { settings } = this;
    const key = settings.flows ? "flows" : "moleFractions";
    const shares = this.site.thermo.components.map(
      ({ name }) => new Dual(own(settings[key]!, name) ?? 0, +(setting === `${key}.${name}`)),
    );
    if (settings.flows) return shares;
    const scale = div(given(settings, "flow", setting), shares.reduce(add));
    return shares.map((share) => mul(share, scale));
  }

  /** Per mole, less that of formation. */
  private molarEnthalpy(): Dual {
    const { formation } = this;
    const [port] = this.ports;
    const { inflow, change } = port;
    if (totalFlow(inflow) >= LEAST_FLOW)
      return div(sub(enthalpyIn(port), new Dual(dot(formation, inflow), dot(formation, change))), flowIn(port));
    const { flow } = this.outlets[0];
    if (!this.site.hasEnthalpy || totalFlow(flow) < LEAST_FLOW) return constant((this.filledEnthalpy = FILL_T));
    const filled = this.charge.at("T-P", held({ inflow: flow, change }), constant(FILL_T), constant(pressureOf(flow)));
    this.filledEnthalpy = (filled.extent("enthalpy").value - dot(formation, flow)) / totalFlow(flow);
    return constant(this.filledEnthalpy);
  }

  private write(outlet: Float64Array, part: keyof Dual, setting?: string): void {
    const flows = this.stated(setting);
    flows.forEach((flow, i) => (outlet[i] = flow[part]));
    outlet[enthalpyAt(outlet)] = dot(this.formation, outlet) + mul(flows.reduce(add), this.molarEnthalpy())[part];
  }

  evaluate(thorough: boolean): void {
    const { flow } = this.outlets[0];
    this.thorough = thorough;
    flow[pressureAt(flow)] = this.pressure() < UNKNOWN_PRESSURE / 2 ? this.pressure() : FILL_P;
    this.write(flow, "value");
  }

  differentiate(setting?: string): void {
    const { change } = this.outlets[0];
    this.write(change, "slope", setting);
    change[pressureAt(change)] = pressureOf(this.ports[0].change);
  }

  fault(): string | undefined {
    const [{ inflow }] = this.ports;
    const { flow } = this.outlets[0];
    const { name, thermo } = this.site;
    if (totalFlow(flow) < LEAST_FLOW && totalFlow(inflow) < LEAST_FLOW) return undefined;
    const i = thermo.components.findIndex((_, k) => Math.abs(inflow[k] - flow[k]) > 1e-7 * totalFlow(flow));
    if (i < 0) {
      const keepsPressure = Math.abs(pressureOf(flow) - FILL_P) < 1e-5;
      const keepsEnthalpy = Math.abs(this.molarEnthalpy().value - this.filledEnthalpy) < 1e-6;
      if (!keepsPressure && !keepsEnthalpy) return undefined;
      return `no unit fixes a ${keepsPressure ? "pressure" : "temperature"} in the loop through \`${name}\``;
    }
    const [sent, returned] = [flow[i], inflow[i]].map((value) => +value.toPrecision(7));
    return `the loop through \`${name}\` is not closed: ${sent} mol/s of ${thermo.components[i].name} set out, and ${returned} return`;
  }
}

export const circulation: UnitType<Settings> = {
  type: "circulation",
  description: "States the flows round a closed loop, which has no feed.",
  schema: lazy(() => fields().check(z.superRefine(check))),
  connections,
  build(settings, site) {
    const circulator = new Circulator(site, settings);
    return { nodes: [circulator], fault: () => circulator.fault() };
  },
};
