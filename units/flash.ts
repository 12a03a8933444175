import * as z from "zod/mini";
import type { UnitType } from "../src/flowsheet/unit.ts";
import { streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { phaseOutlets } from "./parts/routes.ts";
import { checkThermal, connections, listOf, streamsField, thermalFields } from "./parts/settings.ts";
import { heatedBy, Vessel } from "./parts/vessel.ts";

export const phaseOutletsField = lazy(() =>
  z.strictObject({
    vapor: streamName(),
    liquid: streamName(),
    heavy: z.optional(streamName()),
    solid: z.optional(streamName()),
  }),
);

const fields = lazy(() =>
  z.strictObject({ type: z.string(), in: streamsField(), out: phaseOutletsField(), ...thermalFields() }),
);

export const flash: UnitType<z.infer<ReturnType<typeof fields>>> = {
  type: "flash",
  description: "Separates the phases of a stream at equilibrium.",
  schema: lazy(() => fields().check(z.superRefine(checkThermal))),
  connections,
  build(settings, site) {
    const { outlets, route } = phaseOutlets(site, settings.out);
    const vessel = new Vessel(site, settings, site.port(listOf(settings.in)), outlets, { route });
    return { nodes: [vessel], ...heatedBy(vessel) };
  },
};
