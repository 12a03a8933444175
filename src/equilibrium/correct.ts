import { clamp } from "../numerics/vector.ts";
import { COMPOSITION, CONDITIONS, ENTHALPY, R } from "../thermo/phase-model.ts";
import { EquilibriumFailure, LEAST_REAL } from "./balance.ts";
import type { LinearSystem } from "./linear-system.ts";
import { addPhase, missingPhase, NEAR, ONE_STEP_AWAY, SETTLED } from "./minimize.ts";
import type { MixtureState, Mode } from "./mixture-state.ts";
import type { Phase } from "./phase.ts";

// Newton's method on the phases and the free condition together. Unlike a search in T, it has no trouble where the
// temperature stands still while a phase grows: for a pure fluid, an azeotrope or a three-phase line.

export interface Specification {
  readonly mode: Exclude<Mode, "T-P">;
  /** Molar H or S, or the vapor fraction. */
  readonly target: number;
}

export const T_RANGE = [2, 20_000] as const;
export const P_RANGE = [1e-12, 2e9] as const;
/** The amount of the first bubble or drop: nothing in the answer, but far above a ghost. */
export const INCIPIENT = 1e-60;
const MAX_STEPS = 40;
/** Of the feed. A phase this small is kept only where it matters to the balance of some trace. */
const ROUNDING_SHARE = 1e-12;
/** A vapor that should condense cools on instead, to where a model's entropy or enthalpy may meet the target again. */
const DEEPEST_COOLING = 0.4;

export const isVaporFraction = (mode: Mode): boolean => mode === "P-vaporFraction" || mode === "T-vaporFraction";

/** The flags of `PhaseModel.evaluate` that the linear system needs. */
export function derivativesFor(state: MixtureState, mode: Mode): number {
  return (state.isLone() ? 0 : COMPOSITION) | CONDITIONS | (mode === "P-H" || mode === "P-S" ? ENTHALPY : 0);
}

/** Meets the specification from the phases that the state has, adding those it lacks. False if that fails. */
export function meetFromHere(
  state: MixtureState,
  system: LinearSystem,
  specification: Specification,
  thorough: boolean,
): boolean {
  const lowestT = DEEPEST_COOLING * state.T;
  try {
    for (let addition = 0; addition < 5; addition++) {
      if (!correct(state, system, specification) || state.T < lowestT) return false;
      const missing = missingPhase(state, thorough);
      if (!missing || (addition > 1 && missing.lnSum < 1e-8)) return true;
      if (isVaporFraction(specification.mode)) {
        if (!makeRoomFor(missing, state, specification.target)) return false;
      }
      addPhase(state, missing);
      missing.amount = specification.target === 1 && isVaporFraction(specification.mode) ? INCIPIENT : 1e-8;
    }
  } catch (error) {
    if (!(error instanceof EquilibriumFailure)) throw error;
  }
  return false;
}

/** At a dew point only one phase can be the first to condense, and there is never a second vapor. */
function makeRoomFor(missing: Phase, state: MixtureState, vaporFraction: number): boolean {
  const vapor = state.phases.find((phase) => phase.kind === "vapor")!;
  if (missing.kind === "vapor") {
    if (missing.properties.packing <= vapor.properties.packing) return false;
    missing.kind = "liquid";
  }
  if (vaporFraction === 1) state.phases = [vapor];
  return true;
}

function correct(state: MixtureState, system: LinearSystem, { mode, target }: Specification): boolean {
  const { balance, phases } = state;
  const byFraction = isVaporFraction(mode);
  let landed = false;
  let best = Infinity;
  let setbacks = 0;
  /** How far the state has moved since it was factored. */
  let staleness = Infinity;
  for (let step = 0; step < MAX_STEPS; step++) {
    state.iterations++;
    if (byFraction && !pinVaporFraction(phases, target)) return false;
    const lone = state.isLone();
    if (lone) {
      phases[0].setComposition(state.feed);
      phases[0].amount = 1;
    } else {
      balance.freeze(phases, state.T, state.P);
      balance.spread(phases);
      state.normalize();
    }
    state.evaluate(derivativesFor(state, mode), !byFraction);
    if (!lone && state.prune()) {
      if (byFraction) return false;
      staleness = Infinity;
      continue;
    }
    const measure = state.measure(mode, target);
    const gap = (byFraction ? 0 : target) - measure.value;
    let error = Math.abs(gap) / (byFraction ? 1 : mode === "P-H" ? 100 * R * state.T : 100 * R);
    for (const phase of phases) error = lone ? error : Math.max(error, phase.mismatch(), Math.abs(phase.lnSum));
    if (error < (lone ? 1e-2 : 1) * SETTLED || (landed && error < 1e-10)) {
      if (!byFraction && dropRounding(state)) {
        landed = false;
        best = staleness = Infinity;
        continue;
      }
      if (lone) state.closeLone();
      return finish(state, byFraction);
    }
    if (error < best) best = error;
    else if (!(++setbacks <= 5) || Number.isNaN(error)) return false;

    // Old factors leave an error of their staleness times the step, which for the last step is rounding.
    if (lone || state.reactions || !(staleness * error < SETTLED)) {
      if (!system.factor(mode, measure, error < NEAR)) return false;
      staleness = error < NEAR ? 0 : Infinity;
    }
    const count = phases.length;
    system.solve({ dT: 0, dP: 0, dTarget: gap, correct: true });
    const length = takeStep(state, system, byFraction);
    if (!Number.isFinite(length)) return false;
    staleness += phases.length === count ? length : Infinity;
    landed = length < ONE_STEP_AWAY && error < ONE_STEP_AWAY;
    if (phases.length === 0) return false;
  }
  return false;
}

/** A saturated stream's enthalpy is exact only to rounding, which would make a phase that comes and goes. */
function dropRounding({ phases, feed, reactions }: MixtureState): boolean {
  if (reactions) return false;
  const at = phases.findIndex(
    ({ amount, x }) =>
      amount < ROUNDING_SHARE &&
      x.every((share, i) => feed[i] < LEAST_REAL || amount * share < 100 * ROUNDING_SHARE * feed[i]),
  );
  if (at >= 0) phases.splice(at, 1);
  return at >= 0;
}

/** Names the phases. For a vapor fraction, the one that was solved for as the vapor must turn out to be it. */
function finish(state: MixtureState, byFraction: boolean): boolean {
  const vapor = state.phases.find((phase) => phase.kind === "vapor");
  state.nameKinds();
  if (!byFraction) return true;
  return vapor?.kind === "vapor" && !state.phases.some((phase) => phase !== vapor && phase.resembles(vapor, 1e-3));
}

/** Scales the smaller side, vapor or condensed, to the given fraction. False if a side is missing. */
function pinVaporFraction(phases: readonly Phase[], fraction: number): boolean {
  let vapor = 0;
  let condensed = 0;
  for (const phase of phases) {
    if (phase.kind === "vapor") vapor += phase.amount;
    else condensed += phase.amount;
  }
  if (!(vapor > 0 && condensed > 0)) return false;
  const total = vapor + condensed;
  for (const phase of phases) {
    const isVapor = phase.kind === "vapor";
    const share = Math.max(isVapor ? fraction : 1 - fraction, INCIPIENT);
    phase.amount = (phase.amount / (isVapor ? vapor : condensed)) * share * total;
  }
  return true;
}

/** Takes the solved step, damped, and drops a phase that it empties. Returns the step's relative length. */
function takeStep(state: MixtureState, system: LinearSystem, byFraction: boolean): number {
  const { phases, T, P } = state;
  let length = Math.max(Math.abs(system.dT) / T, Math.abs(system.dP) / P / 10);
  let fraction = Math.min(1, (phases.length > 1 ? 0.15 : 0.5) / length);
  for (const { dx } of phases) {
    for (let i = 0; i < dx.length; i++) length = Math.max(length, Math.abs(dx[i]));
  }
  if (length * fraction > 0.5) fraction = 0.5 / length;
  // Vapor pressures are nearly linear as ln P against 1/T, so the step is taken in those.
  const dT = fraction * system.dT;
  const dP = fraction * system.dP;
  state.T = clamp(phases.length > 1 ? T / (1 - dT / T) : T + dT, T_RANGE[0], T_RANGE[1]);
  state.P = dP === 0 ? P : clamp(P * Math.exp(dP / P), P_RANGE[0], P_RANGE[1]);
  state.reactions?.advance(system.potentials, fraction);
  let emptiest: Phase | undefined;
  for (const phase of phases) {
    phase.predict(fraction, dT, dP);
    const amount = phase.amount + fraction * phase.dAmount;
    if (amount > 0) {
      phase.amount = amount;
      continue;
    }
    // A side of a given vapor fraction cannot go, nor the only phase that can hold some component.
    const isLastOfSide = !phases.some(
      (other) => other !== phase && (other.kind === "vapor") === (phase.kind === "vapor"),
    );
    if ((byFraction && isLastOfSide) || isNeeded(state, phase) || phase.amount > 0.02) phase.amount *= 0.01;
    else if (!emptiest || phase.dAmount / phase.amount < emptiest.dAmount / emptiest.amount) emptiest = phase;
  }
  if (emptiest) phases.splice(phases.indexOf(emptiest), 1);
  return length;
}

function isNeeded({ phases, feed, reactions }: MixtureState, phase: Phase): boolean {
  if (reactions && phase.root === "solid") return phases.length === 1;
  return feed.some(
    (share, i) => share > INCIPIENT && !phases.some((other) => other !== phase && other.type.members[i] === 1),
  );
}
