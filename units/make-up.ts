import * as z from "zod/mini";
import { LEAST_FLOW } from "../src/flowsheet/outlet.ts";
import type { UnitType } from "../src/flowsheet/unit.ts";
import { Dual, dual } from "../src/numerics/dual.ts";
import { componentName, quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { Divider } from "./parts/divider.ts";
import { type Content, flowIn } from "./parts/probe.ts";
import { checkThermal, connections, given, listOf, streamsField, thermalFields } from "./parts/settings.ts";
import { conditioner, heatedBy } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    feed: streamName(),
    out: streamName(),
    flow: quantity("molarFlow", { min: 0 }),
    component: z.optional(componentName()),
    ...thermalFields(),
  }),
);

export const makeUp: UnitType<z.infer<ReturnType<typeof fields>>> = {
  type: "make-up",
  description: "Mixes in as much of a feed as holds the outlet at a given flow.",
  schema: lazy(() => fields().check(z.superRefine(checkThermal))),
  connections(settings) {
    const { inlets, outlets } = connections(settings);
    return { inlets: [...inlets, { stream: settings.feed, place: ["feed"], port: "feed" }], outlets };
  },
  build(settings, site) {
    const { component } = settings;
    const key = site.thermo.components.findIndex(({ name }) => name === component);
    const counted = (content: Content): Dual =>
      key < 0 ? flowIn(content) : new Dual(content.inflow[key], content.change[key]);
    const supply = site.port([site.takeFeed(settings.feed)]);
    const returning = site.port(listOf(settings.in));
    const lacking = (setting?: string): Dual => dual.sub(given(settings, "flow", setting), counted(returning));
    const hasSupply = (): boolean => counted(supply).value >= LEAST_FLOW;
    const share = (setting?: string): Dual[] => [
      lacking().value >= 0 && hasSupply() ? dual.div(lacking(setting), counted(supply)) : new Dual(0),
    ];
    const drawn = new Divider(supply, [site.stream(settings.feed)], share, [returning]);
    const port = site.port([...drawn.outlets, ...returning.sources]);
    const mixed = conditioner(site, settings, port, site.stream(settings.out));
    const { heat, fault } = heatedBy(mixed);
    return {
      nodes: [drawn, mixed],
      heat,
      fault() {
        const gap = lacking().value;
        const asked = `\`${site.name}\` cannot hold ${+settings.flow.toPrecision(5)} mol/s${component ? ` of ${component}` : ""}`;
        if (gap < -1e-8 * settings.flow)
          return `${asked}: ${+counted(returning).value.toPrecision(5)} mol/s enter with no make-up`;
        if (gap > 1e-8 * settings.flow && !hasSupply())
          return `${asked}: \`${settings.feed}\` states no flow${component ? " of it" : ", so it has no composition"}`;
        return fault();
      },
    };
  },
};
