import * as z from "zod/mini";
import { oneOf, quantity } from "../../schema/fields.ts";
import { lazy } from "../../schema/lazy.ts";
import { chenGuo } from "./chen-guo.ts";
import { klaudaSandler } from "./klauda-sandler.ts";
import { parrishPrausnitz } from "./parrish-prausnitz.ts";
import { INHIBITORS, type Inhibitor } from "./water.ts";

/** Each with the temperatures and the highest pressure for which the DWSIM manual gives it, and the guests that it lacks. */
export const HYDRATE_MODELS = {
  "parrish-prausnitz": { margins: parrishPrausnitz, range: [211, 303], highestP: 608e5, dissolvesCO2: true, lacks: [] },
  "klauda-sandler": {
    margins: klaudaSandler,
    range: [150, 320],
    highestP: 7093e5,
    dissolvesCO2: true,
    lacks: ["butane", "hydrogen sulfide"],
  },
  // Its constants for CO2 meet the measurements only over pure water.
  "chen-guo": { margins: chenGuo, range: [259, 304], highestP: 709e5, dissolvesCO2: false, lacks: [] },
};

export interface HydrateSettings {
  hydrate?: keyof typeof HYDRATE_MODELS;
  inhibitor?: Inhibitor;
}

const keyOf = <Key extends string>(table: Record<Key, unknown>): z.ZodMiniType<Key> =>
  oneOf(Object.keys(table) as Key[]);

/** @internal The keys that hydrates add to `thermo`. */
export const hydrateFields = lazy(() => ({
  hydrate: z.optional(keyOf(HYDRATE_MODELS)),
  inhibitor: z.optional(
    z.strictObject({ name: keyOf(INHIBITORS), massFraction: quantity("dimensionless", { min: 0, max: 0.9 }) }),
  ),
}));
