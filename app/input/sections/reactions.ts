import * as z from "zod/mini";
import { parseExpression, type Expression } from "../../../src/numerics/expression.ts";
import { byComponent, field, nameList, oneOf, quantity } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { quote } from "../../../src/schema/nearest.ts";
import type { Place } from "../../../src/schema/problem-error.ts";
import { describeValue, Refusal } from "../../../src/schema/quantity.ts";
import { isRecord, named } from "../../../src/schema/records.ts";
import { checkBalance, parseEquation } from "../../../src/thermo/equation.ts";
import type { Reaction } from "../../../src/thermo/reaction.ts";
import { readExpression } from "../formula.ts";
import { LIMITS } from "../limits.ts";
import { check, entriesOf, refuse, type Reader } from "../reader.ts";

const GAS_CONSTANT = 8.314462618;
const COMPOSITIONS = ["x", "w", "c", "p"] as const;

export const reactionSchema = lazy(() =>
  z.strictObject({
    equation: field((input) =>
      typeof input === "string" ? input : new Refusal(`Expected an equation, but found ${describeValue(input)}.`),
    ),
    lnK: z.optional(z.unknown()),
    basis: z.optional(oneOf(["vapor", "liquid"])),
    rate: z.optional(z.unknown()),
  }),
);

export const powerLawSchema = lazy(() =>
  z.strictObject({
    k: quantity("dimensionless", { min: 0 }),
    activationEnergy: z.optional(quantity("molarEnergy")),
    referenceT: z.optional(quantity("temperature")),
    variable: z.optional(oneOf(COMPOSITIONS)),
    orders: z.optional(byComponent(quantity("dimensionless"))),
  }),
);

/** k exp(−E/R (1/T − 1/referenceT)) Π c^order. Without `orders`, each reactant's is its coefficient. */
function powerLaw(
  law: z.output<ReturnType<typeof powerLawSchema>>,
  names: readonly string[],
  coefficients: number[],
): Expression {
  const { k, activationEnergy = 0, referenceT = Infinity, variable = "c" } = law;
  const constant = (value: number): Expression => ({ op: "constant", value });
  const reduced = activationEnergy / GAS_CONSTANT;
  const overT: Expression = { op: "/", a: constant(reduced), b: { op: "variable", index: 0 } };
  let rate: Expression = {
    op: "*",
    a: constant(k),
    b: { op: "exp", a: { op: "-", a: constant(reduced / referenceT), b: overT } },
  };
  const orders =
    law.orders ??
    named(
      names,
      coefficients.map((nu) => Math.max(0, -nu)),
    );
  for (const [name, order] of Object.entries(orders)) {
    const index = 2 + COMPOSITIONS.indexOf(variable) * names.length + names.indexOf(name);
    const factor: Expression = { op: "variable", index };
    if (order !== 0) rate = { op: "*", a: rate, b: order === 1 ? factor : { op: "^", a: factor, b: constant(order) } };
  }
  return rate;
}

function readRate(reader: Reader, input: unknown, place: Place, coefficients: number[]): Expression | undefined {
  const { names } = reader.scope.component!;
  if (isRecord(input)) {
    const law = check(reader, powerLawSchema(), input, place);
    return law && powerLaw(law, names, coefficients);
  }
  const variables = ["T", "P", ...COMPOSITIONS.flatMap((prefix) => names.map((name) => `${prefix}.${name}`))];
  return readExpression(reader, input, place, (text) => parseExpression(text, variables), variables);
}

function readCoefficients(reader: Reader, equation: string, place: Place): number[] {
  const coefficients = parseEquation(equation, reader.scope.component!);
  if (coefficients instanceof Refusal) return refuse(reader, place, coefficients) ?? [];
  // After a mistake in the components there is nothing to check against.
  if (reader.settings.components.length === 0) return coefficients;
  const balance = checkBalance(coefficients, reader.settings.components);
  if (balance instanceof Refusal) refuse(reader, place, balance);
  else if (balance === "unknown") {
    const message = `The balance of ${quote(String(place[1]))} was not checked: its components lack formulas and molar masses.`;
    reader.warnings.push({ place, message });
  }
  return coefficients;
}

function readReaction(reader: Reader, name: string, input: unknown): Reaction[] {
  const place = ["reactions", name];
  const read = check(reader, reactionSchema(), isRecord(input) ? input : { equation: input }, place);
  if (!read || !reader.scope.component) return [];
  const coefficients = readCoefficients(reader, read.equation, isRecord(input) ? [...place, "equation"] : place);
  const reaction: Reaction = { name, equation: read.equation, coefficients, basis: read.basis ?? "vapor" };
  if (read.lnK !== undefined) {
    reaction.lnK = readExpression(reader, read.lnK, [...place, "lnK"], (text) => parseExpression(text, ["T"]), ["T"]);
  }
  if (read.rate !== undefined) reaction.rate = readRate(reader, read.rate, [...place, "rate"], coefficients);
  return [reaction];
}

export function readReactions(reader: Reader, input: unknown): void {
  const entries = entriesOf(reader, input, "reactions", LIMITS.reactions);
  reader.settings.reactions = entries.flatMap(([name, reaction]) => readReaction(reader, name, reaction));
  if (input === undefined || entries.length > 0) reader.scope.reaction = nameList(entries.map(([name]) => name));
}
