import * as z from "zod/mini";
import { readSurrogate, type Surrogate } from "../../src/equilibrium/binodal/surrogate.ts";
import { componentNames } from "../../src/equilibrium/mixture.ts";
import type { Site } from "../../src/flowsheet/unit.ts";
import { type Expression, ExpressionError, parseExpression } from "../../src/numerics/expression.ts";
import { byComponent, field, type NumberInfo, readNumber } from "../../src/schema/fields.ts";
import { lazy } from "../../src/schema/lazy.ts";
import { listOf, suggest } from "../../src/schema/nearest.ts";
import { type Place, ProblemError } from "../../src/schema/problem-error.ts";
import { Refusal, splitQuantity } from "../../src/schema/quantity.ts";
import { complain, type Thermal } from "./settings.ts";

// What a decanter and a cascade take in place of the liquid's model.

export interface ExtractionSettings extends Thermal {
  surrogate?: Surrogate;
  partition?: Record<string, number | string>;
}

/** In K. */
export const T_TOLERANCE = 0.01;
const AT_LEAST_ZERO: NumberInfo = { kind: "number", dimension: "dimensionless", range: { min: 0 }, integer: false };

/** An expression stays text until the unit is built, which knows its names. */
export const numberOrExpression: () => z.ZodMiniType<number | string> = lazy(() =>
  field((input) =>
    typeof input === "string" && splitQuantity(input)?.unit !== "" ? input : readNumber(input, AT_LEAST_ZERO),
  ),
);

export const extractionFields = lazy(() => ({
  surrogate: z.optional(
    field((input) => {
      const read = typeof input === "string" ? "No file can be opened from here." : readSurrogate(input);
      if (typeof read !== "string") return read;
      return new Refusal(read, "Give a file from `tearless binodal FILE --save NAME.json`, or its content.");
    }),
  ),
  partition: z.optional(byComponent(numberOrExpression())),
}));

export const replacesModel = ({ surrogate, partition }: ExtractionSettings): boolean => Boolean(surrogate ?? partition);

export function checkExtraction(settings: ExtractionSettings, context: z.core.$RefinementCtx): void {
  const { surrogate, T, vaporFraction } = settings;
  if (!replacesModel(settings)) return;
  const key = surrogate ? "surrogate" : "partition";
  const fix = surrogate ? `Give \`T: ${surrogate.T} K\`, or fit another surrogate.` : "Give `T`.";
  if (T === undefined || vaporFraction !== undefined)
    complain(context, [key], `With \`${key}\`, the one thermal setting is \`T\`.`, fix);
  else if (surrogate && Math.abs(T - surrogate.T) > T_TOLERANCE)
    complain(context, ["T"], "The surrogate was fitted at another temperature.", fix);
}

/** Each component has either a part in the split, or a partition coefficient. */
export function checkComponents({ surrogate, partition = {} }: ExtractionSettings, { thermo, place }: Site): void {
  const refuse = (keys: Place, message: string, fix?: string): never => {
    throw new ProblemError({ place: [...place, ...keys], message, fix });
  };
  const names = componentNames(thermo);
  const unknown = surrogate?.components.filter((name) => !names.includes(name)) ?? [];
  if (unknown.length > 0)
    refuse(["surrogate"], `The surrogate has ${listOf(unknown, "and")}, which the file lacks.`, "Use the same names.");
  for (const { name, dilute } of thermo.components) {
    const isFitted = surrogate?.components.includes(name);
    if (Object.hasOwn(partition, name)) {
      if (isFitted) refuse(["partition", name], `The surrogate divides ${name} already.`, "Remove it here.");
    } else if (surrogate ? !isFitted : dilute) {
      const cause = surrogate ? "is not in the surrogate" : "is dilute";
      refuse([], `${name} ${cause}, so it needs a partition coefficient.`, `Add \`partition: { ${name}: ... }\`.`);
    }
  }
}

function readUnitExpression(given: number | string, names: readonly string[], place: Place): Expression {
  if (typeof given === "number") return { op: "constant", value: given };
  try {
    return parseExpression(given, names);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const fix = error.unknownName === undefined ? error.fix : suggest(error.unknownName, names);
    throw new ProblemError({ place, message: error.message, fix });
  }
}

/** For each component that has one, its coefficient: of T, each `x`, each `y`, and then the surrogate's extras. */
export function readPartition(settings: ExtractionSettings, names: string[], place: Place): Map<number, Expression> {
  const fractions = ["x", "y"].flatMap((letter) => names.map((name) => `${letter}.${name}`));
  const known = ["T", ...fractions, ...(settings.surrogate?.extras.map(({ name }) => name) ?? [])];
  return new Map(
    Object.entries(settings.partition ?? {}).map(([name, given]) => [
      names.indexOf(name),
      readUnitExpression(given, known, [...place, "partition", name]),
    ]),
  );
}

/** Of the flow of each component into a stage. */
export function readStageCost(given: number | string, names: string[], place: Place): Expression {
  return readUnitExpression(given, [...names.map((name) => `flows.${name}`), "flow"], [...place, "stageCost"]);
}
