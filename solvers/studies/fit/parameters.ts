// Which numbers are fitted, and how they follow from unknowns of order one.
import { listOf } from "../../../src/schema/nearest.ts";
import { ProblemError } from "../../../src/schema/problem-error.ts";
import { MODELS } from "../../../src/thermo/models/registry.ts";
import type { Binary, ThermoSettings } from "../../../src/thermo/settings.ts";
import { thermoSchema } from "../../../src/thermo/thermo-schema.ts";
import { FITTED_KEYS, presentIn, type FitSettings, type FittedKey } from "./settings.ts";

type Pair = [string, string];

export interface Parameters {
  pairs: Pair[];
  /** One for each unknown. */
  names: { pair: Pair; name: string }[];
  values(unknowns: readonly number[]): number[];
  /** The fitted pairs, with these values. */
  binaries(values: readonly number[]): Binary[];
  /** The other pairs, and what a fitted pair has that is no plain number. */
  others: Binary[];
}

/** Data over a narrower range of T, in K, cannot tell a from b/T. */
const LEAST_SPAN = 10;
const USUAL_TERMS = 3;
const KIJ_SCALE = 0.05;

export function refuse(key: string, message: string, fix: string): never {
  throw new ProblemError({ place: ["fit", key], message, fix });
}

export const isPair = ([first, second]: Pair, other: Pair): boolean => other.includes(first) && other.includes(second);

/** Asks the input's own schema, which knows what each model, mixing rule and vapor reads. */
function takes({ model, mixing, activity, vapor }: ThermoSettings, key: FittedKey, value: unknown): boolean {
  const binaries = [{ pair: ["i", "j"], [key]: key === "terms" ? [{}] : value }];
  return thermoSchema().safeParse({ model, mixing, activity, vapor, binaries }).success;
}

/** Along one isobar, T and composition change together. */
function showsTemperature({ measurements }: FitSettings): boolean {
  const range = (key: "T" | "P"): number[] =>
    [Math.min, Math.max].map((end) => end(...measurements.map((m) => m[key])));
  const [[coldest, hottest], [lowest, highest]] = [range("T"), range("P")];
  const isOneIsobar = measurements.every(({ held }) => held === "P") && highest < 1.5 * lowest;
  return !isOneIsobar && hottest - coldest >= LEAST_SPAN;
}

function keysOf(fit: FitSettings, thermo: ThermoSettings): FittedKey[] {
  const model = thermo.activity ?? thermo.model;
  const taken = FITTED_KEYS.filter((key) => takes(thermo, key, 0.1));
  const usual = taken.filter(
    (key) => MODELS[model].binaryKeys.includes(key) && key !== "alpha" && (key !== "a" || showsTemperature(fit)),
  );
  if (usual.length === 0) {
    const message = `The model ${model} has no binary parameters to fit.`;
    throw new ProblemError({ place: ["thermo"], message, fix: "Choose one that has, such as `nrtl` or `srk`." });
  }
  const unknown = fit.vary?.find((key) => !taken.includes(key));
  if (unknown) refuse("vary", `The model ${model} has no binary parameter ${unknown}.`, `Use ${listOf(taken)}.`);
  return fit.vary ? taken.filter((key) => fit.vary!.includes(key)) : usual;
}

function pairsOf({ components, measurements, pairs }: FitSettings): Pair[] {
  const rows = measurements.map(presentIn);
  const measured = components.flatMap((first, i) =>
    components.flatMap((second, j): Pair[] =>
      j > i && rows.some((row) => row.includes(i) && row.includes(j)) ? [[first, second]] : [],
    ),
  );
  if (measured.length === 0) refuse("data", "Every row is a pure component.", "Add rows of mixtures.");
  const absent = pairs?.find((pair) => !measured.some((other) => isPair(other, pair)));
  if (absent) refuse("pairs", `No row holds both ${absent[0]} and ${absent[1]}.`, "Remove the pair, or add data.");
  return pairs?.filter((pair, k) => pairs.findIndex((other) => isPair(pair, other)) === k) ?? measured;
}

/** What the file gives a pair and the fit leaves alone, in the pair's own order. */
function heldBy(given: readonly Binary[], pair: Pair, keys: readonly FittedKey[]): Binary {
  const held: Binary = { pair };
  for (const binary of given) {
    for (const key of ["a", "b", "alpha", "kij"] as const) {
      const value = binary[key];
      if (keys.includes(key)) continue;
      if (typeof value === "number") held[key] = value;
      else if (Array.isArray(value))
        held[key as "a"] = binary.pair[0] === pair[0] ? [value[0], value[1]] : [value[1], value[0]];
    }
  }
  return held;
}

/** The first `ownCount` binaries of `thermo` are the file's. A databank's give way, as they do once the block is pasted. */
export function chooseParameters(fit: FitSettings, thermo: ThermoSettings, ownCount: number): Parameters {
  const keys = keysOf(fit, thermo);
  const pairs = pairsOf(fit);
  const all = thermo.binaries ?? [];
  const meanT = fit.measurements.reduce((sum, { T }) => sum + T, 0) / fit.measurements.length;
  const hasTieLines = fit.measurements.some(({ ends }) => ends);
  const names: Parameters["names"] = [];
  const formulas: ((unknowns: readonly number[]) => number)[] = [];

  const makers = pairs.map((pair) => {
    const given = all.slice(0, ownCount).filter((binary) => isPair(binary.pair, pair));
    // Unless `vary` says so, an `a` from an earlier fit must not shift this one.
    const held = heldBy(given, pair, fit.vary ? keys : [...keys, "a"]);
    if (takes(thermo, "alpha", 0.1) && !keys.includes("alpha")) held.alpha ??= hasTieLines ? 0.2 : 0.3;
    const add = (name: string, formula: (own: number, next: number) => number): number => {
      const k = names.push({ pair, name }) - 1;
      formulas.push((unknowns) => formula(unknowns[k], unknowns[k + 1]));
      return k;
    };
    // The unknowns of a + b/T are its value at the mean T, and b over that T: a and b themselves nearly cancel.
    const line = (name: (key: string) => string, hasA: boolean, hasB: boolean): { a?: number; b?: number } => ({
      ...(hasA && { a: add(name("a"), (own, next) => (hasB ? own - next : own)) }),
      ...(hasB && { b: add(name("b"), (own) => own * meanT) }),
    });
    const ways = takes(thermo, "a", [0, 1]) ? [".0", ".1"] : [""];
    const lines = ways.map((way) => line((key) => key + way, keys.includes("a"), keys.includes("b")));
    const count = keys.includes("terms") ? (given.find(({ terms }) => terms)?.terms!.length ?? USUAL_TERMS) : 0;
    const terms = Array.from({ length: count }, (_, k) =>
      line((key) => `terms.${k}.${key}`, showsTemperature(fit), true),
    );
    // α stays between 0 and 1, and starts at 0.3.
    const alpha = keys.includes("alpha") ? add("alpha", (own) => 1 / (1 + (7 / 3) * Math.exp(-own / 4))) : undefined;
    const kij = keys.includes("kij") ? add("kij", (own) => KIJ_SCALE * own) : undefined;

    return (values: readonly number[]): Binary => {
      const binary: Binary = { pair };
      for (const key of ["a", "b"] as const) {
        const [ij, ji] = lines.map((each) => values[each[key]!]);
        if (keys.includes(key)) binary[key] = ji === undefined ? ij : [ij, ji];
      }
      if (count > 0)
        binary.terms = terms.map(({ a, b }) => ({ ...(a !== undefined && { a: values[a] }), b: values[b!] }));
      if (alpha !== undefined) binary.alpha = values[alpha];
      if (kij !== undefined) binary.kij = values[kij];
      return { ...binary, ...held };
    };
  });

  const others = all.flatMap((binary, k): Binary[] => {
    const { pair, henry, eta, kij } = binary;
    if (!pairs.some((fitted) => isPair(fitted, pair))) return [binary];
    if (k >= ownCount) return eta === undefined ? [] : [{ pair, eta }];
    return [{ pair, henry, eta, kij: typeof kij === "object" && !keys.includes("kij") ? kij : undefined }];
  });
  return {
    pairs,
    names,
    others,
    values: (unknowns) => formulas.map((formula) => formula(unknowns)),
    binaries: (values) => makers.map((make) => make(values)),
  };
}
