// Chao and Seader (1961), and Grayson and Streed (1963): K = ν γ/φ, with a correlation for the pure liquid's fugacity
// coefficient ν, a regular solution, and a Redlich-Kwong vapor. The liquid's enthalpy is Lee and Kesler's.
import { linear, polynomial, scale, sumOver } from "../../numerics/algebra.ts";
import type { Arithmetic } from "../../numerics/arithmetic.ts";
import { copy, dot } from "../../numerics/vector.ts";
import { lazy } from "../../schema/lazy.ts";
import type { Component } from "../component.ts";
import { IDEAL_MIXING } from "../ideal-gas.ts";
import { need } from "../missing-data.ts";
import type { ActivityEntry } from "../model.ts";
import { ENTHALPY, PhaseProperties, VOLUME } from "../phase-model.ts";
import { atMost, series } from "../terms.ts";
import { GibbsTape } from "../traced-gibbs.ts";
import { LeeKesler } from "./lee-kesler.ts";
import { regularSolution } from "./regular-solution.ts";

/** A0 to A9 of log10 ν = A0 + A1/Tr + A2 Tr + A3 Tr² + A4 Tr³ + (A5 + A6 Tr + A7 Tr²) Pr + (A8 + A9 Tr) Pr² − log10 Pr. */
type Constants = Record<"simple" | "methane" | "hydrogen", number[]>;

/** Far beyond the fitted states the polynomials turn down, and would make a liquid of a hot gas. They stop here. */
const HIGHEST = { simple: { Tr: 2.5, Pr: 10 }, methane: { Tr: 4, Pr: 10 }, hydrogen: { Tr: 25, Pr: 50 } };

const HIGHEST_MEAN_TR = 0.93;

function setOf({ elements, formula }: Component): keyof Constants {
  const atoms = elements
    ? Object.entries(elements)
        .map(([symbol, count]) => symbol + count)
        .sort()
        .join("")
    : formula;
  return atoms === "H2" ? "hydrogen" : atoms === "C1H4" || atoms === "CH4" ? "methane" : "simple";
}

function lnNu<N>(math: Arithmetic<N>, constants: Constants, component: Component, T: N, P: N): N {
  const set = setOf(component);
  const [A0, A1, A2, A3, A4, A5, A6, A7, A8, A9] = constants[set];
  const Tr = atMost(math, HIGHEST[set].Tr, scale(math, 1 / component.Tc!, T));
  const truePr = scale(math, 1 / component.Pc!, P);
  const Pr = atMost(math, HIGHEST[set].Pr, truePr);
  const ofT = (inverse: number, terms: number[], at: N): N =>
    math.add(math.div(math.constant(inverse), at), series(math, terms, at));
  const simple = polynomial(
    math,
    [ofT(A1, [A0, A2, A3, A4], Tr), series(math, [A5, A6, A7], Tr), linear(math, A8, A9, Tr)],
    Pr,
  );
  // The term in ω was fitted below Tc, and is held there. Hydrogen and methane have none.
  const acentric = math.add(
    ofT(-1.2206, [-4.23893, 8.65808, 0, -3.15224], atMost(math, 1, Tr)),
    linear(math, 0.015, -0.025, Pr),
  );
  const log10 =
    set === "simple"
      ? math.add(simple, scale(math, component.chaoSeader?.omega ?? component.omega!, acentric))
      : simple;
  return math.sub(scale(math, Math.LN10, log10), math.log(truePr));
}

function correlated(name: string, about: string, constants: Constants, [hottest, highestP]: number[]): ActivityEntry {
  const beyond = `A liquid lies beyond the states for which ${name} was fitted: 255 to ${hottest} K, and up to ${highestP / 1e5} bar.`;
  const nearCritical = `A liquid is too near its critical point for ${name}. Use an equation of state.`;
  return {
    ...regularSolution,
    about,
    vapor: "redlich-kwong",
    liquid(components, excess, volume) {
      need(components, ["Tc", "Pc", "omega"], `the model ${name}`);
      const size = components.length;
      const Tc = Float64Array.from(components, (component) => component.Tc!);
      const mixing = excess?.energy ?? IDEAL_MIXING.energy;
      const tape = new GibbsTape(size, (math, T, P, n) => {
        const pure = sumOver(math, n, (amount, i) => math.mul(amount, lnNu(math, constants, components[i], T, P)));
        return { energy: math.add(pure, mixing(math, T, n)) };
      });
      const caloric = lazy(() => new LeeKesler(components, undefined, true));
      const departure = new PhaseProperties(size);
      return {
        mixesIdeally: false,
        canSplit: size > 1,
        definition: { type: "excess-gibbs", energy: mixing },
        evaluate(T, P, x, _kind, wants, out) {
          tape.place(T, P, x);
          tape.fill(T, P, x, wants, out);
          out.kind = "liquid";
          if (T < 255 || T > hottest || P > highestP) out.doubt = beyond;
          else if (T > HIGHEST_MEAN_TR * dot(x, Tc)) out.doubt = nearCritical;
          if (wants & VOLUME) volume()(T, P, x, out);
          if (!(wants & ENTHALPY)) return;
          caloric().evaluate(T, P, x, "liquid", ENTHALPY, departure);
          copy(departure.partialH, out.partialH);
          out.cp = departure.cp;
          out.dHdP = departure.dHdP;
        },
      };
    },
  };
}

export const chaoSeader = correlated(
  "chao-seader",
  "Chao and Seader (1961), for hydrocarbons with light gases: a correlation for each pure liquid, a regular solution, a Redlich-Kwong vapor, and Lee and Kesler's enthalpy for the liquid.",
  {
    simple: [5.75748, -3.01761, -4.985, 2.02299, 0, 0.08427, 0.26667, -0.31138, -0.02655, 0.02883],
    methane: [2.4384, -2.2455, -0.34084, 0.00212, -0.00223, 0.10486, -0.03691, 0, 0, 0],
    hydrogen: [1.96718, 1.02972, -0.054009, 0.0005288, 0, 0.008585, 0, 0, 0, 0],
  },
  [533, 103e5],
);

export const graysonStreed = correlated(
  "grayson-streed",
  "The same with the constants of Grayson and Streed (1963), for hotter mixtures that are rich in hydrogen.",
  {
    simple: [2.05135, -2.10899, 0, -0.19396, 0.02282, 0.08852, 0, -0.00872, -0.00353, 0.00203],
    methane: [1.36822, -1.54831, 0, 0.02889, -0.01076, 0.10486, -0.02529, 0, 0, 0],
    hydrogen: [1.50709, 2.74283, -0.0211, 0.00011, 0, 0.008585, 0, 0, 0, 0],
  },
  [700, 207e5],
);
