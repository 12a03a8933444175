// Pitzer's (1975) J(x), for the mixing of ions of one sign and unequal charge.
import { linear, scale } from "../../numerics/algebra.ts";
import type { Arithmetic } from "../../numerics/arithmetic.ts";
import { lazy } from "../../schema/lazy.ts";
import { atLeast, atMost } from "../terms.ts";

/** (1/x) ∫ (1 + q + q²/2 − e^q) y² dy with q = −x e^−y/y, by the trapezoidal rule in ln y. */
function quadrature(x: number): number {
  const step = 0.1;
  let integral = 0;
  for (let lnY = -36; lnY < 3.5; lnY += step) {
    const y = Math.exp(lnY);
    const q = (-x * Math.exp(-y)) / y;
    const rest = q > -1e-3 ? (-q * q * q * (1 + q / 4 + (q * q) / 20)) / 6 : q + (q * q) / 2 - Math.expm1(q);
    integral += rest * y * y * y;
  }
  return (integral * step) / x;
}

/** The span of ln x that is fitted. Its lower end is an ionic strength of 1e-11 mol/kg. */
const [MIDDLE, HALF_SPAN] = [-2, 10];
const TERMS = 40;

/** Chebyshev's series of ln(J/x²) in ln x. */
const coefficients = lazy(() => {
  const angles = Array.from({ length: TERMS }, (_, k) => (Math.PI * (k + 0.5)) / TERMS);
  const values = angles.map((angle) => {
    const lnX = MIDDLE + HALF_SPAN * Math.cos(angle);
    return Math.log(quadrature(Math.exp(lnX))) - 2 * lnX;
  });
  return angles.map((_, j) => values.reduce((sum, value, k) => sum + value * Math.cos(j * angles[k]), 0) * (2 / TERMS));
});

export function mixingIntegral<N>(math: Arithmetic<N>, x: N): N {
  const t = atMost(math, 1, atLeast(math, -1, linear(math, -MIDDLE / HALF_SPAN, 1 / HALF_SPAN, math.log(x))));
  const twice = scale(math, 2, t);
  const series = coefficients();
  // Clenshaw's recurrence.
  let [last, before] = [math.constant(0), math.constant(0)];
  for (let j = TERMS - 1; j > 0; j--)
    [last, before] = [linear(math, series[j], 1, math.sub(math.mul(twice, last), before)), last];
  return math.mul(math.pow(x, 2), math.exp(linear(math, series[0] / 2, 1, math.sub(math.mul(t, last), before))));
}
