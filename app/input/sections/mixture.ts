import * as z from "zod/mini";
import {
  byComponent,
  fieldInfo,
  flag,
  fraction,
  listOrOne,
  oneOf,
  quantity,
  type NumberInfo,
} from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { listOf } from "../../../src/schema/nearest.ts";
import { own } from "../../../src/schema/records.ts";
import { knowingAssays } from "../blends.ts";
import { inMoles, molesOrMass } from "../either-basis.ts";
import { check, refuse, type Reader } from "../reader.ts";

const conditions = lazy(() => ({
  T: z.optional(quantity("temperature")),
  P: z.optional(quantity("pressure")),
  vaporFraction: z.optional(fraction()),
  H: z.optional(quantity("molarEnergy")),
  S: z.optional(quantity("molarEntropy")),
}));

/** The range of a number that fixes a mixture's state. No other rule bears on its value. */
export function conditionInfo(key: string): NumberInfo | undefined {
  const schema = own(conditions(), key);
  return schema && (fieldInfo.get(schema.def.innerType) as NumberInfo);
}

export const mixtureSchema = lazy(() =>
  z.strictObject({
    ...conditions(),
    amounts: byComponent(molesOrMass("amount", "mass")),
    phases: z.optional(listOrOne(z.array(oneOf(["vapor", "liquid", "solid"])).check(z.minLength(1)))),
    phase: z.optional(oneOf(["vapor", "liquid"])),
    reactive: z.optional(flag()),
  }),
);

export function readMixture(reader: Reader, input: unknown): void {
  const read = input === undefined ? undefined : check(knowingAssays(reader), mixtureSchema(), input, ["mixture"]);
  reader.settings.mixture = read && { ...read, amounts: inMoles(reader, read.amounts, ["mixture", "amounts"]) };
  if (!read) return;
  if (Object.values(read.amounts).every(({ value }) => value === 0)) {
    refuse(reader, ["mixture", "amounts"], { message: "The mixture is empty.", fix: "Give an amount above zero." });
  }
  const given = (Object.keys(conditions()) as (keyof ReturnType<typeof conditions>)[]).filter(
    (key) => read[key] !== undefined,
  );
  if (given.length > 2) {
    const message = `Two conditions fix a mixture, but it has ${listOf(given, "and")}.`;
    refuse(reader, ["mixture"], { message, fix: "Keep two. With `set`, the value `null` removes one." });
  }
}
