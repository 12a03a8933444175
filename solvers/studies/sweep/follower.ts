import { EquilibriumFailure } from "../../../src/equilibrium/balance.ts";
import { resolveFormula } from "../../../src/flowsheet/paths.ts";
import type { PlantSource } from "../../../src/flowsheet/plant.ts";
import type { Formula } from "../../../src/flowsheet/settings.ts";
import type { System } from "../../../src/flowsheet/system.ts";
import { plantWarnings } from "../../../src/flowsheet/warnings.ts";
import { ProblemError } from "../../../src/schema/problem-error.ts";
import { own } from "../../../src/schema/records.ts";
import { asSentence } from "../../run.ts";
import { Simulation } from "../../simulation.ts";
import { Trend } from "./trend.ts";

/** One solved point. A result that it does not have, such as a stage beyond the last, is the error that says so. */
export interface Answer {
  failure?: string;
  warnings: string[];
  iterations: number;
  results: (number | ProblemError)[];
}

/**
 * How a point follows the last: by a change in what the plant is built on, by any change in the numbers of its feeds and
 * units, or by the next step of a range of one of those.
 */
export type Step = "rebuild" | "jump" | "even";

const isTree = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Writes each number that has changed into `target`. False where anything but a number has. */
function carry(before: unknown, after: unknown, target: unknown): boolean {
  if (before === after) return true;
  if (!isTree(before) || !isTree(after) || !isTree(target)) return false;
  const keys = Object.keys(after);
  if (keys.length !== Object.keys(before).length) return false;
  return keys.every((key) => {
    const [old, next] = [own(before, key), after[key]];
    if (typeof old !== "number" || typeof next !== "number") return carry(old, next, target[key]);
    return old === next || Reflect.set(target, key, next);
  });
}

/** Solves a flowsheet at one setting after another, each from the answer before where the plant can stay as built. */
export class Follower {
  private last: { simulation: Simulation; source: PlantSource } | undefined = undefined;
  private readonly trends = new Map<System, Trend>();

  solve(source: PlantSource, report: readonly Formula[], step: Step): Answer {
    const { last } = this;
    this.last = undefined;
    let iterations = 0;
    if (last && step !== "rebuild" && retune(last.simulation, last.source, source)) {
      for (const loop of last.simulation.steady.loops.values()) loop.isPredicted = step === "even";
      if (step === "even") this.extrapolate(last.simulation);
      else this.trends.clear();
      const answer = this.answer(last.simulation, source, report);
      if (!answer.failure) return answer;
      // Only a cold start shows that the point itself is at fault.
      iterations = answer.iterations;
    }
    this.trends.clear();
    const answer = this.answer(new Simulation(source), source, report);
    return { ...answer, iterations: iterations + answer.iterations };
  }

  private extrapolate({ steady }: Simulation): void {
    for (const { system, isSolved } of steady.loops.values()) {
      if (!isSolved) continue;
      if (!this.trends.has(system)) this.trends.set(system, new Trend(system.width));
      this.trends.get(system)!.advance(system.state);
    }
  }

  private answer(simulation: Simulation, source: PlantSource, report: readonly Formula[]): Answer {
    const { plant } = simulation;
    let cause = simulation.solve();
    const { iterations } = simulation.effort;
    try {
      if (!cause) {
        const results = report.map((formula) => resultOrError(() => resolveFormula(plant, formula)().value));
        const warnings = plantWarnings(plant);
        this.last = { simulation, source };
        return { warnings, iterations, results };
      }
    } catch (error) {
      if (!(error instanceof EquilibriumFailure)) throw error;
      cause = error.message;
    }
    return { failure: asSentence(cause), warnings: [], iterations, results: [] };
  }
}

function retune({ plant }: Simulation, before: PlantSource, after: PlantSource): boolean {
  return [...plant.feeds.values(), ...plant.units.values()].every(({ section, name, settings }) =>
    carry(before.settings[section][name], after.settings[section][name], settings),
  );
}

export function resultOrError(read: () => number): number | ProblemError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ProblemError) return error;
    throw error;
  }
}
