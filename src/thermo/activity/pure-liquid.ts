// The state to which a component's activity coefficient refers.
import { Taylor } from "../../numerics/taylor.ts";
import { lazy } from "../../schema/lazy.ts";
import type { Component } from "../component.ts";
import type { Curve } from "../correlation-forms.ts";
import { plainCurve, sourceOf } from "../curves.ts";
import { clapeyron, hasVaporPressure, heatOfVaporization, liquidVolume, lnVaporPressure } from "../estimates.ts";
import { heatCapacity, STANDARD_T, type Caloric } from "../heat-capacity.ts";
import { both, need } from "../missing-data.ts";
import { CONDITIONS, ENTHALPY, PhaseProperties, R, VOLUME, type PhaseKind, type PhaseModel } from "../phase-model.ts";
import { referencePressureOf, type ThermoSettings } from "../settings.ts";

export interface PureLiquid {
  /** ln(f/Pa) at zero pressure. With corrections for a real vapor it has no second derivative. */
  lnFugacity: Curve;
  /** The volume with which the fugacity grows with pressure, where Poynting's factor applies. */
  poyntingVolume?: Curve;
  /** The ideal gas's enthalpy less the liquid's. Its data are asked for when it is first wanted. */
  latentHeat(): Curve;
}

/** μ°/RT from `mu0`. */
export function givenPotential(component: Component, kind: PhaseKind): Curve {
  const curve = plainCurve(sourceOf(component.mu0![kind]!, ["components", component.name, "mu0", kind], component.Tc));
  return (T, out) => {
    const overRT = 1 / (R * T);
    return curve(T, out).times(overRT, -overRT / T, (2 * overRT) / (T * T));
  };
}

/** Whether some datum ties the component's liquid to its ideal gas. */
export function isTiedToGas(component: Component, settings: ThermoSettings): boolean {
  const { mu0, name } = component;
  if (mu0?.liquid !== undefined && mu0.vapor !== undefined) return true;
  if (settings.binaries?.some(({ pair, henry }) => henry !== undefined && pair[0] === name)) return true;
  return hasVaporPressure(component, settings);
}

/** A liquid that is its own standard state. */
export function ownStandard(settings: ThermoSettings): PureLiquid {
  const lnPressure = Math.log(referencePressureOf(settings));
  return { lnFugacity: (_, out) => out.set(lnPressure, 0, 0), latentHeat: () => (_, out) => out.set(0, 0, 0) };
}

function fromPotentials(component: Component, settings: ThermoSettings): PureLiquid {
  const liquid = givenPotential(component, "liquid");
  const vapor = givenPotential(component, "vapor");
  const lnPressure = new Taylor(Math.log(referencePressureOf(settings)));
  const at = new Taylor();
  const lnFugacity: Curve = (T, out) => liquid(T, out).addScaled(-1, vapor(T, at)).addScaled(1, lnPressure);
  const isGiven = component.heatOfVaporization !== undefined;
  return { lnFugacity, latentHeat: () => (isGiven ? heatOfVaporization(component, settings) : clapeyron(lnFugacity)) };
}

/** In the corrections, an extrapolated vapor pressure counts only up to Pc, or up to this. */
const HIGHEST_SATURATION = 25e6;
const PURE = Float64Array.of(1);

/** Sets `at` to the vapor pressure, within its bounds, and its slope. */
function saturation(component: Component, lnPsat: Taylor, at: Taylor): Taylor {
  const lnHighest = Math.log(component.Pc ?? HIGHEST_SATURATION);
  const P = Math.exp(Math.max(Math.min(lnPsat.value, lnHighest), -100));
  return at.set(P, lnPsat.value < lnHighest ? P * lnPsat.first : 0, 0);
}

/** A measured heat of vaporization ends at the saturated vapor. Where that is mostly dimers, the ideal gas lies far beyond. */
function fromIdealGas(component: Component, settings: ThermoSettings, heat: Curve, gas: PhaseModel): Curve {
  const lnPsat = lnVaporPressure(component, settings);
  const saturated = new PhaseProperties(1);
  const at = new Taylor();
  return (T, out) => {
    const { value: P, first: dPdT } = saturation(component, lnPsat(T, out), at);
    gas.evaluate(T, P, PURE, "vapor", ENTHALPY | VOLUME, saturated);
    heat(T, out);
    if (settings.methods?.heatOfVaporization === "clapeyron") {
      const { volume, dVdT, dVdP } = saturated;
      const Z = (P * volume) / (R * T);
      out.times(Z, Z * (dPdT / P + (dVdT + dVdP * dPdT) / volume - 1 / T), NaN);
    }
    return out.set(out.value - saturated.partialH[0], out.first - saturated.cp - saturated.dHdP * dPdT, NaN);
  };
}

/** The heat of vaporization counts at one temperature, and the two heat capacities carry it to the others. */
function byHeatCapacity(component: Component, latent: Curve): Curve {
  need([component], ["cp", "liquidCp"], "the enthalpy method liquid-heat-capacity");
  const [ofGas, ofLiquid] = [heatCapacity(component), heatCapacity(component, "liquidCp")];
  const [gas, liquid]: Caloric[] = [0, 1].map(() => ({ H: 0, S: 0, cp: 0 }));
  const gained: Curve = (T, out) => {
    ofGas(T, gas);
    ofLiquid(T, liquid);
    return out.set(gas.H - liquid.H, gas.cp - liquid.cp, NaN);
  };
  const anchor = Math.min(STANDARD_T, component.Tb ?? 0.7 * (component.Tc ?? Infinity));
  const offset = new Taylor(latent(anchor, new Taylor()).value - gained(anchor, new Taylor()).value);
  return (T, out) => gained(T, out).addScaled(1, offset);
}

/** `vapor` makes the model of the pure vapor, where that is not an ideal gas. */
export function pureLiquid(
  component: Component,
  settings: ThermoSettings,
  vapor?: { create(): PhaseModel; associates?: boolean },
): PureLiquid {
  if (component.mu0?.liquid !== undefined && component.mu0.vapor !== undefined)
    return fromPotentials(component, settings);
  const latentHeat = lazy(() => {
    const heat = heatOfVaporization(component, settings);
    const gas = vapor?.associates ? vapor.create() : undefined;
    const latent = gas ? fromIdealGas(component, settings, heat, gas) : heat;
    return settings.methods?.enthalpy === "liquid-heat-capacity" ? byHeatCapacity(component, latent) : latent;
  });
  if (!vapor && !settings.poynting) return { lnFugacity: lnVaporPressure(component, settings), latentHeat };

  const [lnPsat, [volume, gas]] = both(
    () => lnVaporPressure(component, settings),
    () =>
      both(
        () => (settings.poynting ? liquidVolume(component) : undefined),
        () => vapor?.create(),
      ),
  );
  const saturated = new PhaseProperties(1);
  const at = new Taylor();
  const lnFugacity: Curve = (T, out) => {
    const { value: P, first: dPdT } = saturation(component, lnPsat(T, out), at);
    out.second = NaN;
    if (gas) {
      gas.evaluate(T, P, PURE, "vapor", CONDITIONS, saturated);
      out.value += saturated.lnPhi[0];
      out.first += saturated.dLnPhiDT[0] + saturated.dLnPhiDP[0] * dPdT;
    }
    if (volume) out.addScaled(-1 / (R * T), volume(T, at).times(P, dPdT - P / T, 0));
    return out;
  };
  return { lnFugacity, poyntingVolume: volume, latentHeat };
}
