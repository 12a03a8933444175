import type { Trajectory } from "../src/equilibrium/trajectory.ts";
import { evaluateInOrder, type Part, type Plant } from "../src/flowsheet/plant.ts";
import { settlePressures } from "../src/flowsheet/pressure.ts";
import type { FlowsheetMethod } from "../src/flowsheet/settings.ts";
import { isLoop } from "../src/flowsheet/structure.ts";
import type { Direction } from "../src/flowsheet/values.ts";
import type { Effort } from "./effort.ts";
import { Loop } from "./loop.ts";
import { dampedNewton } from "./newton.ts";
import { type Finish, relaxAtFiniteRates } from "./relaxation.ts";
import { tear } from "./tearing/tear.ts";

/** Solves a plant at its present settings, part by part, and differentiates the answer. Later solves start from it. */
export class SteadyState {
  readonly tears = new Set<string>();
  readonly finish: Finish = { steps: 0, moved: 0 };
  /** If this is set, `relaxation` leaves in it the last integration of each loop. */
  trajectories: Map<Loop, Trajectory> | undefined = undefined;
  readonly loops = new Map<Part, Loop>();

  constructor(
    readonly plant: Plant,
    readonly method: FlowsheetMethod,
  ) {
    for (const part of plant.parts) if (isLoop(part)) this.loops.set(part, new Loop(plant, part));
  }

  solve(effort: Effort): void {
    const { plant } = this;
    plant.states.thorough = effort.thorough;
    plant.states.solved();
    for (const part of plant.parts) {
      effort.checkTime();
      const loop = this.loops.get(part);
      if (!loop?.isSolved || this.tears.size > 0) settlePressures(part);
      if (loop) this.solveLoop(loop, effort);
      else evaluateInOrder(part.members[0], effort.thorough);
    }
  }

  private solveLoop(loop: Loop, effort: Effort): void {
    const { method, plant } = this;
    if (method === "simultaneous") return loop.solve(effort);
    if (method === "newton") return loop.solve(effort, dampedNewton);
    if (method === "relaxation") {
      return loop.solve(effort, (system) => {
        this.trajectories?.set(loop, []);
        return relaxAtFiniteRates(plant, system, effort, this.finish, this.trajectories?.get(loop));
      });
    }
    // As in any sequential simulator, a column or a cascade is a unit with a solver of its own.
    if (!loop.part.recycles) return loop.solve(effort.within(effort.tolerance));
    for (const { name } of tear(plant, loop, effort, method)) this.tears.add(name);
  }

  /** Fills every `change` with the derivative in one setting, from the factors that the solve left. */
  differentiate({ owner, setting }: Direction): void {
    for (const part of this.plant.parts) {
      const loop = this.loops.get(part);
      if (loop) {
        loop.system.differentiate(owner, setting);
        continue;
      }
      const [member] = part.members;
      for (const node of member.unit.nodes) {
        for (const port of node.ports) port.collect("change", port.change);
        node.differentiate(member === owner ? setting : undefined);
      }
    }
    this.plant.states.differentiated();
  }
}
