import { vector } from "../numerics/vector.ts";
import { lazy } from "../schema/lazy.ts";
import { TemperatureCache } from "./caching.ts";
import type { Component } from "./component.ts";
import type { GibbsDefinition } from "./definition.ts";
import { heatCapacity, STANDARD_T, type Caloric } from "./heat-capacity.ts";
import { THERMAL } from "./helmholtz.ts";
import { mapAll, need } from "./missing-data.ts";
import { R, type PhaseModel } from "./phase-model.ts";
import type { IdealGas } from "./thermo.ts";

export const IDEAL_MIXING: GibbsDefinition = { type: "excess-gibbs", energy: (math) => math.constant(0) };

export function idealGasModel(size: number): PhaseModel {
  return {
    mixesIdeally: true,
    canSplit: false,
    definition: IDEAL_MIXING,
    evaluate(T, P, _x, _kind, wants, out) {
      out.kind = "vapor";
      out.packing = 0;
      for (let i = 0; i < size; i++) out.lnPhi[i] = 0;
      if (!(wants & THERMAL)) return;
      const volume = (R * T) / P;
      for (let i = 0; i < size; i++) {
        out.dLnPhiDT[i] = out.dLnPhiDP[i] = out.partialH[i] = 0;
        out.partialVolume[i] = volume;
      }
      out.cp = out.dHdP = 0;
      out.volume = volume;
      out.dVdT = volume / T;
      out.dVdP = -volume / P;
    },
  };
}

/** H, S and cp of a component's standard state. The entropy is such that H − TS is Gf at 298.15 K. */
export function standardState(component: Component): (T: number, out: Caloric) => void {
  need([component], ["cp"], "its enthalpy");
  const gained = heatCapacity(component);
  const { Hf = 0, Gf = Hf } = component;
  return (T, out) => {
    gained(T, out);
    out.H += Hf;
    out.S += (Hf - Gf) / STANDARD_T;
  };
}

export function idealGasTable(components: readonly Component[]): (T: number) => IdealGas {
  const size = components.length;
  const cache = lazy(() => {
    const states = mapAll(components, standardState);
    const at: Caloric = { H: 0, S: 0, cp: 0 };
    return new TemperatureCache<IdealGas>(
      () => ({ H: vector(size), S: vector(size), cp: vector(size) }),
      (T, { H, S, cp }) => {
        for (let i = 0; i < size; i++) {
          states[i](T, at);
          H[i] = at.H;
          S[i] = at.S;
          cp[i] = at.cp;
        }
      },
    );
  });
  return (T) => cache().at(T);
}
