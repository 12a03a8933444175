import * as z from "zod/mini";
import type { UnitType } from "../src/flowsheet/unit.ts";
import { streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import {
  checkThermal,
  connections,
  listOf,
  type Streams,
  streamsField,
  type Thermal,
  thermalFields,
} from "./parts/settings.ts";
import { conditioner, heatedBy } from "./parts/vessel.ts";

export interface OneOutletSettings extends Thermal {
  type: string;
  in: Streams;
  out: string;
}

/** A mixer, a heater and a valve differ only in which of the common settings they must have. */
export function oneOutletType(
  type: string,
  description: string,
  check?: (settings: OneOutletSettings, context: z.core.$RefinementCtx) => void,
): UnitType<OneOutletSettings> {
  return {
    type,
    description,
    schema: lazy(() =>
      z.strictObject({ type: z.string(), in: streamsField(), out: streamName(), ...thermalFields() }).check(
        z.superRefine((settings, context) => {
          checkThermal(settings, context);
          check?.(settings, context);
        }),
      ),
    ),
    connections,
    build(settings, site) {
      const node = conditioner(site, settings, site.port(listOf(settings.in)), site.stream(settings.out));
      return { nodes: [node], ...heatedBy(node) };
    },
  };
}

export const mixer = oneOutletType("mixer", "Joins streams.");
