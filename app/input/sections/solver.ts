import * as z from "zod/mini";
import { FLOWSHEET_METHODS } from "../../../src/flowsheet/settings.ts";
import { count, listOrOne, oneOf, quantity, streamName } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { check, type Reader } from "../reader.ts";

export const solverSchema = lazy(() =>
  z.strictObject({
    method: z.optional(oneOf(FLOWSHEET_METHODS)),
    tolerance: z.optional(quantity("dimensionless", { above: 0, below: 1 })),
    maxIterations: z.optional(count(1, 1e9)),
    relaxationFactor: z.optional(quantity("dimensionless", { above: 0, below: 2 })),
    stop: z.optional(oneOf(["error", "change"])),
    tears: z.optional(listOrOne(z.array(streamName()))),
    timeLimit: z.optional(quantity("time", { above: 0 })),
  }),
);

export function readSolver(reader: Reader, input: unknown): void {
  reader.settings.solver = (input !== undefined && check(reader, solverSchema(), input, ["solver"])) || {};
}
