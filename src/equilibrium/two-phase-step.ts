import { factorCholesky, solveCholesky } from "../numerics/dense.ts";
import { clamp } from "../numerics/vector.ts";
import type { Phase } from "./phase.ts";

/** The matrix turns singular as a phase vanishes. */
const LEAST_AMOUNT = 1e-4;
let work = { matrix: new Float64Array(0), scales: new Float64Array(0) };

/**
 * The Newton step of a split into two fluids with no reactions, in the moles of the first (Michelsen 1982). It is the
 * step of `LinearSystem` at a quarter of the cost, and most flashes are of this kind. Fills each `dx` and `dAmount`, or
 * returns false where a phase is tiny or the Gibbs energy is not convex.
 */
export function solveTwoPhases(first: Phase, second: Phase, feed: Float64Array): boolean {
  const size = feed.length;
  if (first.amount < LEAST_AMOUNT || second.amount < LEAST_AMOUNT) return false;
  if (work.scales.length < size) work = { matrix: new Float64Array(size * size), scales: new Float64Array(size) };
  const { matrix, scales } = work;
  const { dx: moves, properties: ofFirst, amount: firstAmount } = first;
  const { properties: ofSecond, amount: secondAmount } = second;
  const isFirstReal = !first.type.model.mixesIdeally;
  const isSecondReal = !second.type.model.mixesIdeally;
  for (let i = 0; i < size; i++) {
    const scale = (scales[i] = Math.sqrt((first.x[i] / feed[i]) * second.x[i]));
    const gap =
      ofFirst.lnPhi[i] - first.frozen[i] - first.lnSum - (ofSecond.lnPhi[i] - second.frozen[i] - second.lnSum);
    moves[i] = -scale * gap;
    for (let j = 0, at = i * size; j <= i; j++, at++) {
      let curvature = -1;
      if (isFirstReal) curvature += secondAmount * ofFirst.dLnPhiDn[at];
      if (isSecondReal) curvature += firstAmount * ofSecond.dLnPhiDn[at];
      matrix[at] = curvature * scale * scales[j];
    }
    matrix[i * size + i] += 1;
  }
  if (!factorCholesky(matrix, size)) return false;
  solveCholesky(matrix, size, moves);
  let total = 0;
  for (let i = 0; i < size; i++) total += moves[i] *= scales[i];
  for (let i = 0; i < size; i++) {
    second.dx[i] = -first.amount * (moves[i] - second.x[i] * total);
    first.dx[i] = second.amount * (moves[i] - first.x[i] * total);
  }
  first.dAmount = first.amount * second.amount * total;
  second.dAmount = -first.dAmount;
  first.curvatureShare = second.curvatureShare = 1;
  return true;
}

/**
 * Rachford and Rice's equation in one unknown, which needs no logarithms. Sets the amounts only if it finds two phases
 * of some size; the general method then has nothing left to do but confirm them.
 */
export function splitInTwo(first: Phase, second: Phase, feed: Float64Array): void {
  let low = 0;
  let high = 1;
  let share = clamp(first.amount, 0.01, 0.99);
  for (let iteration = 0; iteration < 20 && high > LEAST_AMOUNT && low < 1 - LEAST_AMOUNT; iteration++) {
    let excess = 0;
    let slope = 0;
    for (let i = 0; i < feed.length; i++) {
      const gap = (first.weight[i] - second.weight[i]) / (share * first.weight[i] + (1 - share) * second.weight[i]);
      excess += feed[i] * gap;
      slope += feed[i] * gap * gap;
    }
    const step = excess / slope;
    if (Number.isNaN(step)) return;
    if (Math.abs(step) < 1e-8 * share * (1 - share)) {
      first.amount = share + step;
      second.amount = 1 - first.amount;
      return;
    }
    if (step > 0) low = share;
    else high = share;
    share = share + step > low && share + step < high ? share + step : (low + high) / 2;
  }
}
