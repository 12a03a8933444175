import type { Conditions, Equilibrium } from "../equilibrium/engine.ts";
import type { Phase } from "../equilibrium/phase.ts";
import { unlessSame } from "../numerics/lists.ts";
import { clear } from "../numerics/vector.ts";
import { enthalpyAt, enthalpyOf, pressureAt, pressureOf, type Stream, totalFlow } from "./stream.ts";

// Between streams and the equilibrium engine.

/** A flow below this is empty: the engine could not tell its composition from underflow. */
export const LEAST_FLOW = 1e-200;
export const ROOM_T = 298.15;

/** Gives a stream these phases of the engine's answer, whole. */
export function carry(stream: Stream, engine: Equilibrium, phases: Phase[], hasEnthalpy: boolean): void {
  const { flow } = stream;
  clear(flow);
  let enthalpy = 0;
  for (const phase of phases) {
    engine.addAmounts(phase, flow);
    enthalpy += hasEnthalpy ? engine.extent("enthalpy", phase) : engine.amount(phase) * engine.T;
  }
  flow[enthalpyAt(flow)] = enthalpy;
  flow[pressureAt(flow)] = engine.P;
  stream.engine = engine;
  stream.phases = unlessSame(stream.phases, phases);
}

/** The `change` that goes with `carry`, once the engine is differentiated. */
export function carryChange(stream: Stream, hasEnthalpy: boolean): void {
  const { change, flow, phases } = stream;
  const engine = stream.engine!;
  clear(change);
  let enthalpy = 0;
  for (const phase of phases) {
    engine.addAmountChanges(phase, change);
    if (hasEnthalpy) enthalpy += engine.extentChange("enthalpy", phase);
  }
  change[enthalpyAt(change)] = hasEnthalpy ? enthalpy : totalFlow(change) * engine.T + totalFlow(flow) * engine.dT;
  change[pressureAt(change)] = engine.dP;
}

export function leaveEmpty(stream: Stream, P: number, T?: number): void {
  clear(stream.flow);
  stream.flow[pressureAt(stream.flow)] = P;
  stream.engine = undefined;
  stream.phases = [];
  stream.idleT = T;
}

/** Finds the phases and the temperature of a stream's vector. */
export function flash(
  engine: Equilibrium,
  values: Float64Array,
  hasEnthalpy: boolean,
  thorough: boolean,
  T = ROOM_T,
): void {
  const P = pressureOf(values);
  const conditions: Conditions = hasEnthalpy
    ? { mode: "P-H", T, P, target: enthalpyOf(values) }
    : { mode: "T-P", T: enthalpyOf(values) / totalFlow(values), P, target: 0 };
  engine.solve(values, conditions, thorough);
}

/** Differentiates `flash` along a change of the vector. */
export function flashChange(engine: Equilibrium, change: Float64Array, hasEnthalpy: boolean): void {
  const dT = hasEnthalpy ? 0 : (enthalpyOf(change) - engine.T * totalFlow(change)) / engine.total;
  engine.differentiate(change, dT, pressureOf(change), hasEnthalpy ? enthalpyOf(change) : 0);
}
