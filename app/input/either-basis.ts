import type * as z from "zod/mini";
import type { Dimension } from "../../src/schema/dimensions.ts";
import { field, Probe } from "../../src/schema/fields.ts";
import { quote } from "../../src/schema/nearest.ts";
import type { Place } from "../../src/schema/problem-error.ts";
import { checkRange, readQuantity, Refusal, type Quantity } from "../../src/schema/quantity.ts";
import { put } from "../../src/schema/records.ts";
import { assayMolarMass, spreadOverCuts } from "./blends.ts";
import { refuse, type Reader } from "./reader.ts";

/** An amount or a flow, by moles or by mass. */
export function molesOrMass(molar: Dimension, mass: Dimension): z.ZodMiniType<Quantity> {
  const info = { kind: "number", dimension: molar, range: { min: 0 }, integer: false } as const;
  return field((input) => {
    if (input instanceof Probe) input.info ??= info;
    const read = readQuantity(input, [molar, mass]);
    return read instanceof Refusal ? read : (checkRange(input, read, info.range) ?? read);
  }, info);
}

export function isMass({ dimension }: Quantity): boolean {
  return dimension === "mass" || dimension === "massFlow";
}

export function molarMass(reader: Reader, name: string, place: Place): number {
  const component = reader.settings.components.find((candidate) => candidate.name === name);
  if (component && component.molarMass === undefined) {
    const message = `A mass needs the molar mass of ${quote(name)}.`;
    refuse(reader, place, { message, fix: "Give the component a `molarMass` or a `formula`, or use moles." });
  }
  return component?.molarMass ?? assayMolarMass(reader, name) ?? NaN;
}

export function inMoles(reader: Reader, quantities: Record<string, Quantity>, place: Place): Record<string, number> {
  const moles: Record<string, number> = {};
  for (const [name, given] of Object.entries(quantities)) {
    put(moles, name, isMass(given) ? given.value / molarMass(reader, name, [...place, name]) : given.value);
  }
  return spreadOverCuts(reader, moles, false);
}
