// Puts the model of a fluid together from the registry and the options, for the components that it can hold.
import { clear } from "../numerics/vector.ts";
import { lazy } from "../schema/lazy.ts";
import type { ExcessModel } from "./activity/excess-model.ts";
import { dissolve, henryConstants } from "./activity/henry.ts";
import { ActivityLiquid, type VolumeModel } from "./activity/liquid.ts";
import { isTiedToGas, ownStandard, pureLiquid, type PureLiquid } from "./activity/pure-liquid.ts";
import type { Component } from "./component.ts";
import { aqueousExcess, henryLiquid, scaledLiquid } from "./electrolytes/liquid.ts";
import { solutionOf, type AqueousModel } from "./electrolytes/solution.ts";
import { idealGasModel } from "./ideal-gas.ts";
import { LIQUID_VOLUME_METHODS } from "./liquid-volume.ts";
import { both, mapAll } from "./missing-data.ts";
import type { ActivityEntry, EquationOfStateEntry } from "./model.ts";
import { MODELS } from "./models/registry.ts";
import { COMPOSITION, VOLUME, type PhaseModel } from "./phase-model.ts";
import type { ThermoSettings } from "./settings.ts";

export function vaporEquation(settings: ThermoSettings): EquationOfStateEntry | undefined {
  const vapor = settings.vapor ?? (MODELS[settings.model] as ActivityEntry).vapor;
  const entry = vapor === undefined ? undefined : MODELS[vapor];
  return entry?.family === "equation-of-state" ? entry : undefined;
}

export function volumeModel(components: readonly Component[], settings: ThermoSettings): VolumeModel {
  return LIQUID_VOLUME_METHODS[settings.methods?.liquidVolume ?? "additive"].make(components, settings);
}

export function equationOfState(
  entry: EquationOfStateEntry,
  components: readonly Component[],
  settings: ThermoSettings,
): PhaseModel {
  const model = entry.create(components, settings);
  if ((settings.methods?.liquidVolume ?? "equation-of-state") === "equation-of-state") return model;
  const volume = lazy(() => volumeModel(components, settings));
  return {
    mixesIdeally: model.mixesIdeally,
    canSplit: model.canSplit,
    definition: model.definition,
    evaluate(T, P, x, kind, wants, out) {
      model.evaluate(T, P, x, kind, wants, out);
      if (!(wants & VOLUME)) return;
      const fillVolume = volume();
      if (out.kind === "liquid") fillVolume(T, P, x, out);
    },
  };
}

/** The vapor that goes with an activity model. */
export function separateVapor(components: readonly Component[], settings: ThermoSettings): PhaseModel {
  const ideal = idealGasModel(components.length);
  const model = vaporEquation(settings)?.create(components, settings);
  if (!model) return ideal;
  return {
    mixesIdeally: model.mixesIdeally,
    canSplit: false,
    definition: model.definition,
    evaluate(T, P, x, _kind, wants, out) {
      model.evaluate(T, P, x, "vapor", wants, out);
      if (out.kind === "vapor") return;
      // The equation's own liquid must not compete with the activity model's. An ideal gas there is never stable.
      ideal.evaluate(T, P, x, "vapor", wants, out);
      if (wants & COMPOSITION) clear(out.dLnPhiDn);
    },
  };
}

/** The component's own liquid, from its vapor pressure. */
export function liquidOf(component: Component, settings: ThermoSettings): PureLiquid {
  const entry = vaporEquation(settings);
  return pureLiquid(
    component,
    settings,
    entry && { create: () => entry.create([component], settings), associates: entry.isVaporOnly },
  );
}

/**
 * The liquid of an electrolyte model. A solute alone stands for its ideal solution of 1 mol/kg in `water`. That is
 * also the state of the formation data of a solute that never leaves the liquid, and of any solute's `mu0.liquid`.
 */
export function aqueousLiquid(
  model: AqueousModel,
  components: readonly Component[],
  water: Component,
  settings: ThermoSettings,
  mayBeVapor: (component: Component) => boolean,
): PhaseModel {
  const volume = lazy(() => volumeModel(components, settings));
  const references = mapAll(components, (component) => {
    const isOwnStandard = component.charge || (!mayBeVapor(component) && !isTiedToGas(component, settings));
    const own = (): PureLiquid => (isOwnStandard ? ownStandard(settings) : liquidOf(component, settings));
    if (component === water) return own();
    const isMolal = isOwnStandard || (component.mu0?.liquid !== undefined && component.mu0.vapor !== undefined);
    return henryLiquid(component, water, settings) ?? (isMolal ? scaledLiquid(own(), 1 / water.molarMass!) : own());
  });
  if (components.length > 1)
    return new ActivityLiquid(references, aqueousExcess(model, solutionOf(components, settings)), volume);
  const isSolute = components[0] !== water;
  return new ActivityLiquid(isSolute ? [scaledLiquid(references[0], water.molarMass!)] : references, undefined, volume);
}

export function activityLiquid(
  entry: ActivityEntry,
  components: readonly Component[],
  settings: ThermoSettings,
  mayBeVapor: (component: Component) => boolean,
): PhaseModel {
  const volume = lazy(() => volumeModel(components, settings));
  const excessOf = (): ExcessModel | undefined =>
    components.length > 1 ? entry.excess?.(components, settings) : undefined;
  if (entry.liquid) return entry.liquid(components, excessOf(), volume);
  const constants = henryConstants(components, settings);
  const [pure, model] = both(
    () =>
      mapAll(components, (component, i) => {
        if (constants.has(i)) return undefined;
        if (!mayBeVapor(component) && !isTiedToGas(component, settings)) return ownStandard(settings);
        return liquidOf(component, settings);
      }),
    excessOf,
  );
  const { references, excess } = dissolve(components, settings, constants, model);
  return new ActivityLiquid(
    pure.map((liquid, i) => liquid ?? references.get(i)!),
    excess,
    volume,
  );
}
