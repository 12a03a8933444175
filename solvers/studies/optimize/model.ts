import { EquilibriumFailure } from "../../../src/equilibrium/balance.ts";
import { LEAST_FLOW } from "../../../src/flowsheet/outlet.ts";
import { type Input, type Reader, resolveFormula, resolveInput } from "../../../src/flowsheet/paths.ts";
import type { PlantSource } from "../../../src/flowsheet/plant.ts";
import { totalFlow } from "../../../src/flowsheet/stream.ts";
import { Dual, dual } from "../../../src/numerics/dual.ts";
import type { Problem, Sample } from "../../../src/numerics/sqp/problem.ts";
import { ProblemError } from "../../../src/schema/problem-error.ts";
import { SolveFailure } from "../../effort.ts";
import { Simulation } from "../../simulation.ts";
import { type Axis, axesOf } from "./axis.ts";
import type { OptimizeSettings, Study, Variable } from "./settings.ts";

/** The relative error of a solved result. */
const ROUNDING = 1e-10;
/** The share of its axis over which a model's constant is differenced. */
const STEP = 1e-4;

export interface Point extends Sample {
  /** Every variable in SI, whole or not, in the file's order. */
  readonly variables: readonly number[];
  /** The inputs that specifications have varied. */
  readonly tuned: readonly number[];
}

/** What all the models of one optimization share. */
export interface Ledger {
  solves: number;
  readonly deadline: number;
  /** Why the flowsheet last had no answer, as a clause. */
  failure?: string;
  /** A mistake in the input that a solve found. It may hold only for some values of the variables. */
  mistake?: ProblemError;
  /** Whether every solve starts cold and is audited, since a quick one has misled. */
  isCareful: boolean;
}

/** A flowsheet as a program in its continuous variables. The whole numbers are fixed in `source`. */
export class Model implements Problem<Point> {
  readonly isEquality: readonly boolean[];
  readonly continuous: readonly Variable[];
  readonly axes: readonly Axis[];
  simulation!: Simulation;
  private readonly settings: OptimizeSettings;
  /** The places among the continuous variables of the models' constants. */
  private readonly constants: readonly number[];
  /** For the other continuous variables. */
  private inputs!: Input[];
  private functions!: Reader[];
  private limits!: Reader[];
  private last: Point | undefined = undefined;

  constructor(
    private source: PlantSource,
    private readonly study: Study,
    private readonly wholes: readonly number[],
    private readonly ledger: Ledger,
  ) {
    const settings = (this.settings = study.settings);
    this.isEquality = [false, ...settings.constraints.map(({ relation }) => relation === "=")];
    this.continuous = settings.variables.filter(({ integer }) => !integer);
    this.axes = axesOf(study).filter((_, k) => !settings.variables[k].integer);
    this.constants = this.continuous.flatMap(({ isConstant }, k) => (isConstant ? [k] : []));
    this.build();
  }

  /** A new simulation, which knows nothing of any earlier solve. */
  private build(): void {
    const { goal, objective, constraints } = this.settings;
    const { plant } = (this.simulation = new Simulation(this.source));
    this.inputs = this.continuous.flatMap(({ path, keys, isConstant }) =>
      isConstant ? [] : [resolveInput(plant, keys, ["optimize", "vary", path])],
    );
    const signed = (isNegated: boolean, read: Reader): Reader =>
      isNegated ? (direction) => dual.sub(new Dual(0), read(direction)) : read;
    this.limits = [objective, ...constraints.map(({ right }) => right)].map((each) => resolveFormula(plant, each));
    this.functions = [
      signed(goal === "maximize", resolveFormula(plant, objective)),
      ...constraints.map(({ left, relation }, k) => {
        const [value, limit] = [resolveFormula(plant, left), this.limits[k + 1]];
        return signed(relation === ">=", (direction) => dual.sub(value(direction), limit(direction)));
      }),
    ];
  }

  isOutOfTime(): boolean {
    return performance.now() > this.ledger.deadline;
  }

  evaluate(x: Float64Array): Point | undefined {
    if (this.ledger.isCareful) return this.evaluateCold(x, this.last?.tuned);
    // A failed solve leaves the specifications' inputs wherever their search ended.
    return this.solveAt(x, this.last?.tuned, false);
  }

  /** As `run` would solve it, with the audit. If that fails, the specifications may start from `tuned`. */
  evaluateCold(x: Float64Array, tuned: readonly number[] = []): Point | undefined {
    this.build();
    const point = this.solveAt(x, [], true);
    if (point || tuned.length === 0) return point;
    this.build();
    return this.solveAt(x, tuned, true);
  }

  private solveAt(x: Float64Array, tuned: readonly number[] = [], isAudited: boolean): Point | undefined {
    const { ledger } = this;
    let isSolved = false;
    const solve = (at: Float64Array): void => {
      isSolved = false;
      this.moveTo(at, tuned);
      ledger.solves++;
      const failure = this.simulation.solve(isAudited);
      if (failure) throw new SolveFailure(failure);
      isSolved = true;
    };
    try {
      // The point itself comes last, so that the simulation is left there.
      const differenced = this.constants.map((k) => {
        const ends = [Math.max(x[k] - STEP, 0), Math.min(x[k] + STEP, 1)];
        const [low, high] = ends.map((end) => {
          solve(x.map((position, l) => (l === k ? end : position)));
          return this.functions.map((read) => read().value);
        });
        return high.map((value, i) => (value - low[i]) / (ends[1] - ends[0]));
      });
      solve(x);
      return (this.last = this.read(x, differenced));
    } catch (error) {
      if (error instanceof ProblemError && !isSolved) ledger.mistake ??= error;
      else if (!(error instanceof SolveFailure || error instanceof EquilibriumFailure)) throw error;
      ledger.failure = error.message.replace(/\.$/, "");
      return undefined;
    }
  }

  private moveTo(x: Float64Array, tuned: readonly number[]): void {
    const values = this.axes.map((axis, k) => axis.value(x[k]));
    if (this.constants.length > 0) {
      const built = this.study.rebuild(
        this.wholes,
        this.constants.map((k) => values[k]),
      );
      if (typeof built === "string") throw new SolveFailure(built);
      this.source = built;
      this.build();
    }
    tuned.forEach((value, k) => (this.simulation.specifications.conditions[k].input.value = value));
    values.filter((_, k) => !this.continuous[k].isConstant).forEach((value, k) => (this.inputs[k].value = value));
  }

  /** `differenced` has the functions' slopes along each constant's axis. */
  private read(x: Float64Array, differenced: readonly number[][]): Point {
    const reals = this.axes.map((axis, k) => axis.value(x[k]));
    const { simulation, inputs, functions, settings } = this;
    const values = Float64Array.from(functions, (read) => read().value);
    const gradients = simulation.gradients(functions, inputs).map((slopes, i) => {
      let [constant, input] = [0, 0];
      return x.map((_, k) =>
        this.continuous[k].isConstant ? differenced[constant++][i] : slopes[input++] * this.axes[k].slope(reals[k]),
      );
    });
    const faulty = values.findIndex((value, i) => !Number.isFinite(value) || !gradients[i].every(Number.isFinite));
    if (faulty >= 0) {
      const what = faulty === 0 ? "the objective" : `\`${settings.constraints[faulty - 1].text}\``;
      throw new SolveFailure(`${what} has no finite ${Number.isFinite(values[faulty]) ? "derivative" : "value"}`);
    }
    const wholes = [...this.wholes];
    return {
      x,
      values,
      gradients,
      rounding: Float64Array.from(this.limits, (read) => ROUNDING * Math.abs(read().value)),
      dormant: [...simulation.plant.streams.values()].filter(({ flow }) => totalFlow(flow) < LEAST_FLOW).length,
      variables: settings.variables.map(({ integer }) => (integer ? wholes : reals).shift()!),
      tuned: simulation.specifications.conditions.map(({ input }) => input.value),
    };
  }
}
