import { Taylor } from "../numerics/taylor.ts";
import { lazy } from "../schema/lazy.ts";
import type { Mistake } from "../schema/problem-error.ts";
import { isTiedToGas } from "./activity/pure-liquid.ts";
import type { Component } from "./component.ts";
import { solventOf } from "./electrolytes/solution.ts";
import { activityLiquid, aqueousLiquid, equationOfState, separateVapor, vaporEquation } from "./fluids.ts";
import { STANDARD_T } from "./heat-capacity.ts";
import { idealGasModel, idealGasTable } from "./ideal-gas.ts";
import { mapAll, mistakesOf } from "./missing-data.ts";
import { MODELS } from "./models/registry.ts";
import {
  CONDITIONS,
  ENTHALPY,
  PhaseProperties,
  VOLUME,
  type FluidKind,
  type PhaseKind,
  type PhaseModel,
} from "./phase-model.ts";
import { modelDoubts, rangeWarnings } from "./range-warnings.ts";
import { referencePressureOf, type ThermoSettings } from "./settings.ts";
import { solidModel, standardPotential, type PureComponent } from "./standard-states.ts";
import { widen } from "./subset.ts";
import type { Thermo } from "./thermo.ts";

const ALL_KINDS: readonly PhaseKind[] = ["vapor", "liquid", "solid"];
const FLUID_KINDS: readonly PhaseKind[] = ["vapor", "liquid"];

/** The kinds of phase that a component's own data allow. */
function kindsOf(component: Component, settings: ThermoSettings): readonly PhaseKind[] {
  const { phases, mu0 } = component;
  const entry = MODELS[settings.model];
  if (entry.family === "equation-of-state" && entry.isVaporOnly)
    return phases?.filter((kind) => kind !== "liquid") ?? ["vapor"];
  if (component.dilute || component.charge) return ["liquid"];
  if (phases) return phases;
  if (!mu0) return FLUID_KINDS;
  const given = ALL_KINDS.filter((kind) => mu0[kind] !== undefined);
  const isTied = entry.family === "equation-of-state" || isTiedToGas(component, settings);
  return isTied && given.some((kind) => kind !== "solid") ? [...FLUID_KINDS, ...given] : given;
}

/** `kinds` are the kinds of phase that may form at all. No data are asked for until something uses them. */
export function createThermo(
  given: readonly Component[],
  settings: ThermoSettings,
  kinds: readonly PhaseKind[] = ALL_KINDS,
): Thermo {
  const entry = MODELS[settings.model];
  const components = entry.family === "equation-of-state" && entry.adapt ? given.map(entry.adapt) : given;
  const size = components.length;
  const ownKinds = components.map((component) => kindsOf(component, settings));
  const membersOf = (kind: PhaseKind): Uint8Array =>
    Uint8Array.from(ownKinds, (own) => Number(kinds.includes(kind) && own.includes(kind)));
  const members = { vapor: membersOf("vapor"), liquid: membersOf("liquid"), solid: membersOf("solid") };

  const aqueous = entry.family === "activity" ? entry.aqueous : undefined;
  const water = lazy(() => solventOf(components, settings));
  const mayBeVapor = (component: Component): boolean => members.vapor[components.indexOf(component)] === 1;
  const liquidOf = (held: readonly Component[]): PhaseModel => {
    if (entry.family !== "activity") return equationOfState(entry, held, settings);
    return aqueous
      ? aqueousLiquid(aqueous, held, water(), settings, mayBeVapor)
      : activityLiquid(entry, held, settings, mayBeVapor);
  };
  const fluidOf = (holds: (i: number) => number, make: (held: Component[]) => PhaseModel): (() => PhaseModel) =>
    lazy(() => {
      const indices = components.flatMap((_, i) => (holds(i) && !components[i].dilute ? [i] : []));
      if (indices.length === 0) return idealGasModel(size);
      return widen(make(indices.map((i) => components[i])), indices, size);
    });
  const isActivity = entry.family === "activity";
  const liquid = fluidOf((i) => members.liquid[i] | (isActivity ? 0 : members.vapor[i]), liquidOf);
  const vapor = isActivity
    ? fluidOf(
        (i) => (vaporEquation(settings) ? members.vapor[i] : 1),
        (held) => separateVapor(held, settings),
      )
    : liquid;
  const fluid = (kind: FluidKind): PhaseModel => (kind === "vapor" ? vapor() : liquid());

  const pure = (i: number): PureComponent => ({
    component: components[i],
    settings,
    isFluid: ownKinds[i].some((kind) => kind !== "solid"),
    // A solute that freezes does so from its own melt.
    liquid: () =>
      entry.family === "activity" && components[i].mu0?.liquid === undefined
        ? activityLiquid(entry, [components[i]], settings, mayBeVapor)
        : liquidOf([components[i]]),
  });
  const solids: PhaseModel[] = [];
  const solid = (i: number): PhaseModel => (solids[i] ??= solidModel(pure(i), i));
  const potentials: ReturnType<typeof standardPotential>[] = [];
  const potential = new Taylor();
  const alone = new Float64Array(size);
  const idealGas = idealGasTable(components);

  /** Asks each model for the property once, which is the surest way to learn what it lacks. */
  const tryOut = (wants: number, wanted: readonly PhaseKind[]): readonly Mistake[] => {
    const x = new Float64Array(size).fill(1 / size);
    const probe = (model: PhaseModel, kind: PhaseKind): void =>
      model.evaluate(STANDARD_T, 1e5, x, kind, wants, new PhaseProperties(size, model.mixesIdeally));
    const jobs = wanted.flatMap((kind): (() => unknown)[] => {
      if (kind !== "solid") return [() => probe(fluid(kind), kind)];
      return components.flatMap((_, i) => (members.solid[i] ? [() => probe(solid(i), kind)] : []));
    });
    if (wants === ENTHALPY) jobs.unshift(() => idealGas(STANDARD_T));
    return mistakesOf(() => mapAll(jobs, (job) => job()));
  };
  const lacking: (readonly Mistake[])[] = [];
  const extrapolations = rangeWarnings(components, settings);
  const doubts = modelDoubts(components, settings, fluid);

  return {
    components,
    settings,
    size,
    referencePressure: referencePressureOf(settings),
    members,
    fluid,
    solid,
    idealGas,
    standardPotential(i, T, out) {
      (potentials[i] ??= standardPotential(pure(i)))(T, potential);
      out.value = potential.value;
      out.dT = potential.first;
    },
    unitActivity(i, T, P, out) {
      const medium = aqueous ? components.indexOf(water()) : i;
      alone[medium] = 1;
      liquid().evaluate(T, P, alone, "liquid", CONDITIONS, out);
      alone[medium] = 0;
      if (medium !== i) out.lnPhi[i] += Math.log(water().molarMass!);
    },
    lacks(property, wanted) {
      let key = property === "enthalpy" ? 0 : 8;
      for (const kind of wanted) key |= kind === "vapor" ? 1 : kind === "liquid" ? 2 : 4;
      return (lacking[key] ??= tryOut(property === "enthalpy" ? ENTHALPY : VOLUME, wanted));
    },
    rangeWarnings(T, kind, x, P) {
      const warnings = extrapolations(T, kind, x);
      if (P && kind !== "solid") warnings.push(...doubts(T, P, kind, x));
      return warnings;
    },
  };
}
