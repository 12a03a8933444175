import { Taylor } from "../../numerics/taylor.ts";
import { copy, vector } from "../../numerics/vector.ts";
import { lazy } from "../../schema/lazy.ts";
import { TemperatureCache } from "../caching.ts";
import type { Curve } from "../correlation-forms.ts";
import type { GibbsDefinition } from "../definition.ts";
import { IDEAL_MIXING } from "../ideal-gas.ts";
import { mapAll } from "../missing-data.ts";
import { COMPOSITION, CONDITIONS, ENTHALPY, R, VOLUME } from "../phase-model.ts";
import type { PhaseKind, PhaseModel, PhaseProperties } from "../phase-model.ts";
import { Excess, type ExcessKernel } from "./excess-model.ts";
import type { PureLiquid } from "./pure-liquid.ts";

/** Fills what VOLUME asks for. */
export type VolumeModel = (T: number, P: number, x: Float64Array, out: PhaseProperties) => void;

export type CurveTable = TemperatureCache<{ value: Float64Array; slope: Float64Array }>;

/** One curve for each component, as vectors. An absent curve is zero. */
export function curveTable(curves: readonly (Curve | undefined)[]): CurveTable {
  const at = new Taylor();
  return new TemperatureCache(
    () => ({ value: vector(curves.length), slope: vector(curves.length) }),
    (T, { value, slope }) => {
      for (let i = 0; i < curves.length; i++) {
        const curve = curves[i];
        if (curve === undefined) continue;
        value[i] = curve(T, at).value;
        slope[i] = at.first;
      }
    },
  );
}

/** φi = γi fi/P, where fi is the fugacity of the pure liquid. */
export class ActivityLiquid implements PhaseModel {
  readonly mixesIdeally: boolean;
  readonly canSplit: boolean;
  readonly definition?: GibbsDefinition;
  private readonly size: number;
  private readonly excess: Excess;
  private readonly fugacities: CurveTable;
  private readonly poyntingVolumes?: CurveTable;
  private readonly latentHeats: () => CurveTable;

  constructor(
    pure: readonly PureLiquid[],
    private readonly model: ExcessKernel | undefined,
    private readonly volume: () => VolumeModel,
  ) {
    this.size = pure.length;
    this.mixesIdeally = !model;
    this.canSplit = model?.canSplit ?? false;
    this.definition = model ? model.energy && { type: "excess-gibbs", energy: model.energy } : IDEAL_MIXING;
    this.excess = new Excess(this.size, this.mixesIdeally);
    this.fugacities = curveTable(pure.map((liquid) => liquid.lnFugacity));
    const volumes = pure.map((liquid) => liquid.poyntingVolume);
    this.poyntingVolumes = volumes.some(Boolean) ? curveTable(volumes) : undefined;
    this.latentHeats = lazy(() => curveTable(mapAll(pure, (liquid) => liquid.latentHeat())));
  }

  evaluate(T: number, P: number, x: Float64Array, _kind: PhaseKind, wants: number, out: PhaseProperties): void {
    const { size, model, excess } = this;
    const { lnGamma, dLnGammaDT } = excess;
    const { lnPhi, dLnPhiDT, dLnPhiDP, partialH } = out;
    out.kind = "liquid";
    if (model) {
      model.evaluate(T, x, wants, excess);
      if (excess.doubt) out.doubt = excess.doubt;
      if (wants & COMPOSITION) copy(excess.dLnGammaDn, out.dLnPhiDn);
    }
    const lnP = Math.log(P);
    const { value, slope } = this.fugacities.at(T);
    for (let i = 0; i < size; i++) lnPhi[i] = lnGamma[i] + value[i] - lnP;
    if (wants & CONDITIONS) {
      for (let i = 0; i < size; i++) {
        dLnPhiDT[i] = dLnGammaDT[i] + slope[i];
        dLnPhiDP[i] = -1 / P;
      }
    }
    if (this.poyntingVolumes) {
      const volumes = this.poyntingVolumes.at(T);
      const overRT = 1 / (R * T);
      for (let i = 0; i < size; i++) {
        lnPhi[i] += volumes.value[i] * P * overRT;
        if (!(wants & CONDITIONS)) continue;
        dLnPhiDT[i] += (volumes.slope[i] - volumes.value[i] / T) * P * overRT;
        dLnPhiDP[i] += volumes.value[i] * overRT;
      }
    }
    if (wants & ENTHALPY) {
      const latent = this.latentHeats().at(T);
      let cp = -R * T * T * excess.curvature;
      for (let i = 0; i < size; i++) {
        partialH[i] = -R * T * T * dLnGammaDT[i] - latent.value[i];
        cp -= x[i] * (2 * R * T * dLnGammaDT[i] + latent.slope[i]);
      }
      out.cp = cp;
      out.dHdP = 0;
    }
    if (wants & VOLUME) this.volume()(T, P, x, out);
  }
}
