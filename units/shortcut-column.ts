import * as z from "zod/mini";
import { EquilibriumFailure } from "../src/equilibrium/balance.ts";
import type { Phase } from "../src/equilibrium/phase.ts";
import { LEAST_FLOW } from "../src/flowsheet/outlet.ts";
import { enthalpyAt, type Port, pressureAt, type Stream, totalFlow } from "../src/flowsheet/stream.ts";
import type { Node, Site, UnitType } from "../src/flowsheet/unit.ts";
import { enthalpyFlow } from "../src/flowsheet/values.ts";
import { Dual, dual } from "../src/numerics/dual.ts";
import { clear } from "../src/numerics/vector.ts";
import { componentName, oneOf, quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { requireOneOf } from "./parts/one-of.ts";
import { outletPressure } from "./parts/passage.ts";
import { type Content, enthalpyIn, flowIn, held, Probe, upstream } from "./parts/probe.ts";
import { complain, connections, given, listOf, streamsField } from "./parts/settings.ts";
import {
  fenske,
  minimumReflux,
  refluxAt,
  type Separation,
  shareAboveFeed,
  stagesAt,
} from "./parts/shortcut-equations.ts";
import { Vessel } from "./parts/vessel.ts";

const recovery = (): z.ZodMiniType<number> => quantity("dimensionless", { above: 0, below: 1 });

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: z.strictObject({ distillate: streamName(), bottoms: streamName() }),
    lightKey: componentName(),
    heavyKey: componentName(),
    lightRecovery: recovery(),
    heavyRecovery: recovery(),
    refluxRatio: z.optional(quantity("dimensionless", { above: 0 })),
    refluxFactor: z.optional(quantity("dimensionless", { above: 1 })),
    stages: z.optional(quantity("dimensionless", { above: 1 })),
    condenser: z.optional(oneOf(["total", "partial"])),
    P: z.optional(quantity("pressure")),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

const { add, sub, mul, div, exp, constant } = dual;
const [BUBBLE, DEW, ONE] = [constant(0), constant(1), constant(1)];

const LN_EXTREME = 300;

function check(settings: Settings, context: z.core.$RefinementCtx): void {
  requireOneOf(settings, ["refluxFactor", "refluxRatio", "stages"], "the reflux", context);
  if (settings.lightKey === settings.heavyKey)
    complain(context, ["heavyKey"], "The two keys are one component.", "Name the two that the column must part.");
  if (settings.lightRecovery + settings.heavyRecovery <= 1)
    complain(context, ["heavyRecovery"], "These recoveries part nothing.", "Each is of a key in its own product.");
}

const flowsIn = ({ inflow, change }: Content): Dual[] =>
  Array.from({ length: inflow.length - 2 }, (_, i) => new Dual(inflow[i], change[i]));

const contentOf = (flows: readonly Dual[]): Content => ({
  inflow: Float64Array.from(flows, ({ value }) => value),
  change: Float64Array.from(flows, ({ slope }) => slope),
});

function phaseOf({ engine }: Probe, kind: "vapor" | "liquid"): Phase {
  const found = engine.phases.find((phase) => phase.kind === kind);
  if (found) return found;
  throw new EquilibriumFailure("a product has no boiling point at this pressure");
}

/** ln K of every component at a bubble or a dew point, absent ones too. */
function lnKValues(probe: Probe): Dual[] {
  const { engine, isDifferentiated } = probe;
  const [liquid, vapor] = [phaseOf(probe, "liquid"), phaseOf(probe, "vapor")].map(({ properties, dx, type }) =>
    Array.from(properties.lnPhi, (lnPhi, i) => {
      if (!isDifferentiated) return constant(lnPhi);
      let slope = properties.dLnPhiDT[i] * engine.dT + properties.dLnPhiDP[i] * engine.dP;
      if (!type.model.mixesIdeally) dx.forEach((step, j) => (slope += properties.dLnPhiDn[i * dx.length + j] * step));
      return new Dual(lnPhi, slope);
    }),
  );
  return liquid.map((lnPhi, i) => sub(lnPhi, vapor[i]));
}

/** Divides the feed by Fenske's equation. The volatilities depend on the products, so two ports watch those. */
class Designer implements Node {
  readonly ports: readonly Port[];
  readonly outlets: readonly Stream[];
  thorough = false;
  private readonly light: number;
  private readonly heavy: number;
  private readonly probes = new Map<string, Probe>();

  constructor(
    private readonly site: Site,
    private readonly settings: Settings,
  ) {
    this.outlets = ["the top", "the bottom"].map((label) => site.innerStream(label));
    this.ports = [site.port(listOf(settings.in)), ...this.outlets.map((outlet) => site.port([outlet]))];
    const names = site.thermo.components.map(({ name }) => name);
    [this.light, this.heavy] = [names.indexOf(settings.lightKey), names.indexOf(settings.heavyKey)];
  }

  get isEmpty(): boolean {
    return totalFlow(this.ports[0].inflow) < LEAST_FLOW;
  }

  pressure(): number {
    return outletPressure(this.settings, this.ports[0]).value;
  }

  private probe(name: string): Probe {
    if (!this.probes.has(name)) this.probes.set(name, new Probe(this.site, this));
    return this.probes.get(name)!;
  }

  private saturated(name: string, content: Content, vaporFraction: Dual, P: Dual): Probe {
    return this.probe(name).at("P-vaporFraction", content, vaporFraction, P, upstream(this.ports[0]));
  }

  /** Each component's ln K less the heavy key's. One that cannot change phase goes wholly one way. */
  private lnVolatilities(probe: Probe): Dual[] {
    const { liquid, vapor } = this.site.thermo.members;
    const lnK = lnKValues(probe);
    return lnK.map((each, i) =>
      liquid[i] && vapor[i] ? sub(each, lnK[this.heavy]) : constant(vapor[i] ? LN_EXTREME : -LN_EXTREME),
    );
  }

  /** Those at the distillate's dew point and the bottoms' bubble point; before there are any, in the half-boiled feed. */
  private ends([feed, top, bottom]: readonly Content[], P: Dual): Dual[][] {
    if (totalFlow(top.inflow) >= LEAST_FLOW && totalFlow(bottom.inflow) >= LEAST_FLOW) {
      const probes = [this.saturated("top", top, DEW, P), this.saturated("bottom", bottom, BUBBLE, P)];
      return probes.map((probe) => this.lnVolatilities(probe));
    }
    const { liquid, vapor } = this.site.thermo.members;
    const boiled = flowsIn(feed).map((flow, i) => mul(flow, constant(vapor[i] ? 1 - liquid[i] / 2 : 0)));
    const lnAlpha = this.lnVolatilities(this.saturated("start", feed, div(boiled.reduce(add), flowIn(feed)), P));
    return [lnAlpha, lnAlpha];
  }

  private divide(contents: readonly Content[], P: Dual, setting?: string): Separation & { leastStages: Dual } {
    const [feed] = contents;
    const [top, bottom] = this.ends(contents, P);
    const lnAlpha = top.map((each, i) => mul(constant(0.5), add(each, bottom[i])));
    const recoveries = [given(this.settings, "lightRecovery", setting), given(this.settings, "heavyRecovery", setting)];
    const { stages, shares } = fenske(lnAlpha, this.light, [recoveries[0], recoveries[1]]);
    const parts = [0, 1].map((end) => flowsIn(feed).map((flow, i) => mul(flow, shares[i][end])));
    const { light, heavy } = this;
    return { leastStages: stages, light, heavy, alpha: lnAlpha.map(exp), top: parts[0], bottom: parts[1] };
  }

  evaluate(thorough: boolean): void {
    this.thorough = thorough;
    this.write("flow", this.ports.map(held), constant(this.pressure()));
  }

  differentiate(setting?: string): void {
    this.write("change", this.ports, outletPressure(this.settings, this.ports[0], setting), setting);
  }

  /** The parts carry no enthalpy: the vessels that follow bring them to their boiling points. */
  private write(field: "flow" | "change", contents: readonly Content[], P: Dual, setting?: string): void {
    const part = field === "flow" ? "value" : "slope";
    const halves = flowsIn(contents[0]).map((flow) => mul(flow, constant(0.5)));
    const { top, bottom } = this.isEmpty ? { top: halves, bottom: halves } : this.divide(contents, P, setting);
    [top, bottom].forEach((flows, k) => {
      const outlet = this.outlets[k][field];
      flows.forEach((flow, i) => (outlet[i] = flow[part]));
      outlet[enthalpyAt(outlet)] = 0;
      outlet[pressureAt(outlet)] = P[part];
    });
  }

  /** The heat that would vaporize the feed, over its latent heat; without enthalpies, its liquid fraction. */
  private feedQuality(P: Dual): Dual {
    const [feed] = this.ports;
    const entering = this.probe("feed").of(feed, upstream(feed), P);
    const vapor = entering.share("vapor");
    if (!this.site.hasEnthalpy || (vapor.value > 0 && vapor.value < 1)) return sub(ONE, vapor);
    const [bubble, dew] = [BUBBLE, DEW].map((end) =>
      this.saturated(`feed ${end.value}`, feed, end, P).extent("enthalpy"),
    );
    return div(sub(dew, enthalpyIn(feed)), sub(dew, bubble));
  }

  /** The numbers of the design, or why there is none. Stages are counted as in `column`, with the condenser. */
  design(setting?: string): Record<string, Dual> | string {
    const { settings, ports, site } = this;
    const P = outletPressure(settings, ports[0], setting);
    const absent = [this.light, this.heavy].find((key) => !(ports[0].inflow[key] > 0));
    if (absent !== undefined) return `its feed has no ${site.thermo.components[absent].name}`;
    const separation = this.divide(ports, P, setting);
    const { leastStages, alpha, top } = separation;
    if (!(leastStages.value > 0)) return `${settings.lightKey} is not more volatile than ${settings.heavyKey}`;
    if (this.ends(ports, P).some((lnAlpha) => !(lnAlpha[this.light].value > 0)))
      return "the keys change places in volatility, as past an azeotrope";
    const q = this.feedQuality(P);
    const leastReflux = minimumReflux(separation, q);
    const idle = constant(settings.condenser === "partial" ? 0 : 1);
    const minimumStages = add(leastStages, idle);
    const [stated, factor] = [given(settings, "stages", setting), given(settings, "refluxFactor", setting)];
    if (settings.stages && stated.value <= minimumStages.value)
      return `it needs more than ${+minimumStages.value.toPrecision(4)} stages`;
    if (settings.refluxFactor && leastReflux.value === 0)
      return "its least reflux is zero, so give `refluxRatio` or `stages`";
    const refluxRatio = settings.stages
      ? refluxAt(sub(stated, idle), leastReflux, leastStages)
      : add(given(settings, "refluxRatio", setting), mul(factor, leastReflux));
    const working = settings.stages ? sub(stated, idle) : stagesAt(refluxRatio, leastReflux, leastStages);
    if (!(working.value < Infinity && refluxRatio.value >= leastReflux.value))
      return `its reflux ratio must exceed ${+leastReflux.value.toPrecision(4)}`;
    const boilup = sub(mul(add(refluxRatio, ONE), top.reduce(add)), mul(sub(ONE, q), flowIn(ports[0])));
    if (boilup.value < 0) return "its feed brings more vapor than that reflux can take";
    return {
      minimumStages,
      minimumRefluxRatio: leastReflux,
      stages: add(working, idle),
      feedStage: add(add(idle, ONE), mul(working, shareAboveFeed(separation))),
      refluxRatio,
      relativeVolatility: alpha[this.light],
      ...(site.hasEnthalpy && { condenserDuty: this.condenserDuty(top, refluxRatio, P) }),
    };
  }

  private condenserDuty(top: readonly Dual[], refluxRatio: Dual, P: Dual): Dual {
    const isPartial = this.settings.condenser === "partial";
    const distillate = this.saturated("distillate", contentOf(top), isPartial ? DEW : BUBBLE, P);
    const { x, dx } = phaseOf(distillate, "liquid");
    const total = top.reduce(add);
    const reflux = top.map((flow, i) =>
      mul(refluxRatio, isPartial ? mul(total, new Dual(x[i], distillate.isDifferentiated ? dx[i] : 0)) : flow),
    );
    const vapor = top.map((flow, i) => add(flow, reflux[i]));
    const leaving = add(
      distillate.extent("enthalpy"),
      this.saturated("reflux", contentOf(reflux), BUBBLE, P).extent("enthalpy"),
    );
    return sub(leaving, this.saturated("vapor", contentOf(vapor), DEW, P).extent("enthalpy"));
  }
}

export const shortcutColumn: UnitType<Settings> = {
  type: "shortcut-column",
  description: "Estimates a column's stages and reflux by Fenske, Underwood and Gilliland.",
  schema: lazy(() => fields().check(z.superRefine(check))),
  connections,
  build(settings, site) {
    const designer = new Designer(site, settings);
    const [feed, ...watching] = designer.ports;
    const products = [settings.out.distillate, settings.out.bottoms].map((name) => site.stream(name));
    const vessels = products.map((product, k) => {
      const vaporFraction = +(k === 0 && settings.condenser === "partial");
      return new Vessel(site, { vaporFraction }, site.port([designer.outlets[k]]), [product]);
    });
    const results = (setting?: string): Record<string, Dual> => {
      const design = designer.isEmpty ? "" : designer.design(setting);
      if (typeof design === "string") return {};
      if (!site.hasEnthalpy) return design;
      const net = sub(products.map(enthalpyFlow).reduce(add), enthalpyIn(feed));
      return { ...design, reboilerDuty: sub(net, design.condenserDuty) };
    };
    return {
      nodes: [designer, ...vessels],
      start(attempt) {
        feed.collect("flow", feed.inflow);
        for (const { inflow } of watching) clear(inflow);
        designer.evaluate(attempt > 0);
        for (const port of watching) port.collect("flow", port.inflow);
        designer.evaluate(attempt > 0);
        for (const vessel of vessels) {
          vessel.ports[0].collect("flow", vessel.ports[0].inflow);
          vessel.evaluate(attempt > 0);
        }
      },
      heat(setting) {
        const { condenserDuty, reboilerDuty } = results(setting);
        return reboilerDuty ? [condenserDuty, reboilerDuty] : [];
      },
      results,
      fault() {
        const design = designer.isEmpty ? undefined : designer.design();
        return typeof design === "string" ? `\`${site.name}\` cannot make its split: ${design}` : undefined;
      },
    };
  },
};
