// Each component's standard chemical potential, and its pure solid.
import { Taylor } from "../numerics/taylor.ts";
import { lazy } from "../schema/lazy.ts";
import { givenPotential } from "./activity/pure-liquid.ts";
import type { Component } from "./component.ts";
import type { Curve } from "./correlation-forms.ts";
import { componentCurve, componentSource, logarithmicCurve } from "./curves.ts";
import { hasVaporPressure } from "./estimates.ts";
import { heatCapacity, STANDARD_T, type Caloric } from "./heat-capacity.ts";
import { THERMAL } from "./helmholtz.ts";
import { IDEAL_MIXING, standardState } from "./ideal-gas.ts";
import { need } from "./missing-data.ts";
import { CONDITIONS, ENTHALPY, PhaseProperties, R, VOLUME, type PhaseModel } from "./phase-model.ts";
import { referencePressureOf, type ThermoSettings } from "./settings.ts";

export interface PureComponent {
  component: Component;
  settings: ThermoSettings;
  /** Whether its data allow it in a fluid. */
  isFluid: boolean;
  /** The model of this component alone as a liquid. */
  liquid(): PhaseModel;
}

const PURE = Float64Array.of(1);

/** (H − TS)/RT */
function potentialOf({ H, S, cp }: Caloric, T: number, out: Taylor): Taylor {
  const RT = R * T;
  return out.set(H / RT - S / R, -H / (RT * T), ((2 * H) / T - cp) / (RT * T));
}

function formationPotential(component: Component): Curve {
  const user = "its chemical equilibrium";
  const otherwise = "give mu0, or the reaction's lnK";
  const state = lazy(() => {
    need([component], ["Hf", "Gf", "cp"], user, otherwise);
    return standardState(component);
  });
  const { Hf, Gf, cp } = component;
  const at: Caloric = { H: 0, S: 0, cp: 0 };
  return (T, out) => {
    const RT = R * T;
    if (T === STANDARD_T && Gf !== undefined && (Hf === undefined || cp === undefined)) {
      return out.set(Gf / RT, -(Hf ?? Gf) / (RT * T), 0);
    }
    state()(T, at);
    return potentialOf(at, T, out);
  };
}

/** μ°/RT */
export function standardPotential({ component, settings, isFluid, liquid }: PureComponent): Curve {
  const { mu0 } = component;
  if (mu0?.vapor !== undefined) return givenPotential(component, "vapor");
  if (mu0?.liquid !== undefined) {
    const given = givenPotential(component, "liquid");
    const model = liquid();
    const pure = new PhaseProperties(1);
    return (T, out) => {
      model.evaluate(T, referencePressureOf(settings), PURE, "liquid", CONDITIONS, pure);
      given(T, out);
      return out.set(out.value - pure.lnPhi[0], out.first - pure.dLnPhiDT[0], out.second);
    };
  }
  return mu0?.solid !== undefined && !isFluid ? givenPotential(component, "solid") : formationPotential(component);
}

/** What the solid's heat capacity, less the liquid's, adds to their difference in μ/RT away from Tm. */
function freezingCorrection(component: Component, liquid: PhaseModel): Curve {
  const Tm = component.Tm!;
  const [solidAt, liquidAt]: Caloric[] = [0, 1].map(() => ({ H: 0, S: 0, cp: 0 }));
  let { liquidCp } = component;
  if (liquidCp === undefined) {
    const melt = new PhaseProperties(1);
    standardState(component)(Tm, liquidAt);
    liquid.evaluate(Tm, 1e5, PURE, "liquid", ENTHALPY, melt);
    liquidCp = liquidAt.cp + melt.cp;
  }
  const [ofSolid, ofLiquid] = [
    heatCapacity(component, "solidCp"),
    heatCapacity({ ...component, liquidCp }, "liquidCp"),
  ];
  const gap = (T: number): Caloric => {
    ofSolid(T, solidAt);
    ofLiquid(T, liquidAt);
    solidAt.H -= liquidAt.H;
    solidAt.S -= liquidAt.S;
    solidAt.cp -= liquidAt.cp;
    return solidAt;
  };
  const atTm = { ...gap(Tm) };
  return (T, out) => {
    const at = gap(T);
    at.H -= atTm.H;
    at.S -= atTm.S;
    return potentialOf(at, T, out);
  };
}

/** The solid of the component with this index: a liquid or the standard state, plus a difference in μ/RT. */
export function solidModel(pure: PureComponent, index: number): PhaseModel {
  const { component, settings, isFluid } = pure;
  const { mu0, Tm, heatOfFusion } = component;
  const at = new Taylor();
  const volume = component.solidVolume === undefined ? undefined : componentCurve(component, "solidVolume");
  let poyntingVolume = 0;
  let liquid: PhaseModel | undefined;
  let difference: Curve = (_, out) => out.set(0, 0, 0);
  if (mu0?.solid !== undefined) {
    const solid = givenPotential(component, "solid");
    const other = new Taylor();
    const base = mu0.liquid !== undefined ? givenPotential(component, "liquid") : standardPotential(pure);
    if (mu0.liquid !== undefined) liquid = pure.liquid();
    difference = (T, out) => solid(T, out).addScaled(-1, base(T, other));
  } else if (component.sublimationPressure !== undefined) {
    const lnPressure = logarithmicCurve(componentSource(component, "sublimationPressure"), true);
    const reference = new Taylor(Math.log(referencePressureOf(settings)));
    difference = (T, out) => lnPressure(T, out).addScaled(-1, reference);
    if (volume) poyntingVolume = volume(Math.min(STANDARD_T, Tm ?? Infinity), at).value;
  } else if (isFluid || hasVaporPressure(component, settings)) {
    need([component], ["Tm", "heatOfFusion"], "its solid", "give sublimationPressure or mu0.solid");
    liquid = pure.liquid();
    const heat = heatOfFusion! / R;
    const correction = component.solidCp === undefined ? undefined : freezingCorrection(component, liquid);
    const other = new Taylor();
    difference = (T, out) => {
      out.set(heat * (1 / Tm! - 1 / T), heat / (T * T), (-2 * heat) / (T * T * T));
      return correction ? out.addScaled(1, correction(T, other)) : out;
    };
  }
  const base = new PhaseProperties(1);
  return {
    mixesIdeally: true,
    canSplit: false,
    definition: IDEAL_MIXING,
    evaluate(T, P, _x, _kind, wants, out) {
      if (liquid) liquid.evaluate(T, P, PURE, "liquid", wants & ~VOLUME, base);
      else {
        base.lnPhi[0] = Math.log(referencePressureOf(settings) / P);
        base.dLnPhiDP[0] = -1 / P;
      }
      difference(T, at);
      out.kind = "solid";
      const poynting = (poyntingVolume * P) / (R * T);
      out.lnPhi[index] = base.lnPhi[0] + at.value + poynting;
      if (!(wants & THERMAL)) return;
      out.dLnPhiDT[index] = base.dLnPhiDT[0] + at.first - poynting / T;
      out.dLnPhiDP[index] = base.dLnPhiDP[0] + poynting / P;
      out.partialH[index] = base.partialH[0] - R * T * T * at.first + poyntingVolume * P;
      out.cp = base.cp - R * T * (2 * at.first + T * at.second);
      out.dHdP = base.dHdP + poyntingVolume;
      if (volume) volume(T, at);
      out.partialVolume[index] = out.volume = volume ? at.value : 0;
      out.dVdT = volume ? at.first : 0;
      out.dVdP = 0;
    },
  };
}
