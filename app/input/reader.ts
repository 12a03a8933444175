import type * as z from "zod/mini";
import { nameList, withScope, type Scope } from "../../src/schema/fields.ts";
import type { Mistake, Place } from "../../src/schema/problem-error.ts";
import { describeValue, splitQuantity } from "../../src/schema/quantity.ts";
import { isRecord } from "../../src/schema/records.ts";
import { validate } from "../../src/schema/validate.ts";
import type { Origin, Settings } from "./problem.ts";

/** The state of one reading of a file. Each section adds to `settings`, and may use what those before it have added. */
export interface Reader {
  origin: Origin;
  settings: Settings;
  scope: Scope;
  mistakes: Mistake[];
  warnings: Mistake[];
  /** Whether a bare `T: 25` is refused. It is not when the data are read again after `set`. */
  doubtsBareNumbers: boolean;
}

const scopes = new WeakMap<object, Scope>();

export function scopeOf({ components, reactions }: Settings): Scope {
  let scope = scopes.get(reactions);
  if (!scope) {
    const names = (list: readonly { name: string }[]): string[] => list.map(({ name }) => name);
    scope = { component: nameList(names(components)), reaction: nameList(names(reactions)) };
    scopes.set(reactions, scope);
  }
  return scope;
}

export function refuse(reader: Reader, place: Place, why: { message: string; fix?: string }): undefined {
  reader.mistakes.push({ place, message: why.message, fix: why.fix });
  return undefined;
}

/** A bare number is SI, but nobody means 25 K or 5 Pa without saying so. */
export function doubtBareNumber(place: Place, input: unknown): Mistake | undefined {
  const key = String(place.at(-1));
  const isTemperature = /^T$|(?:Outlet|reference)T$/.test(key);
  if (!isTemperature && key !== "P" && key !== "referencePressure") return undefined;
  const parts = typeof input === "string" ? splitQuantity(input) : undefined;
  const value = parts?.unit === "" ? parts.number : input;
  if (typeof value !== "number" || !(value < (isTemperature ? 200 : 1000))) return undefined;
  if (!isTemperature && value <= 0) return undefined;
  const [si, likely] = isTemperature ? ["K", "degC"] : ["Pa", "bar"];
  const message = `\`${value}\` has no unit, so it would mean ${value} ${si}.`;
  return {
    place,
    message,
    fix: `Did you mean \`${value} ${likely}\`?${value > 0 ? ` If not, write \`${value} ${si}\`.` : ""}`,
  };
}

/** Validates a part of the file against a schema, with the file's names in force. */
export function check<T>(reader: Reader, schema: z.ZodMiniType<T>, input: unknown, place: Place): T | undefined {
  let checked = input;
  if (reader.doubtsBareNumbers && isRecord(input)) {
    for (const key of Object.keys(input)) {
      const doubt = doubtBareNumber([...place, key], input[key]);
      if (!doubt) continue;
      reader.mistakes.push(doubt);
      // A value that the schema takes, so that one mistake gets one message.
      checked = { ...(checked as object), [key]: key.endsWith("T") ? 300 : 1e5 };
    }
  }
  return withScope(reader.scope, () => validate(schema, checked, place, reader.mistakes));
}

/** The entries of a section that maps names to things, of which there may be at most `limit`. */
export function entriesOf(reader: Reader, input: unknown, section: string, limit = Infinity): [string, unknown][] {
  if (input === undefined) return [];
  const entries = isRecord(input) ? Object.entries(input) : undefined;
  if (entries && entries.length <= limit) return entries;
  const message = entries
    ? `A file is limited to ${limit} ${section}.`
    : `Expected a map of ${section} by name, but found ${describeValue(input)}.`;
  refuse(reader, [section], { message, fix: entries ? undefined : "Write each on its own line, as `name: ...`." });
  return [];
}
