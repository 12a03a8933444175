import { factorLu, multiply, solveLu } from "../numerics/dense.ts";
import { addScaled, clear, copy, dot, vector, workSpace } from "../numerics/vector.ts";
import type { Measure, MixtureState, Mode } from "./mixture-state.ts";
import type { Phase } from "./phase.ts";

/** What drives a change of the equilibrium, for one mole of feed. */
export interface Forcing {
  feed?: Float64Array;
  /** Of the conditions that are given. */
  dT: number;
  dP: number;
  /** Of the specified quantity. */
  dTarget: number;
  /** Of the temperature at which the equilibrium constants are taken. */
  dApproach?: number;
  /** Also removes each phase's distance from the tangent plane: a Newton step, not a derivative. */
  correct: boolean;
}

const [forces, works, projections] = [workSpace(), workSpace(), workSpace()];
const NOT_FACTORED = new Float64Array(0);

/**
 * The equilibrium conditions, linearized. Each phase's composition is eliminated through its own response W, which
 * leaves one unknown for each conserved quantity, each phase, and a free T or P (Greiner 1991, eqs. 8 to 14). Nothing
 * is divided by an amount, so the same system serves at a bubble point and for a pure fluid.
 */
export class LinearSystem {
  /** The solution: the change of the basis potentials, and of both conditions. The phases hold their own. */
  potentials: Float64Array;
  dT = 0;
  dP = 0;
  private mode: Mode = "T-P";
  private measure: Measure = { value: 0, dT: 0, dP: 0 };
  private size = 0;
  private matrix: Float64Array;
  private scales: Float64Array;
  private swaps: Float64Array;
  private readonly force: Float64Array;
  private readonly work: Float64Array;
  private readonly projected: Float64Array;

  constructor(private readonly state: MixtureState) {
    const components = state.feed.length;
    this.force = forces(components);
    this.work = works(components);
    this.projected = projections(components);
    this.matrix = this.scales = this.swaps = this.potentials = NOT_FACTORED;
  }

  private get rows(): number {
    return this.state.balance.conserved?.rows ?? this.force.length;
  }

  /** The phases must hold their derivatives, and their `specified` values unless the mode is T-P. */
  factor(mode: Mode, measure?: Measure, exact = true): boolean {
    this.mode = mode;
    if (measure) this.measure = measure;
    const { phases } = this.state;
    if (this.state.isLone()) return mode === "T-P" || this.measure.dT !== 0;
    const { rows, projected } = this;
    const size = (this.size = rows + phases.length + (mode === "T-P" ? 0 : 1));
    if (size > this.scales.length) {
      this.matrix = vector(size * size);
      this.scales = vector(size);
      this.swaps = vector(size);
      this.potentials = vector(size);
    }
    const { matrix } = this;
    clear(matrix, size * size);
    for (let k = 0; k < phases.length; k++) {
      const phase = phases[k];
      phase.factor(exact);
      this.addResponse(phase);
      this.project(phase.x);
      for (let j = 0; j < rows; j++) matrix[j * size + rows + k] = matrix[(rows + k) * size + j] = projected[j];
      if (mode !== "T-P") this.addSpecification(phase, rows + k);
    }
    if (mode !== "T-P") matrix[size * size - 1] += mode === "T-vaporFraction" ? this.measure.dP : this.measure.dT;
    this.equilibrate();
    return factorLu(matrix, size, this.swaps);
  }

  /** Fills `dT`, `dP`, `potentials`, and each phase's `dx` and `dAmount`. */
  solve(forcing: Forcing): void {
    const { mode, measure, rows, size, force, work, projected, scales } = this;
    const { phases, balance } = this.state;
    this.dT = mode === "T-P" || mode === "T-vaporFraction" ? forcing.dT : 0;
    this.dP = mode === "T-vaporFraction" ? 0 : forcing.dP;
    let gap = forcing.dTarget - measure.dT * this.dT - measure.dP * this.dP;
    if (this.state.isLone()) return this.solveLone(forcing, gap);

    const solution = this.potentials;
    clear(solution, size);
    if (forcing.feed) copy(this.project(forcing.feed), solution, rows);
    const forced = forcing.correct || this.dT !== 0 || this.dP !== 0 || Boolean(forcing.dApproach);
    for (let k = 0; forced && k < phases.length; k++) {
      const phase = phases[k];
      this.takeForce(phase, forcing);
      solution[rows + k] = dot(phase.x, force);
      phase.respond(force, work);
      addScaled(solution, phase.amount, this.project(work), rows);
      if (mode !== "T-P") gap += phase.amount * dot(phase.specified, work);
    }
    if (mode !== "T-P") solution[size - 1] = gap * this.specificationScale;
    for (let j = 0; j < size; j++) solution[j] *= scales[j];
    solveLu(this.matrix, size, this.swaps, solution);
    for (let j = 0; j < size; j++) solution[j] *= scales[j];
    if (mode === "T-vaporFraction") this.dP = solution[size - 1];
    else if (mode !== "T-P") this.dT = solution[size - 1];

    const { conserved } = balance;
    const components = force.length;
    if (conserved) {
      clear(projected);
      for (let j = 0; j < rows; j++) {
        for (let i = 0; i < components; i++) projected[i] += conserved.entries[j * components + i] * solution[j];
      }
    }
    const potentials = conserved ? projected : solution;
    for (let k = 0; k < phases.length; k++) {
      const phase = phases[k];
      this.takeForce(phase, forcing);
      for (let i = 0; i < components; i++) force[i] = potentials[i] - force[i];
      phase.respond(force, phase.dx);
      phase.dAmount = solution[rows + k];
    }
  }

  private solveLone({ feed }: Forcing, gap: number): void {
    const [phase] = this.state.phases;
    const { dx, x } = phase;
    phase.dAmount = 0;
    for (let i = 0; feed && i < dx.length; i++) phase.dAmount += feed[i];
    for (let i = 0; i < dx.length; i++) dx[i] = feed ? feed[i] - x[i] * phase.dAmount : 0;
    if (this.mode !== "T-P") this.dT = (gap - (feed ? dot(phase.specified, feed) : 0)) / this.measure.dT;
  }

  /** The rise of each μ/RT in a phase at fixed composition. */
  private takeForce(phase: Phase, { correct, dApproach }: Forcing): void {
    const { force } = this;
    const { frozen, lnSum, properties } = phase;
    for (let i = 0; i < force.length; i++) force[i] = correct ? properties.lnPhi[i] - frozen[i] - lnSum : 0;
    this.addConditions(phase, this.dT, this.dP);
    if (dApproach) addScaled(force, dApproach, this.state.reactions!.standard.dT);
  }

  private addConditions({ properties }: Phase, dT: number, dP: number): void {
    const standard = this.state.reactions?.standard;
    if (dT !== 0) addScaled(this.force, dT, properties.dLnPhiDT);
    if (dP !== 0) addScaled(this.force, dP, properties.dLnPhiDP);
    if (standard && dT !== 0) addScaled(this.force, dT, standard.dT);
    if (standard && dP !== 0) addScaled(this.force, dP, standard.dP);
  }

  /** Amounts of components as amounts of the conserved quantities, in `projected`. */
  private project(amounts: Float64Array): Float64Array {
    const { conserved } = this.state.balance;
    if (conserved) multiply(conserved.entries, conserved.rows, conserved.columns, amounts, this.projected);
    else copy(amounts, this.projected, this.force.length);
    return this.projected;
  }

  /** Adds amount × A W Aᵀ. */
  private addResponse(phase: Phase): void {
    const { matrix, size, rows, force, work } = this;
    const { amount, x } = phase;
    const { conserved } = this.state.balance;
    if (conserved) {
      for (let j = 0; j < rows; j++) {
        for (let i = 0; i < force.length; i++) force[i] = conserved.entries[j * force.length + i];
        phase.respond(force, work);
        const column = this.project(work);
        for (let l = 0; l < rows; l++) matrix[j * size + l] += amount * column[l];
      }
    } else if (phase.type.model.mixesIdeally) {
      for (let i = 0; i < rows; i++) matrix[i * size + i] += amount * x[i];
    } else {
      const response = phase.responseMatrix();
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < rows; j++) matrix[i * size + j] += amount * response[i * rows + j];
      }
    }
  }

  /** A phase's part of the last column, for the free condition, and of the last row, for the specification. */
  private addSpecification(phase: Phase, index: number): void {
    const { matrix, size, rows, force, work } = this;
    const { amount, x, specified } = phase;
    const last = size - 1;
    const freeP = this.mode === "T-vaporFraction";
    clear(force);
    this.addConditions(phase, freeP ? 0 : 1, freeP ? 1 : 0);
    phase.respond(force, work);
    const column = this.project(work);
    for (let j = 0; j < rows; j++) matrix[j * size + last] -= amount * column[j];
    matrix[index * size + last] = -dot(x, force);
    matrix[last * size + last] -= amount * dot(specified, work);
    phase.respond(specified, work);
    const row = this.project(work);
    for (let j = 0; j < rows; j++) matrix[last * size + j] += amount * row[j];
    matrix[last * size + index] = dot(x, specified);
  }

  private specificationScale = 1;

  /** Scales rows and columns alike, so that a trace's equation weighs as much as any other. */
  private equilibrate(): void {
    const { matrix, size, rows, scales, mode } = this;
    const phaseEnd = rows + this.state.phases.length;
    for (let j = 0; j < rows; j++) {
      // A component that no phase present can hold has no equation.
      if (matrix[j * size + j] === 0) matrix[j * size + j] = 1;
      scales[j] = 1 / Math.sqrt(Math.abs(matrix[j * size + j]));
    }
    for (let k = rows; k < phaseEnd; k++) {
      let largest = 1e-100;
      for (let j = 0; j < rows; j++) largest = Math.max(largest, Math.abs(matrix[k * size + j]) * scales[j]);
      scales[k] = 1 / largest;
    }
    if (mode !== "T-P") {
      const last = size - 1;
      scales[last] = mode === "T-vaporFraction" ? this.state.P : this.state.T / 10;
      let largest = 1e-100;
      for (let j = 0; j < size; j++) largest = Math.max(largest, Math.abs(matrix[last * size + j]) * scales[j]);
      // Kept low, so that the specification is the last pivot.
      this.specificationScale = 1e-3 / (largest * scales[last]);
      for (let j = 0; j < size; j++) matrix[last * size + j] *= this.specificationScale;
    }
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) matrix[i * size + j] *= scales[i] * scales[j];
  }
}
