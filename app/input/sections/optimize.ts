import * as z from "zod/mini";
import type { Constraint, Variable } from "../../../solvers/studies/optimize/settings.ts";
import type { Formula } from "../../../src/flowsheet/settings.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { quote } from "../../../src/schema/nearest.ts";
import type { Place } from "../../../src/schema/problem-error.ts";
import { describeValue } from "../../../src/schema/quantity.ts";
import { isRecord } from "../../../src/schema/records.ts";
import { isQuantity, readFormula } from "../formula.ts";
import { check, refuse, type Reader } from "../reader.ts";
import { readSlot } from "../slot.ts";
import { readBounds, readTarget } from "./specs.ts";

const MAX_VARIABLES = 100;
const MAX_WHOLE_NUMBERS = 10;
const MAX_CONSTRAINTS = 200;

const later = lazy(() => z.optional(z.unknown()));
export const optimizeSchema = lazy(() =>
  z.strictObject({ minimize: later(), maximize: later(), vary: later(), constraints: later() }),
);

function readVariable(reader: Reader, path: string, input: unknown, earlier: Variable[]): Variable | undefined {
  const place = ["optimize", "vary", path];
  const slot = readSlot(reader, path, place);
  if (!slot) return undefined;
  const isSame = ({ keys }: { keys: readonly string[] }): boolean => JSON.stringify(keys) === JSON.stringify(slot.keys);
  if (earlier.some(isSame))
    return refuse(reader, place, { message: `${quote(path)} is given twice.`, fix: "Keep one." });
  if (reader.settings.specs.some(({ vary }) => isSame(vary))) {
    const fix = "Drop it here, or turn the specification into a constraint.";
    return refuse(reader, place, { message: `A specification varies ${quote(path)} already.`, fix });
  }
  if (!Array.isArray(input) || input.length !== 2) {
    const found = Array.isArray(input) ? input.length : describeValue(input);
    return refuse(reader, place, { message: `Expected two bounds, but found ${found}.`, fix: "Write `[low, high]`." });
  }
  const bounds = readBounds(reader, slot, input, place);
  const { info: _, ...plain } = slot;
  return bounds && { ...plain, bounds };
}

function readVariables(reader: Reader, input: unknown): Variable[] {
  const place = ["optimize", "vary"];
  const entries = isRecord(input) ? Object.entries(input) : [];
  const variables: Variable[] = [];
  if (entries.length === 0) {
    const fix = "Give `vary` a line such as `units.flash.T: [290 K, 320 K]` for each input.";
    refuse(reader, place, { message: "There is no map of the inputs to vary.", fix });
  } else if (entries.length > MAX_VARIABLES) {
    refuse(reader, place, { message: `An optimization is limited to ${MAX_VARIABLES} variables.` });
  } else {
    for (const [path, bounds] of entries) {
      const variable = readVariable(reader, path, bounds, variables);
      if (variable) variables.push(variable);
    }
  }
  if (variables.filter(({ integer }) => integer).length > MAX_WHOLE_NUMBERS)
    refuse(reader, place, { message: `An optimization is limited to ${MAX_WHOLE_NUMBERS} whole-number variables.` });
  return variables;
}

const RELATION = /(<=|>=|=<|=>|==|[<>=≤≥])/;
const MIRRORED = { "<=": ">=", ">=": "<=", "=": "=" } as const;

function relationOf(sign: string): Constraint["relation"] {
  return /[<≤]/.test(sign) ? "<=" : /[>≥]/.test(sign) ? ">=" : "=";
}

/** One comparison, turned so that a fixed number is on the right. That may have any unit which suits the other side. */
function readComparison(reader: Reader, [first, sign, second]: string[], place: Place): Constraint | undefined {
  const text = `${first} ${sign} ${second}`;
  const isTurned = isQuantity(first);
  const [near, far] = isTurned ? [second, first] : [first, second];
  const left = readFormula(reader, near, place);
  if (!left) return undefined;
  let right: Formula | undefined;
  if (isQuantity(far)) {
    const value = readTarget(reader, left, far, place);
    if (value !== undefined) right = { text: far, place, expression: { op: "constant", value }, variables: [] };
  } else right = readFormula(reader, far, place);
  if (!right) return undefined;
  const relation = isTurned ? MIRRORED[relationOf(sign)] : relationOf(sign);
  if (left.variables.length > 0) return { text, left, relation, right };
  if (right.variables.length > 0) return { text, left: right, relation: MIRRORED[relation], right: left };
  return refuse(reader, place, {
    message: `${quote(text)} compares two fixed numbers.`,
    fix: "Put a path on one side.",
  });
}

function readConstraint(reader: Reader, input: unknown, place: Place): (Constraint | undefined)[] {
  const parts = typeof input === "string" ? input.split(RELATION).map((part) => part.trim()) : [];
  if (parts.length === 3) return [readComparison(reader, parts, place)];
  if (parts.length === 5 && relationOf(parts[1]) === relationOf(parts[3]))
    return [parts.slice(0, 3), parts.slice(2)].map((half) => readComparison(reader, half, place));
  const fix = "Write `A <= B`, `A >= B`, `A = B` or `A <= B <= C`, in quotes if it has a comma.";
  return [refuse(reader, place, { message: `Expected a comparison, but found ${describeValue(input)}.`, fix })];
}

function readConstraints(reader: Reader, input: unknown): Constraint[] {
  const place = ["optimize", "constraints"];
  if (!Array.isArray(input)) return readConstraint(reader, input, place).filter((each) => each !== undefined);
  if (input.length > MAX_CONSTRAINTS)
    return refuse(reader, place, { message: `An optimization is limited to ${MAX_CONSTRAINTS} constraints.` }) ?? [];
  return input.flatMap((each, k) => readConstraint(reader, each, [...place, k])).filter((each) => each !== undefined);
}

export function readOptimize(reader: Reader, input: unknown): void {
  const section = input !== undefined && check(reader, optimizeSchema(), input, ["optimize"]);
  if (!section) return;
  const goals = (["minimize", "maximize"] as const).filter((word) => section[word] !== undefined);
  const [goal] = goals;
  const objective =
    goals.length === 1
      ? readFormula(reader, section[goal], ["optimize", goal])
      : refuse(reader, ["optimize"], {
          message: goal ? "There are two objectives." : "The objective is missing.",
          fix: "Give one of `minimize` and `maximize`.",
        });
  const variables = readVariables(reader, section.vary);
  const constraints = readConstraints(reader, section.constraints ?? []);
  if (objective) reader.settings.optimize = { goal, objective, variables, constraints };
}
