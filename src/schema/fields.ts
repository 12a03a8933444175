// The building blocks of the schemas of units and models. `import * as z from "zod/mini"` bundles small
// and starts three times as fast as the full zod.
// A schema is made on first use, with `lazy`: making them all takes longer than a solve.
// A rule across fields is a custom issue, whose `params.fix` holds the likely fix.
import * as z from "zod/mini";
import type { Dimension } from "./dimensions.ts";
import { lazy } from "./lazy.ts";
import { nameFinder, quote, suggest } from "./nearest.ts";
import { checkRange, describeValue, readQuantity, readUnit, Refusal, type Range } from "./quantity.ts";
import { isRecord, put } from "./records.ts";
import { PARSE_OPTIONS } from "./validate.ts";

export interface NumberInfo {
  kind: "number";
  dimension: Dimension;
  range: Range;
  integer: boolean;
}

type NameKind = "component" | "reaction" | "stream";

export type FieldInfo =
  | NumberInfo
  | { kind: "name"; of: NameKind }
  | { kind: "word"; words: readonly string[] }
  | { kind: "map"; of: NameKind; values: z.ZodMiniType };

/** What each field built here takes. */
export const fieldInfo = new WeakMap<z.ZodMiniType, FieldInfo>();

/** Given in place of a value, it learns which number field reads it, however the schema is put together. */
export class Probe {
  info?: NumberInfo;
}

export interface NameList {
  names: readonly string[];
  find(word: string): string | undefined;
}

export function nameList(names: readonly string[]): NameList {
  return { names, find: nameFinder(names) };
}

/** The names that a file has listed. Where a list is absent, any name passes. */
export type Scope = Partial<Record<NameKind, NameList>>;

let scope: Scope = {};

/** Runs a (synchronous) validation with these names in force. */
export function withScope<T>(names: Scope, validation: () => T): T {
  const outer = scope;
  scope = names;
  try {
    return validation();
  } finally {
    scope = outer;
  }
}

function refuse(context: z.core.ParsePayload, input: unknown, refusal: Refusal, path: string[] = []): void {
  const { message, fix, wrongShape } = refusal;
  context.issues.push({
    code: "custom",
    input,
    path,
    message,
    params: { fix, wrongShape, absent: input === undefined },
  });
}

/** A field from a function that reads it. */
export function field<T>(
  read: (input: unknown, context: z.core.ParsePayload) => T | Refusal,
  info?: FieldInfo,
): z.ZodMiniType<T> {
  const schema = z.pipe(
    z.unknown(),
    z.transform((input, context) => {
      const value = read(input, context);
      if (value instanceof Refusal) refuse(context, input, value);
      return value as T;
    }),
  );
  if (info) fieldInfo.set(schema, info);
  return schema;
}

export function readNumber(input: unknown, info: NumberInfo): number | Refusal {
  if (input instanceof Probe) input.info ??= info;
  const read = readQuantity(input, [info.dimension]);
  if (read instanceof Refusal) return read;
  if (info.integer && !Number.isInteger(read.value))
    return new Refusal(`${describeValue(input)} is not a whole number.`);
  return checkRange(input, read, info.range) ?? read.value;
}

function numberField(dimension: Dimension, range: Range, integer: boolean): z.ZodMiniType<number> {
  const info: NumberInfo = { kind: "number", dimension, range, integer };
  return field((input) => readNumber(input, info), info);
}

/** A number with a unit, given in SI. A temperature or a pressure is above zero unless the range says otherwise. */
export function quantity(dimension: Dimension, range: Range = {}): z.ZodMiniType<number> {
  const absolute = (dimension === "temperature" || dimension === "pressure") && range.min === undefined;
  return numberField(dimension, absolute ? { above: 0, ...range } : range, false);
}

export function fraction(): z.ZodMiniType<number> {
  return quantity("dimensionless", { min: 0, max: 1 });
}

export function count(min: number, max: number): z.ZodMiniType<number> {
  return numberField("dimensionless", { min, max }, true);
}

const TRUTH = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));

/** `true` or `false`, or their spellings in YAML 1.1. */
export function flag(): z.ZodMiniType<boolean> {
  return field((input) => {
    const truth = typeof input === "object" ? undefined : TRUTH.get(String(input).toLowerCase());
    return truth ?? new Refusal(`Expected \`true\` or \`false\`, but found ${describeValue(input)}.`, undefined, true);
  });
}

const MAX_NAME_LENGTH = 200;

export function readName(input: unknown, of: NameKind, list = scope[of]): string | Refusal {
  const word = typeof input === "string" ? input.trim() : typeof input === "number" ? String(input) : "";
  if (word === "")
    return new Refusal(`Expected the name of a ${of}, but found ${describeValue(input)}.`, undefined, true);
  if (word.length > MAX_NAME_LENGTH) return new Refusal(`A name is limited to ${MAX_NAME_LENGTH} characters.`);
  if (!list) return word;
  const found = list.find(word);
  if (found !== undefined) return found;
  return new Refusal(
    `${quote(word)} is not among the file's ${of}s.`,
    suggest(word, list.names) ?? `Add it to \`${of}s\`.`,
  );
}

function nameField(of: NameKind): z.ZodMiniType<string> {
  return field((input) => readName(input, of), { kind: "name", of });
}

function mapField<T>(of: NameKind, values: z.ZodMiniType<T>): z.ZodMiniType<Record<string, T>> {
  const read = (input: unknown, context: z.core.ParsePayload): Record<string, T> | Refusal => {
    if (!isRecord(input) || input instanceof Probe) {
      return new Refusal(
        `Expected a map from ${of} to value, but found ${describeValue(input)}.`,
        "Write `{ NAME: value }`.",
        true,
      );
    }
    const record: Record<string, T> = {};
    for (const key of Object.keys(input)) {
      const name = readName(key, of);
      const value = values.safeParse(input[key], PARSE_OPTIONS);
      if (name instanceof Refusal) refuse(context, key, name, [key]);
      else if (Object.hasOwn(record, name))
        refuse(context, key, new Refusal(`${quote(name)} is given twice.`, "Keep one."), [key]);
      else put(record, name, value.data as T);
      for (const issue of value.error?.issues ?? []) {
        context.issues.push({ ...issue, path: [key, ...issue.path] } as z.core.$ZodRawIssue);
      }
    }
    return record;
  };
  return field(read, { kind: "map", of, values });
}

/** Gives the name as the file's `components` spell it. */
export const componentName = lazy(() => nameField("component"));
export const reactionName = lazy(() => nameField("reaction"));
export const streamName = lazy(() => nameField("stream"));

export const byComponent = <T>(values: z.ZodMiniType<T>): z.ZodMiniType<Record<string, T>> =>
  mapField("component", values);
export const byReaction = <T>(values: z.ZodMiniType<T>): z.ZodMiniType<Record<string, T>> =>
  mapField("reaction", values);
export const byStream = <T>(values: z.ZodMiniType<T>): z.ZodMiniType<Record<string, T>> => mapField("stream", values);

/** A list, of which a lone word may go without the brackets. */
export function listOrOne<T>(list: z.ZodMiniType<T[]>): z.ZodMiniType<T[]> {
  return z.pipe(
    z.transform((input): unknown => (typeof input === "string" ? [input] : input)),
    list,
  );
}

/** One of these words, in any letter case. */
export function oneOf<const Word extends string>(words: readonly Word[]): z.ZodMiniType<Word> {
  const find = nameFinder(words);
  const read = (input: unknown): Word | Refusal => {
    const isText = typeof input === "string";
    const found = isText ? (find(input) ?? find(input.replace(/vapour/i, "vapor"))) : undefined;
    const message = isText
      ? `${quote(input)} is not one of the choices here.`
      : `Expected a word, but found ${describeValue(input)}.`;
    return (found as Word | undefined) ?? new Refusal(message, suggest(isText ? input : "", words), !isText);
  };
  return field(read, { kind: "word", words });
}

/** What multiplies a value in this unit to give SI. A unit with a shifted zero has no such factor. */
export function unitFactor(unit: string, dimension: Dimension): number | Refusal {
  const measure = readUnit(unit, [dimension]);
  if (measure instanceof Refusal) return measure;
  return measure.offset === 0
    ? measure.factor
    : new Refusal(`${quote(unit)} does not start at zero.`, "Use an absolute unit.");
}
