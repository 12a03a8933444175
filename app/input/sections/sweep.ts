import * as z from "zod/mini";
import { pointCount, type SweepSettings, type SweptInput, type Values } from "../../../solvers/studies/sweep/design.ts";
import type { SweptValue } from "../../../solvers/studies/sweep/result.ts";
import type { Formula } from "../../../src/flowsheet/settings.ts";
import { count, field, listOrOne, oneOf } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { quote } from "../../../src/schema/nearest.ts";
import type { Place } from "../../../src/schema/problem-error.ts";
import { checkRange, describeValue, Refusal } from "../../../src/schema/quantity.ts";
import { isRecord } from "../../../src/schema/records.ts";
import { readFormula } from "../formula.ts";
import { readMixtureFormula } from "../mixture-formula.ts";
import { splitPath } from "../path.ts";
import type { Settings } from "../problem.ts";
import { check, doubtBareNumber, refuse, type Reader } from "../reader.ts";
import { findField, type ReadFile, type SweptField } from "../swept-field.ts";

const MAX_POINTS = 1e8;
const MAX_INPUTS = 100;
const MAX_REPORTED = 1000;
const FIXED_SECTIONS = ["name", "databank", "databanks", "sweep", "optimize"];

const anything = lazy(() => field((input) => input ?? new Refusal("Expected a value, but found nothing.")));
const pair = lazy(() => z.tuple([anything(), anything()]));
export const sweptValueSchemas = lazy(() => ({
  list: z.array(anything()).check(z.minLength(1)),
  range: z.strictObject({
    from: anything(),
    to: anything(),
    points: count(1, MAX_POINTS),
    scale: z.optional(oneOf(["linear", "log"])),
  }),
  uniform: z.strictObject({ uniform: pair() }),
  normal: z.strictObject({ normal: pair() }),
}));

export const sweepSchema = lazy(() =>
  z.strictObject({
    vary: z.optional(z.unknown()),
    report: z.optional(listOrOne(z.array(anything()).check(z.maxLength(MAX_REPORTED)))),
    samples: z.optional(count(1, MAX_POINTS)),
    seed: z.optional(count(0, 2 ** 32 - 1)),
  }),
);

/** A file with a mixture and no units sweeps its equilibrium. */
export function sweepsMixture({ mixture, units }: Settings): boolean {
  return mixture !== undefined && Object.keys(units).length === 0;
}

/** One input while it is read. */
interface Entry {
  reader: Reader;
  keys: readonly string[];
  target: SweptField;
}

function readValue({ reader, keys, target }: Entry, given: unknown, place: Place): number | undefined {
  const { dimension = "dimensionless", integer, range } = target;
  const isCondition = dimension === "temperature" || dimension === "pressure";
  const doubt = reader.doubtsBareNumbers && isCondition && doubtBareNumber(keys, given);
  if (doubt) return refuse(reader, place, doubt);
  const value = target.toSI(given);
  if (value instanceof Refusal) return refuse(reader, place, value);
  if (integer && !Number.isInteger(value))
    return refuse(reader, place, { message: `${describeValue(given)} is not a whole number.` });
  const outside = checkRange(given, { value, dimension }, range);
  return outside ? refuse(reader, place, outside) : value;
}

function readList(entry: Entry, input: unknown, place: Place): Values | undefined {
  const { reader, target } = entry;
  const list = check(reader, sweptValueSchemas().list, input, place)?.map((given, k): SweptValue | undefined => {
    if (!target.isWord) return readValue(entry, given, [...place, k]);
    const mistake =
      typeof given === "object"
        ? { message: `Expected a number or a word, but found ${describeValue(given)}.` }
        : target.mistakeWith(given);
    return mistake ? refuse(reader, [...place, k], mistake) : String(given);
  });
  return list?.every((value) => value !== undefined) ? { kind: "list", list } : undefined;
}

function readRange(entry: Entry, input: unknown, place: Place): Values | undefined {
  const { reader, target } = entry;
  const read = check(reader, sweptValueSchemas().range, input, place);
  if (!read) return undefined;
  const [from, to] = (["from", "to"] as const).map((end) => readValue(entry, read[end], [...place, end]));
  if (from === undefined || to === undefined) return undefined;
  const { points, scale } = read;
  if (scale === "log" && !(from * to > 0)) {
    const message = "A logarithmic scale cannot reach or cross zero.";
    return refuse(reader, [...place, "scale"], { message, fix: "Move the end off zero, or drop `scale`." });
  }
  const whole = Math.abs(to - from) + 1;
  if (target.integer && points > whole)
    return refuse(reader, [...place, "points"], { message: `The range holds only ${whole} whole numbers.` });
  return { kind: "range", from, to, points, ...(scale === "log" && { scale }) };
}

function readUniform(entry: Entry, input: unknown, place: Place): Values | undefined {
  const ends = check(entry.reader, sweptValueSchemas().uniform, input, place)?.uniform ?? [];
  const [low, high] = ends.map((given, k) => readValue(entry, given, [...place, "uniform", k]));
  if (low === undefined || high === undefined) return undefined;
  if (low <= high) return { kind: "uniform", low, high };
  return refuse(entry.reader, place, { message: "The lower end is above the upper.", fix: "Write `[low, high]`." });
}

function readNormal(entry: Entry, input: unknown, place: Place): Values | undefined {
  const { reader, target } = entry;
  const given = check(reader, sweptValueSchemas().normal, input, place)?.normal;
  if (!given) return undefined;
  const mean = readValue(entry, given[0], [...place, "normal", 0]);
  const level = target.toSI(given[1]);
  if (level instanceof Refusal) return refuse(reader, [...place, "normal", 1], level);
  // A deviation is a difference, so the zero of `degC` or `barg` is taken off.
  const zero = target.toSI(String(given[1]).replace(/[\d._]+(e[-+]?\d+)?/i, "0"));
  const deviation = level - (zero instanceof Refusal ? 0 : zero);
  if (deviation < 0) return refuse(reader, [...place, "normal", 1], { message: "A deviation cannot be negative." });
  return mean === undefined ? undefined : { kind: "normal", mean, deviation };
}

const READERS = { list: readList, range: readRange, uniform: readUniform, normal: readNormal };

function kindOf(input: unknown): Values["kind"] | undefined {
  if (!isRecord(input)) return Array.isArray(input) ? "list" : undefined;
  return "uniform" in input ? "uniform" : "normal" in input ? "normal" : "range";
}

function objection(reader: Reader, keys: readonly string[], input: unknown, isSampled: boolean): Refusal | undefined {
  if (FIXED_SECTIONS.includes(keys[0])) return new Refusal(`${quote(keys[0])} cannot be swept.`);
  const settled = String(splitPath(keys.join("."), reader.settings, reader.scope));
  if (reader.settings.specs.some(({ vary }) => String(vary.keys) === settled))
    return new Refusal("A specification varies this input.", "Sweep its target instead, as in `specs.0.to`.");
  const kind = kindOf(input);
  if (!kind) {
    const fix = "Write a list, `{ from, to, points }`, `{ uniform: [low, high] }` or `{ normal: [mean, deviation] }`.";
    return new Refusal(`Expected the values to take, but found ${describeValue(input)}.`, fix);
  }
  if (isSampled === (kind === "uniform" || kind === "normal")) return undefined;
  return isSampled
    ? new Refusal("With `samples`, each input is drawn at random.", "Give it `uniform` or `normal`, or drop `samples`.")
    : new Refusal("A distribution needs the number of samples.", "Add `samples: 1000` to `sweep`.");
}

function readInput(
  reader: Reader,
  [path, input]: [string, unknown],
  isSampled: boolean,
  readFile: ReadFile,
): SweptInput | undefined {
  const place = ["sweep", "vary", path];
  const keys = splitPath(path, reader.origin.data, reader.scope);
  if (keys instanceof Refusal) return refuse(reader, place, keys);
  const refusal = objection(reader, keys, input, isSampled);
  if (refusal) return refuse(reader, place, refusal);
  const kind = kindOf(input)!;
  const given = [isRecord(input) ? (input[kind] ?? [input.from, input.to]) : input].flat();
  const target = findField(reader, keys, given.find((value) => typeof value === "string") ?? given[0] ?? 1, readFile);
  if (target instanceof Refusal) return refuse(reader, place, target);
  const values = READERS[kind]({ reader, keys, target }, input, place);
  return values && { path, keys, dimension: target.dimension, integer: target.integer, values };
}

function readInputs(reader: Reader, vary: unknown, isSampled: boolean, readFile: ReadFile): SweptInput[] {
  if (!isRecord(vary) || Object.keys(vary).length > MAX_INPUTS) {
    const message = `Expected a map from path to values, with at most ${MAX_INPUTS} entries.`;
    refuse(reader, ["sweep", "vary"], { message, fix: "Write it like `units.flash.T: [290 K, 300 K]`." });
    return [];
  }
  const inputs = Object.entries(vary).flatMap((entry) => readInput(reader, entry, isSampled, readFile) ?? []);
  for (const input of inputs) {
    const twin = inputs.find(({ keys }) => String(keys) === String(input.keys))!;
    if (twin !== input)
      refuse(reader, ["sweep", "vary", input.path], { message: `${quote(twin.path)} is the same input.` });
  }
  return inputs;
}

/** `readFile` reads all sections, by which any of their settings can be swept. */
export function readSweep(reader: Reader, input: unknown, readFile: ReadFile): void {
  // What a path takes is learned from a trial reading, which a faulty file would confuse.
  const isSound = reader.mistakes.length === 0;
  const read = input === undefined ? undefined : check(reader, sweepSchema(), input, ["sweep"]);
  if (!read || !isSound) return;
  const { samples, seed = 0 } = read;
  const readReported = sweepsMixture(reader.settings) ? readMixtureFormula : readFormula;
  const report = new Map<string, Formula>();
  for (const [k, text] of (read.report ?? []).entries()) {
    const formula = readReported(reader, text, ["sweep", "report", k]);
    if (formula) report.set(formula.text, formula);
  }
  const vary = read.vary === undefined ? [] : readInputs(reader, read.vary, samples !== undefined, readFile);
  const sweep: SweepSettings = { vary, report: [...report.values()], samples, seed };
  if (pointCount(sweep) > MAX_POINTS) {
    const message = `The grid has ${pointCount(sweep)} points, and a sweep is limited to ${MAX_POINTS}.`;
    refuse(reader, ["sweep", "vary"], { message, fix: "Use fewer values, or draw `samples`." });
  }
  reader.settings.sweep = sweep;
}
