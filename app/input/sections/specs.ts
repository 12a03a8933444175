import * as z from "zod/mini";
import type { DesignSpec, Formula } from "../../../src/flowsheet/settings.ts";
import { DIMENSIONS, type Dimension } from "../../../src/schema/dimensions.ts";
import { field, readNumber } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { readMeasure } from "../../../src/schema/measure.ts";
import { quote } from "../../../src/schema/nearest.ts";
import type { Place } from "../../../src/schema/problem-error.ts";
import { readQuantity, Refusal, splitQuantity } from "../../../src/schema/quantity.ts";
import { isQuantity, readConstant, readFormula } from "../formula.ts";
import { LIMITS } from "../limits.ts";
import { dimensionOf } from "../path-dimension.ts";
import { check, doubtBareNumber, refuse, type Reader } from "../reader.ts";
import { readSlot, type Slot } from "../slot.ts";

const anything = lazy(() => field((input) => input ?? new Refusal("Expected a value, but found nothing.")));

export const specsSchema = lazy(() =>
  z
    .array(
      z.strictObject({
        set: anything(),
        to: anything(),
        vary: anything(),
        bounds: z.optional(z.tuple([anything(), anything()])),
      }),
    )
    .check(z.maxLength(LIMITS.specs)),
);

function doubt(reader: Reader, keys: readonly string[], input: unknown, place: Place): void {
  // Under `flows` or `x`, a `P` is a component.
  const isCondition = /^(temperature|pressure)$/.test(dimensionOf(keys) ?? "");
  const mistake = reader.doubtsBareNumbers && isCondition && doubtBareNumber(keys, input);
  if (mistake) refuse(reader, place, mistake);
}

/** A value to compare a formula with. The unit must suit a lone path; any serves for a longer formula. */
export function readTarget(reader: Reader, formula: Formula, input: unknown, place: Place): number | undefined {
  if (typeof input === "string" && !isQuantity(input)) return readConstant(reader, input, place);
  const keys = formula.expression.op === "variable" ? formula.variables[0] : [];
  const dimension = dimensionOf(keys);
  const unit = typeof input === "string" ? splitQuantity(input)?.unit : undefined;
  if (!dimension && unit && readMeasure(unit)?.offset) {
    const message = `It is unclear whether ${quote(String(input))} is a level or a difference.`;
    return refuse(reader, place, { message, fix: "Give it in `K`, or as an absolute pressure." });
  }
  doubt(reader, keys, input, place);
  const target = readQuantity(input, dimension ? [dimension] : (Object.keys(DIMENSIONS) as Dimension[]));
  return target instanceof Refusal ? refuse(reader, place, target) : target.value;
}

export function readBounds(
  reader: Reader,
  slot: Slot,
  input: readonly unknown[],
  place: Place,
): [number, number] | undefined {
  const [low, high] = input.map((given, k) => {
    doubt(reader, slot.keys, given, [...place, k]);
    const value = typeof given === "string" && !isQuantity(given) ? readConstant(reader, given, [...place, k]) : given;
    const bound = value === undefined ? value : readNumber(value, slot.info);
    return bound instanceof Refusal ? refuse(reader, [...place, k], bound) : bound;
  });
  if (low === undefined || high === undefined) return undefined;
  return low < high
    ? [low, high]
    : refuse(reader, place, { message: "The lower bound is not below the upper.", fix: "Write `[low, high]`." });
}

export function readSpecs(reader: Reader, input: unknown): void {
  const specs: DesignSpec[] = [];
  reader.settings.specs = specs;
  const entries = (input !== undefined && check(reader, specsSchema(), input, ["specs"])) || [];
  const varied = new Set<string>();
  for (const [k, entry] of entries.entries()) {
    const set = readFormula(reader, entry.set, ["specs", k, "set"]);
    const to = set && readTarget(reader, set, entry.to, ["specs", k, "to"]);
    const place = ["specs", k, "vary"];
    const vary = readSlot(reader, entry.vary, place);
    if (!vary) continue;
    const identity = JSON.stringify(vary.keys);
    if (vary.integer) {
      refuse(reader, place, {
        message: `${quote(vary.path)} is a whole number, so it cannot be tuned to meet a target.`,
        fix: "Vary another input.",
      });
    } else if (varied.has(identity)) {
      refuse(reader, place, {
        message: `Two specifications vary ${quote(vary.path)}.`,
        fix: "Give each its own input.",
      });
    }
    varied.add(identity);
    const bounds = entry.bounds && readBounds(reader, vary, entry.bounds, ["specs", k, "bounds"]);
    if (set && to !== undefined) specs.push({ set, to, vary, bounds });
  }
}
