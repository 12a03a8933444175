import { EquilibriumFailure } from "../src/equilibrium/balance.ts";
import { type Audit, auditPlant } from "../src/flowsheet/audit.ts";
import type { Input, Reader } from "../src/flowsheet/paths.ts";
import { Plant, type PlantSource } from "../src/flowsheet/plant.ts";
import type { FlowsheetValues } from "../src/flowsheet/result.ts";
import { plantValues } from "../src/flowsheet/values.ts";
import { dot, vector } from "../src/numerics/vector.ts";
import { Effort, SolveFailure } from "./effort.ts";
import { listConditions, Specifications } from "./specifications.ts";
import { SteadyState } from "./steady-state.ts";

/** The least gap that the audit holds against a balance, however tight the solver's tolerance. */
const AUDIT_TOLERANCE = 1e-7;

/**
 * A flowsheet that can be solved again and again as its inputs change, each time from the last answer, with its
 * specifications met. Studies are built on it.
 */
export class Simulation {
  readonly plant: Plant;
  readonly steady: SteadyState;
  readonly specifications: Specifications;
  /** What the last solve spent, and what its audit found. */
  effort: Effort;
  audit: Audit | undefined = undefined;
  private thorough = false;

  constructor(source: PlantSource) {
    this.plant = new Plant(source);
    this.steady = new SteadyState(this.plant, source.settings.solver.method ?? "simultaneous");
    this.specifications = new Specifications(this.steady, listConditions(this.plant));
    this.effort = new Effort(source.settings.solver);
  }

  /** Returns the cause of a failure as a clause, or undefined. Unless `audited`, an answer may lack a third phase. */
  solve(audited = true): string | undefined {
    const effort = (this.effort = new Effort(this.plant.settings.solver));
    this.audit = undefined;
    for (;;) {
      effort.thorough = this.thorough;
      try {
        this.specifications.solve(effort);
        for (const { unit } of this.plant.units.values()) {
          const fault = unit.fault?.();
          if (fault) return fault;
        }
        if (!audited) return undefined;
        this.audit = auditPlant(this.plant, this.auditTolerance());
      } catch (error) {
        if (error instanceof SolveFailure || error instanceof EquilibriumFailure) return error.message;
        throw error;
      }
      if (!this.audit.lacksPhase || this.thorough) return this.audit.fault && `the audit failed: ${this.audit.fault}`;
      this.thorough = true;
    }
  }

  private auditTolerance(): number {
    const { stop, tolerance = stop === "change" ? 1e-6 : 0 } = this.plant.settings.solver;
    return Math.max(AUDIT_TOLERANCE, 100 * (stop === "change" ? tolerance / this.plant.flowScale() : tolerance));
  }

  /** The derivative of each result in each input, with the specifications held: one list for each result. */
  gradients(results: readonly Reader[], inputs: readonly Input[]): Float64Array[] {
    const responses = this.specifications.responses(inputs);
    const slopes = (input: Input): number[] => {
      this.steady.differentiate(input);
      return results.map((read) => read(input).slope);
    };
    const indirect = this.specifications.conditions.map(({ input }) => slopes(input));
    const direct = inputs.map(slopes);
    return results.map((_, r) => {
      const through = vector(indirect.length).map((__, k) => indirect[k][r]);
      return vector(inputs.length).map((__, k) => direct[k][r] + dot(through, responses[k]));
    });
  }

  /** The derivative of every result in each input, with the specifications held. */
  sensitivities(inputs: readonly Input[]): FlowsheetValues[] {
    const responses = this.specifications.responses(inputs);
    const slopes = (input: Input): FlowsheetValues => {
      this.steady.differentiate(input);
      return plantValues(this.plant, input);
    };
    const indirect = this.specifications.conditions.map(({ input }) => slopes(input));
    return inputs.map((input, k) => {
      const total = slopes(input);
      indirect.forEach((part, c) => addTree(total, responses[k][c], part));
      return total;
    });
  }
}

function addTree(total: object, factor: number, part: object): void {
  for (const [key, value] of Object.entries(part)) {
    const own: unknown = Reflect.get(total, key);
    if (typeof value === "number") Reflect.set(total, key, (own as number) + factor * value);
    else addTree(own as object, factor, value);
  }
}
