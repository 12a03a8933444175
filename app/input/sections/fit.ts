import * as z from "zod/mini";
import {
  FITTED_KEYS,
  type FitSettings,
  type Measurement,
  type Scatter,
} from "../../../solvers/studies/fit/settings.ts";
import { componentName, listOrOne, oneOf, quantity } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { quote } from "../../../src/schema/nearest.ts";
import { isRecord } from "../../../src/schema/records.ts";
import { InputError } from "../input-error.ts";
import { readMeasurements } from "../measurements.ts";
import { check, refuse, type Reader } from "../reader.ts";

const MOST_TABLES = 50;
const MOST_COMPONENTS = 6;
const USUAL_SCATTER: Scatter = { T: 0.1, P: 0.004, x: 0.005, y: 0.005 };

export const fitSchema = lazy(() => {
  const about = {
    components: z.optional(z.array(componentName()).check(z.minLength(2))),
    T: z.optional(quantity("temperature")),
    P: z.optional(quantity("pressure")),
    basis: z.optional(oneOf(["mole", "mass"])),
  };
  const table = z.union([z.string(), z.strictObject({ data: z.string(), ...about })]);
  const share = quantity("dimensionless", { min: 1e-6, max: 1 });
  return z.strictObject({
    data: z.union([z.string(), z.array(table).check(z.minLength(1), z.maxLength(MOST_TABLES))]),
    ...about,
    vary: z.optional(listOrOne(z.array(oneOf(FITTED_KEYS)).check(z.minLength(1)))),
    pairs: z.optional(z.array(z.tuple([componentName(), componentName()])).check(z.minLength(1))),
    scatter: z.optional(
      z.partial(z.strictObject({ T: quantity("temperatureDifference", { min: 1e-4 }), P: share, x: share, y: share })),
    ),
  });
});

/** Text of several lines is the table itself. */
const isFileName = (data: unknown): data is string => typeof data === "string" && !data.trim().includes("\n");

/** The files that a `fit` section names, before it is validated. */
export function dataFiles(input: unknown): string[] {
  const tables = isRecord(input) ? [input.data].flat().slice(0, MOST_TABLES) : [];
  return tables.map((table) => (isRecord(table) ? table.data : table)).filter(isFileName);
}

export function readFit(reader: Reader, input: unknown): void {
  const read = input === undefined ? undefined : check(reader, fitSchema(), input, ["fit"]);
  const all = reader.settings.components;
  if (!read || all.length === 0) return;
  const tables = [read.data]
    .flat()
    .map((table) => ({ ...read, ...(typeof table === "string" ? { data: table } : table) }));
  const namesOf = (table: (typeof tables)[number]): string[] => [
    ...new Set(table.components ?? all.map(({ name }) => name)),
  ];
  const components = [...new Set(tables.flatMap(namesOf))];
  if (components.length < 2 || components.length > MOST_COMPONENTS) {
    const message = `A fit takes 2 to ${MOST_COMPONENTS} components, and this has ${components.length}.`;
    return refuse(reader, ["fit"], { message, fix: "List those that were measured under `fit.components`." });
  }
  const scatter = { ...USUAL_SCATTER, ...read.scatter };
  const fit: FitSettings = { components, measurements: [], vary: read.vary, pairs: read.pairs, scatter, warnings: [] };
  tables.forEach((table, k) => {
    const place = Array.isArray(read.data) ? ["fit", "data", k] : ["fit", "data"];
    const { data } = table;
    const source = isFileName(data) ? reader.origin.tables?.find(({ file }) => file === data) : { text: data };
    if (!source)
      return refuse(reader, place, {
        message: `${quote(data)} was not opened with the input.`,
        fix: "Name it in the file, not by `set`.",
      });
    const names = namesOf(table);
    const widen = (x: number[]): number[] => components.map((name) => x[names.indexOf(name)] ?? 0);
    try {
      const own = names.map((name) => all.find((component) => component.name === name)!);
      for (const row of readMeasurements(source, { ...table, components: own }, fit.warnings)) {
        for (const key of ["x", "y", "x2"] as const) row[key] &&= widen(row[key]);
        fit.measurements.push({ ...row, ends: row.ends?.map(widen) as Measurement["ends"] });
      }
    } catch (error) {
      if (!(error instanceof InputError) || source.file !== undefined) throw error;
      const [{ line, message, fix }] = error.issues;
      refuse(reader, place, { message: line === undefined ? message : `Line ${line} of the table: ${message}`, fix });
    }
  });
  reader.settings.fit = fit;
}
