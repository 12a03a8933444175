import * as z from "zod/mini";
import { type Expression, parseExpression } from "../../../src/numerics/expression.ts";
import { byComponent, componentName, quantity } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { describeValue } from "../../../src/schema/quantity.ts";
import { readExpression } from "../formula.ts";
import { check, refuse, type Reader } from "../reader.ts";

export const binodalSchema = lazy(() =>
  z.strictObject({
    phase: z.optional(componentName()),
    max: z.optional(byComponent(quantity("dimensionless", { above: 0, below: 1 }))),
    until: z.optional(z.unknown()),
  }),
);

/** The greater side less the smaller, in the mole fractions of the components that are not dilute. */
function readUntil(reader: Reader, input: unknown): Expression | undefined {
  const place = ["binodal", "until"];
  const sides = typeof input === "string" ? input.split(/(<=|>=|=<|=>|[<>≤≥])/) : [];
  if (sides.length !== 3) {
    const message = `Expected a comparison, but found ${describeValue(input)}.`;
    return refuse(reader, place, { message, fix: "Write it like `x.water >= 0.4`, with `>=` or `<=`." });
  }
  const names = reader.settings.components.flatMap(({ name, dilute }) => (dilute ? [] : [`x.${name}`]));
  if (names.length === 0) return undefined;
  const [left, right] = [sides[0], sides[2]].map((side) =>
    readExpression(reader, side, place, (text) => parseExpression(text, names), names),
  );
  if (!left || !right) return undefined;
  return /[>≥]/.test(sides[1]) ? { op: "-", a: left, b: right } : { op: "-", a: right, b: left };
}

export function readBinodal(reader: Reader, input: unknown): void {
  const read = input !== undefined && check(reader, binodalSchema(), input, ["binodal"]);
  if (!read) return;
  for (const { name, dilute } of reader.settings.components) {
    if (dilute && (read.phase === name || Object.hasOwn(read.max ?? {}, name)))
      refuse(reader, ["binodal"], {
        message: `${name} is dilute, so the tie lines leave it out.`,
        fix: "Remove it here.",
      });
  }
  reader.settings.binodal = { ...read, until: read.until === undefined ? undefined : readUntil(reader, read.until) };
}
