import { certifiedStability, CERTIFY_METHODS, type CertifyMethod } from "../src/equilibrium/certify/stability.ts";
import { RAND_FORMS } from "../src/equilibrium/methods/rand.ts";
import { EQUILIBRIUM_METHODS, equilibriumBy, type MethodOptions } from "../src/equilibrium/methods/registry.ts";
import { mixtureStability } from "../src/equilibrium/mixture.ts";
import type { EquilibriumResult, StabilityResult } from "../src/equilibrium/result.ts";
import { nameFinder, quote, suggest } from "../src/schema/nearest.ts";
import { budgetOf, type Certifiable } from "./certify.ts";
import { requireFinite } from "./finite.ts";
import { usageError } from "./input/input-error.ts";
import type { Problem } from "./input/problem.ts";
import type { Options } from "./options.ts";
import { mixtureOf, solve } from "./solve.ts";

export interface EquilibriumOptions extends Options, Certifiable, MethodOptions {}

function chosen<Word extends string>(option: string, what: string, given: unknown, words: readonly Word[]): Word {
  if (given === undefined) return words[0];
  const word = String(given);
  const found = nameFinder(words)(word) as Word | undefined;
  if (!found) throw usageError(option, `There is no ${what} ${quote(word)}.`, suggest(word, words));
  return found;
}

/** The phase and chemical equilibrium of the problem's `mixture`. */
export function equilibrium(problem: Problem, options: EquilibriumOptions = {}): EquilibriumResult {
  const { set, certify, trajectory } = options;
  const method = chosen("method", "equilibrium method", options.method, EQUILIBRIUM_METHODS);
  const form = chosen("form", "form of rand called", options.form, RAND_FORMS);
  if (options.form !== undefined && method !== "rand")
    throw usageError("form", "Only the method rand has forms.", "Choose that method.");
  if (trajectory && method !== "dynamic")
    throw usageError("trajectory", "Only the method dynamic has a trajectory.", "Choose that method.");
  return solve(problem, set, ({ settings }) => {
    const { thermo, mixture } = mixtureOf(settings);
    const result = equilibriumBy(
      { thermo, mixture, reactions: settings.reactions },
      { method, form, trajectory },
      budgetOf(certify),
    );
    // The phases have been checked, and a look at every figure would slow a flash.
    return Number.isFinite((result.H ?? 0) + (result.S ?? 0)) ? result : requireFinite(result);
  });
}

export interface StabilityOptions extends Options, Certifiable {
  /** How to prove, with `certify`. */
  method?: CertifyMethod;
}

/** The tangent-plane test of the problem's `mixture` as one phase. */
export function stability(problem: Problem, { set, method, certify }: StabilityOptions = {}): StabilityResult {
  const budget = budgetOf(certify);
  const prover = chosen("method", "method of proof", method, CERTIFY_METHODS);
  if (method !== undefined && !budget) throw usageError("method", "Only a proof has a method.", "Add `certify`.");
  return solve(problem, set, ({ settings }) => {
    const { thermo, mixture } = mixtureOf(settings);
    return budget ? certifiedStability(thermo, mixture, prover, budget) : mixtureStability(thermo, mixture);
  });
}
