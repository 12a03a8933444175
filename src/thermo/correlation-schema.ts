import * as z from "zod/mini";
import { ExpressionError, parseExpression } from "../numerics/expression.ts";
import type { Dimension } from "../schema/dimensions.ts";
import { field, Probe, quantity, unitFactor } from "../schema/fields.ts";
import { lazy } from "../schema/lazy.ts";
import { listOf } from "../schema/nearest.ts";
import { describeValue, Refusal, type Range } from "../schema/quantity.ts";
import { DIPPR_COEFFICIENTS } from "./correlation-forms.ts";
import type { Correlation } from "./correlation.ts";

export const plainNumber = lazy(() => quantity("dimensionless"));

export const numbers = (min: number, max: number): z.ZodMiniType<number[]> =>
  z.array(plainNumber()).check(z.minLength(min), z.maxLength(max));

/** Reports a broken rule across fields. */
export function complain(context: z.core.ParsePayload, path: (string | number)[], message: string, fix: string): void {
  context.issues.push({ code: "custom", input: context.value, path, message, params: { fix } });
}

const expression = lazy(() =>
  field((input) => {
    if (typeof input !== "string" && typeof input !== "number") {
      return new Refusal(`Expected an expression in T, but found ${describeValue(input)}.`);
    }
    try {
      parseExpression(String(input), ["T"]);
      return String(input);
    } catch (error) {
      if (error instanceof ExpressionError) return new Refusal(error.message, error.fix);
      throw error;
    }
  }),
);

const FORMS = ["polynomial", "dippr", "antoine", "wagner", "wagner-25", "exponential", "nasa", "expression"] as const;

const written = lazy(() =>
  z.strictObject({
    polynomial: z.optional(numbers(1, 20)),
    dippr: z.optional(plainNumber()),
    coefficients: z.optional(numbers(1, 7)),
    antoine: z.optional(numbers(2, 3)),
    wagner: z.optional(numbers(4, 4)),
    "wagner-25": z.optional(numbers(4, 4)),
    exponential: z.optional(numbers(1, 5)),
    nasa: z.optional(z.array(numbers(7, 7)).check(z.minLength(1), z.maxLength(20))),
    temperatures: z.optional(z.array(quantity("temperature"))),
    expression: z.optional(expression()),
    unit: z.optional(z.string()),
    range: z.optional(z.tuple([quantity("temperature", { min: 0 }), quantity("temperature")])),
    Tc: z.optional(quantity("temperature")),
    Pc: z.optional(quantity("pressure")),
  }),
);

const rises = (values: readonly number[]): boolean => values.every((value, k) => k === 0 || value > values[k - 1]);

function checkForm(form: z.infer<ReturnType<typeof written>>, context: z.core.ParsePayload): void {
  const { dippr, coefficients, nasa, temperatures, range } = form;
  const given = FORMS.filter((key) => form[key] !== undefined);
  if (given.length !== 1) {
    const found = given.length === 0 ? "none" : listOf(given, "and");
    return complain(context, [], `A correlation has one form, but this has ${found}.`, `Give one of ${listOf(FORMS)}.`);
  }
  if (range && !rises(range)) complain(context, ["range"], "The range is empty.", "Write [lowest, highest].");
  if (dippr !== undefined) {
    const counts = DIPPR_COEFFICIENTS[dippr];
    const count = coefficients?.length ?? 0;
    if (!counts) {
      const fix = `Use ${listOf(Object.keys(DIPPR_COEFFICIENTS))}, or write it as an expression.`;
      complain(context, ["dippr"], `DIPPR equation ${dippr} is not known.`, fix);
    } else if (count < counts[0] || coefficients!.slice(counts[1]).some((value) => value !== 0)) {
      const wanted = counts[0] === counts[1] ? counts[0] : counts.join(" to ");
      const message = `DIPPR equation ${dippr} takes ${wanted} coefficients, but has ${count}.`;
      complain(context, coefficients ? ["coefficients"] : [], message, "Write coefficients: [A, B, …].");
    }
  } else if (coefficients) {
    complain(context, ["coefficients"], "Only a DIPPR equation has coefficients.", `List them after ${given[0]}.`);
  }
  if (nasa ? temperatures?.length !== nasa.length + 1 || !rises(temperatures) : temperatures) {
    const fix = "Give nasa a list for each interval, and temperatures the ends of the intervals, rising.";
    complain(context, temperatures ? ["temperatures"] : [], "The temperatures do not fit the form.", fix);
  }
}

/** A plain number that may vary with T, in the forms that any arithmetic can evaluate. */
export function inTemperature(range: Range): z.ZodMiniType<Correlation> {
  const form = z.partial(z.strictObject({ polynomial: numbers(1, 20), expression: expression() })).check((context) => {
    if (Object.keys(context.value).length === 1) return;
    complain(context, [], "It needs one form.", "Give a polynomial or an expression.");
  });
  // A probe stands for a number, and is no map.
  return z.union([
    quantity("dimensionless", range),
    z.pipe(
      z.transform((input) => (input instanceof Probe ? 0 : input)),
      form as z.ZodMiniType<Correlation>,
    ),
  ]);
}

/** A constant in `range`, or an equation in T. */
export function correlationSchema(dimension: Dimension, range: Range = { above: 0 }): z.ZodMiniType<Correlation> {
  const equation = z.pipe(
    written(),
    z.transform((form, context) => {
      checkForm(form, context);
      const { unit, ...rest } = form;
      const wagner = (["wagner", "wagner-25"] as const).find((key) => form[key]);
      if (wagner && (dimension !== "pressure" || unit !== undefined))
        complain(
          context,
          [wagner],
          "Wagner's equation gives a pressure, in the unit of Pc.",
          "Use it for a vapor pressure, with no unit.",
        );
      if (unit === undefined) return rest as Correlation;
      const isDensity = dimension === "molarVolume" && (form.dippr === 105 || form.dippr === 116);
      const factor = unitFactor(unit, isDensity ? "concentration" : dimension);
      if (factor instanceof Refusal) complain(context, ["unit"], factor.message, factor.fix ?? "Correct the unit.");
      return { ...rest, factor } as Correlation;
    }),
  );
  return z.union([quantity(dimension, range), equation]);
}
