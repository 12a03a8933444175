import { Taylor } from "../numerics/taylor.ts";
import { lazy } from "../schema/lazy.ts";
import type { Component } from "./component.ts";
import type { Correlation } from "./correlation.ts";
import { statedRange, type CurveKey } from "./curves.ts";
import { hasVaporPressure } from "./estimates.ts";
import { liquidOf } from "./fluids.ts";
import { mistakesOf } from "./missing-data.ts";
import { MODELS } from "./models/registry.ts";
import { PhaseProperties, R, VALUES, type FluidKind, type PhaseKind, type PhaseModel } from "./phase-model.ts";
import type { ThermoSettings } from "./settings.ts";

/** Below this mole fraction, an extrapolated correlation cannot matter to the phase. */
const TRACE = 1e-9;

/** Below this one, a component hardly changes a liquid. */
const MINOR = 1e-3;

/** Where a solute and the solvents of its Henry's constants make up this much, its vapor pressure hardly matters. */
const MOSTLY = 0.9;

const kelvin = (T: number): string => `${Number(T.toFixed(1))} K`;

/** A sentence that is due beyond a temperature. It names no temperature of use, so that many streams give one warning. */
interface Limit {
  T: number;
  isUpper: boolean;
  sentence: string;
  /** Whether it matters at this composition. */
  applies?(x: Float64Array): boolean;
  /** Whether it makes the component's later ones idle. */
  isLast?: boolean;
}

function limitsOf(subject: string, correlation: Correlation | undefined, applies?: Limit["applies"]): Limit[] {
  const range = correlation === undefined ? undefined : statedRange(correlation);
  return (range ?? []).map((T, k) => {
    const sentence = `The ${subject} is extrapolated ${k === 0 ? "below" : "above"} ${kelvin(T)}, where its correlation ends.`;
    return { T, isUpper: k === 1, sentence, applies };
  });
}

function keyLimits(component: Component, key: CurveKey, applies?: Limit["applies"]): Limit[] {
  const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace("cp", "heat capacity");
  return limitsOf(`${words} of ${component.name}`, component[key], applies);
}

const isPassed = (limit: Limit, T: number): boolean => (limit.isUpper ? T > limit.T : T < limit.T);

export function keyBeyondRange(component: Component, key: CurveKey, T: number): string[] {
  return keyLimits(component, key).flatMap((limit) => (isPassed(limit, T) ? limit.sentence : []));
}

/** Those of Henry's constants and of the pure liquid. */
function liquidLimits(components: readonly Component[], settings: ThermoSettings, i: number): Limit[] {
  const component = components[i];
  const { name, Tc } = component;
  const { methods = {}, binaries = [] } = settings;
  const henry = binaries.filter((binary) => binary.henry !== undefined && binary.pair[0] === name);
  const solvents = henry.map(({ pair }) => components.findIndex((other) => other.name === pair[1]));
  const limits = henry.flatMap(({ pair, henry: constant }, k) =>
    limitsOf(`Henry constant of ${name} in ${pair[1]}`, constant, (x) => x[solvents[k]] > TRACE),
  );
  const applies =
    henry.length === 0 ? undefined : (x: Float64Array) => solvents.reduce((sum, k) => sum + x[k], x[i]) <= MOSTLY;
  if (Tc !== undefined && hasVaporPressure(component, settings)) {
    const sentence =
      `${name} is above its critical temperature, ${kelvin(Tc)}, so its solubility rests on an extrapolated vapor ` +
      "pressure. Give Henry's constant under thermo.binaries, or use an equation of state.";
    limits.push({ T: Tc, isUpper: true, sentence, applies, isLast: true });
  }
  if (!methods.vaporPressure) limits.push(...keyLimits(component, "vaporPressure", applies));
  if (methods.enthalpy === "liquid-heat-capacity") limits.push(...keyLimits(component, "liquidCp", applies));
  else if (!methods.heatOfVaporization) limits.push(...keyLimits(component, "heatOfVaporization", applies));
  return limits;
}

function componentLimits(
  components: readonly Component[],
  settings: ThermoSettings,
  kind: PhaseKind,
  i: number,
): Limit[] {
  const entry = MODELS[settings.model];
  const component = components[i];
  const { name, mu0, omega = 0 } = component;
  if ("adapt" in entry) return [];
  const limits = [...keyLimits(component, "cp"), ...limitsOf(`mu0 of ${name}`, mu0?.[kind])];
  if (kind === "solid") limits.push(...keyLimits(component, "solidCp"), ...keyLimits(component, "sublimationPressure"));
  if (entry.family === "activity") {
    if (kind !== "vapor" && !entry.liquid && mu0?.[kind] === undefined)
      limits.push(...liquidLimits(components, settings, i));
  } else if (kind === "liquid" && omega > (entry.heaviest ?? Infinity)) {
    const sentence = `${settings.model} was fitted to molecules with ω up to ${entry.heaviest}. A liquid holds heavier ones, so its density is rough, and a second liquid may be false.`;
    limits.push({ T: 0, isUpper: true, sentence, applies: (x) => x[i] > MINOR });
  }
  return limits;
}

/** A sentence for each correlation that a phase uses outside its range. The sentences are written once. */
export function rangeWarnings(
  components: readonly Component[],
  settings: ThermoSettings,
): (T: number, kind: PhaseKind, x: Float64Array) => string[] {
  const known: Record<PhaseKind, Limit[][]> = { vapor: [], liquid: [], solid: [] };
  return (T, kind, x) => {
    const warnings: string[] = [];
    for (let i = 0; i < components.length; i++) {
      if (!(x[i] > TRACE)) continue;
      for (const limit of (known[kind][i] ??= componentLimits(components, settings, kind, i))) {
        if (!isPassed(limit, T) || limit.applies?.(x) === false) continue;
        if (!warnings.includes(limit.sentence)) warnings.push(limit.sentence);
        if (limit.isLast) break;
      }
    }
    return warnings;
  };
}

/** By this much a fugacity must pass that of the pure liquid, in its logarithm. */
const SUPERSATURATED = 0.01;

/** What the model of a fluid has to say of a state, and whether a solute of Henry's law ought to condense there. */
export function modelDoubts(
  components: readonly Component[],
  settings: ThermoSettings,
  fluid: (kind: FluidKind) => PhaseModel,
): (T: number, P: number, kind: FluidKind, x: Float64Array) => string[] {
  const buffers = lazy(() => new PhaseProperties(components.length, true));
  const solutes = lazy(() => {
    const names = new Set(settings.binaries?.flatMap(({ pair, henry }) => (henry === undefined ? [] : pair[0])));
    return components.flatMap((component, i) => {
      const mayCondense = names.has(component.name) && hasVaporPressure(component, settings);
      return mayCondense ? { i, liquid: lazy(() => liquidOf(component, settings)) } : [];
    });
  });
  return (T, P, kind, x) => {
    const out = buffers();
    const warnings: string[] = [];
    out.doubt = undefined;
    // What the data do not allow to be evaluated has nothing to warn of.
    mistakesOf(() => {
      fluid(kind).evaluate(T, P, x, kind, VALUES, out);
      if (out.doubt) warnings.push(out.doubt);
      for (const { i, liquid } of solutes()) {
        const { name, Tc = Infinity } = components[i];
        if (T >= Tc || !(x[i] > TRACE)) continue;
        const { lnFugacity, poyntingVolume } = liquid();
        const pure = lnFugacity(T, new Taylor()).value + ((poyntingVolume?.(T, new Taylor()).value ?? 0) * P) / (R * T);
        if (Math.log(x[i] * P) + out.lnPhi[i] < pure + SUPERSATURATED) continue;
        warnings.push(
          `${name} is above its vapor pressure and would condense as a liquid of its own, which Henry's law cannot describe. Use an equation of state.`,
        );
      }
    });
    return warnings;
  };
}
