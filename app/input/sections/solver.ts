import * as z from "zod";
import { FLOWSHEET_METHODS } from "../../../src/flowsheet/settings.ts";
import { count, listOrOne, oneOf, quantity, streamName } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { check, type Reader } from "../reader.ts";

export const solverSchema = lazy(() =>
  z.strictObject({
    method: oneOf(FLOWSHEET_METHODS).optional(),
    tolerance: quantity("dimensionless", { above: 0, below: 1 }).optional(),
    maxIterations: count(1, 1e9).optional(),
    relaxationFactor: quantity("dimensionless", { above: 0, below: 2 }).optional(),
    stop: oneOf(["error", "change"]).optional(),
    tears: listOrOne(z.array(streamName())).optional(),
    timeLimit: quantity("time", { above: 0 }).optional(),
  }),
);

export function readSolver(reader: Reader, input: unknown): void {
  reader.settings.solver = (input !== undefined && check(reader, solverSchema(), input, ["solver"])) || {};
}
