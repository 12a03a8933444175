// An assay is listed among the components, and becomes its cuts.
import * as z from "zod/mini";
import { count, field, oneOf, quantity } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { quote } from "../../../src/schema/nearest.ts";
import { describeValue, readQuantity, Refusal } from "../../../src/schema/quantity.ts";
import { isRecord } from "../../../src/schema/records.ts";
import { cutAssay, trueBoilingCurve, type DistillationCurve } from "../../../src/thermo/characterization/assay.ts";
import type { Component } from "../../../src/thermo/component.ts";
import { specificGravity } from "../../../src/thermo/component-schema.ts";
import { check, refuse, type Reader } from "../reader.ts";

const MOST_CUTS = 100;
const MOST_POINTS = 1000;
const EXAMPLE = "Write it like `{ 5 %: 60 degC, 50 %: 210 degC, 95 %: 380 degC }`.";

function readPoint([distilled, temperature]: [string, unknown]): [number, number] | Refusal {
  const [x, T] = [readQuantity(distilled, ["dimensionless"]), readQuantity(temperature, ["temperature"])];
  if (x instanceof Refusal) return x;
  if (T instanceof Refusal) return T;
  if (!(x.value >= 0 && x.value <= 1)) return new Refusal(`${quote(distilled)} is not a fraction distilled.`, EXAMPLE);
  if (!(T.value > 200 && T.value < 1500))
    return new Refusal(
      `${describeValue(temperature)} is not a boiling point of petroleum.`,
      "Give each temperature its unit.",
    );
  return [x.value, T.value];
}

function readPoints(input: unknown): DistillationCurve | Refusal {
  const entries = isRecord(input) ? Object.entries(input) : [];
  if (entries.length < 3 || entries.length > MOST_POINTS)
    return new Refusal(`A distillation curve is a map of 3 to ${MOST_POINTS} points.`, EXAMPLE);
  const read = entries.map(readPoint);
  const fault = read.find((point) => point instanceof Refusal);
  if (fault) return fault;
  const curve = (read as [number, number][]).toSorted((a, b) => a[0] - b[0]);
  const stall = curve.find(([x, T], k) => k > 0 && !(x > curve[k - 1][0] && T > curve[k - 1][1]));
  return stall
    ? new Refusal(`The curve does not rise at ${+(100 * stall[0]).toFixed(4)} %.`, "Check that point.")
    : curve;
}

export const assaySchema = lazy(() =>
  z.strictObject({
    distillation: field(readPoints),
    method: z._default(oneOf(["tbp", "d86"]), "tbp"),
    by: z._default(oneOf(["volume", "mass"]), "volume"),
    cuts: z._default(
      z.union([count(1, MOST_CUTS), z.array(quantity("temperature")).check(z.maxLength(MOST_CUTS))]),
      10,
    ),
    specificGravity: specificGravity(),
  }),
);

function readAssay(reader: Reader, name: string, input: unknown): Component[] | undefined {
  const place = ["components", name];
  const read = check(reader, assaySchema(), input, place);
  if (!read) return undefined;
  const assay = { ...read, points: read.distillation };
  const { points, method, by, cuts } = assay;
  if (method === "d86" && by === "mass")
    return refuse(reader, [...place, "by"], { message: "ASTM D86 is measured by volume.", fix: "Remove it." });
  const curve = trueBoilingCurve(assay);
  const edges = [curve(0), ...(typeof cuts === "number" ? [] : cuts), curve(1)];
  if (!edges.every((T, k) => T > (edges[k - 1] ?? 0))) {
    const message = `The cuts must rise within the true boiling range, ${curve(0).toFixed(1)} to ${curve(1).toFixed(1)} K.`;
    return refuse(reader, [...place, "cuts"], { message, fix: "Correct them, or give their number." });
  }
  const unmeasured = points[0][0] + 1 - points.at(-1)![0];
  if (unmeasured > 0.2 + 1e-9) {
    const message = `${Math.round(100 * unmeasured)} % of ${quote(name)} lies beyond its curve, which goes on there as a straight line.`;
    reader.warnings.push({ place, message });
  }
  return cutAssay(assay).map(({ massFraction, ...data }, k) => ({
    ...data,
    name: `${name}-${k + 1}`,
    cutOf: { assay: name, massFraction },
  }));
}

/** A component that is read already. */
export class ListedCut {
  constructor(readonly component: Component) {}
}

/** The listed components, with each assay replaced by its cuts. Undefined after a mistake. */
export function withCuts(reader: Reader, listed: Map<string, unknown> | undefined): Map<string, unknown> | undefined {
  const all = new Map<string, unknown>();
  for (const [name, data] of listed ?? []) {
    if (!isRecord(data) || data.distillation === undefined) {
      all.set(name, data);
      continue;
    }
    const cuts = readAssay(reader, name, data);
    if (!cuts) return undefined;
    const taken = cuts.find((cut) => listed!.has(cut.name));
    if (taken)
      return refuse(reader, ["components", taken.name], {
        message: `${quote(taken.name)} is the name of a cut of ${quote(name)}.`,
        fix: "Rename one.",
      });
    for (const cut of cuts) all.set(cut.name, new ListedCut(cut));
  }
  return listed && all;
}
