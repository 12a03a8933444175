import type * as z from "zod/mini";
import { quote, suggest } from "./nearest.ts";
import type { Mistake, Place } from "./problem-error.ts";
import { describeValue } from "./quantity.ts";

type Issue = z.core.$ZodIssue;

const SHAPES: Record<string, string> = {
  object: "a map of settings",
  record: "a map",
  array: "a list",
  tuple: "a list",
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "`true` or `false`",
};

/** Words for zod's own issues. A second line is the fix; for unknown keys it lists the known ones. */
function wording(issue: z.core.$ZodRawIssue): string | undefined {
  const found = describeValue(issue.input);
  switch (issue.code) {
    case "invalid_type":
      return `Expected ${SHAPES[issue.expected] ?? issue.expected}, but found ${found}.`;
    case "unrecognized_keys":
      return Object.keys((issue.inst as z.ZodMiniObject | undefined)?.shape ?? {}).join("\n");
    case "invalid_value":
      return `${found} is not allowed here.\n${suggest(String(issue.input), issue.values.map(String))}`;
    case "too_small":
    case "too_big": {
      const [side, limit] = issue.code === "too_small" ? ["least", issue.minimum] : ["most", issue.maximum];
      if (Array.isArray(issue.input)) {
        return `The list needs ${issue.exact ? "exactly" : `at ${side}`} ${limit} ${limit === 1 ? "entry" : "entries"}, but has ${issue.input.length}.`;
      }
      const words = issue.inclusive === false ? (side === "least" ? "above" : "below") : `at ${side}`;
      return `${found} is out of range: it must be ${words} ${limit}${issue.origin === "string" ? " characters" : ""}.`;
    }
    default:
      return `${found[0].toUpperCase()}${found.slice(1)} is not valid here.`;
  }
}

export const PARSE_OPTIONS = { error: wording, reportInput: true, jitless: true };

function isWrongShape(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === "invalid_union") return issue.errors.every((branch) => branch.some(isWrongShape));
  return issue.code === "invalid_type" || (issue.code === "custom" && issue.params?.wrongShape === true);
}

/** How unlikely it is that this branch of a union was meant. */
function misfit(branch: readonly Issue[]): number {
  const weight = (issue: Issue): number => (issue.code === "unrecognized_keys" ? 10 * issue.keys.length : 1);
  return branch.some(isWrongShape) ? 1e9 : branch.reduce((sum, issue) => sum + weight(issue), 0);
}

function explain(issue: Issue, parent: Place): Mistake[] {
  const place = [...parent, ...(issue.path as (string | number)[])];
  if (issue.code === "invalid_union" && issue.errors.length > 0) {
    const likeliest = issue.errors.reduce((best, branch) => (misfit(branch) < misfit(best) ? branch : best));
    return likeliest.flatMap((inner) => explain(inner, place));
  }
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => unknownKey(place, key, issue.message.split("\n").filter(Boolean)));
  }
  if (issue.code === "invalid_key") return issue.issues.flatMap((inner) => explain(inner, place));
  const absent = issue.code === "custom" ? issue.params?.absent === true : issue.input === undefined;
  if (absent) return [{ place, message: `${quote(String(place.at(-1)))} is missing.`, fix: "Add it." }];
  if (issue.code === "custom") return [{ place, message: issue.message, fix: issue.params?.fix }];
  const [message, fix] = issue.message.split("\n");
  return [{ place, message, fix }];
}

const SPELLED_OUT: Record<string, string> = { temperature: "T", temp: "T", pressure: "P", inlet: "in", outlet: "out" };

export function unknownKey(parent: Place, key: string, known: readonly string[]): Mistake {
  const symbol = SPELLED_OUT[key.toLowerCase().replace(/s$/, "")];
  const fix = suggest(known.includes(symbol) ? symbol : key, known);
  return { place: [...parent, key], message: `The key ${quote(key)} is unknown here.`, fix };
}

/** Gives the schema's output; or adds every mistake, placed under `place`, to `mistakes`. */
export function validate<T>(
  schema: z.ZodMiniType<T>,
  input: unknown,
  place: Place,
  mistakes: Mistake[],
): T | undefined {
  const result = schema.safeParse(input, PARSE_OPTIONS);
  if (result.success) return result.data;
  for (const issue of result.error.issues) for (const mistake of explain(issue, place)) mistakes.push(mistake);
  return undefined;
}
