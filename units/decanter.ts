import * as z from "zod/mini";
import { Phase } from "../src/equilibrium/phase.ts";
import { phaseTypes } from "../src/equilibrium/phase-types.ts";
import type { Port, Stream } from "../src/flowsheet/stream.ts";
import type { Unit, UnitType } from "../src/flowsheet/unit.ts";
import { componentName, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { ProblemError } from "../src/schema/problem-error.ts";
import type { Thermo } from "../src/thermo/thermo.ts";
import {
  checkComponents,
  checkExtraction,
  type ExtractionSettings,
  extractionFields,
  replacesModel,
} from "./parts/extraction-settings.ts";
import { density, isLiquid, LiquidSorter, middleDensity, requireDensities } from "./parts/routes.ts";
import { checkThermal, connections, listOf, streamsField, thermalFields } from "./parts/settings.ts";
import { finishing, Settler, SurrogateCore } from "./parts/settler.ts";
import { heatedBy, type Route, Vessel } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: z.strictObject({ light: streamName(), heavy: streamName() }),
    key: z.optional(componentName()),
    ...thermalFields(),
    ...extractionFields(),
  }),
);

/** Of a surrogate's two liquids, the one for which this is higher is the heavy one. */
export function heaviness(
  { key, surrogate }: ExtractionSettings & { key?: string },
  thermo: Thermo,
): (x: Float64Array) => number {
  const index = thermo.components.findIndex(({ name }) => name === key);
  if (index >= 0) return (x) => x[index];
  return (x) => {
    const liquid = new Phase(phaseTypes(thermo).liquid!);
    liquid.setComposition(x);
    return density(liquid, { thermo, T: surrogate!.T, P: surrogate!.P });
  };
}

export const decanter: UnitType<z.infer<ReturnType<typeof fields>>> = {
  type: "decanter",
  description: "Separates two liquids.",
  schema: lazy(() => fields().check(z.superRefine(checkThermal), z.superRefine(checkExtraction))),
  connections,
  build(settings, site) {
    const key = site.thermo.components.findIndex(({ name }) => name === settings.key);
    checkComponents(settings, site);
    if (key >= 0 && Object.hasOwn(settings.partition ?? {}, settings.key!)) {
      const message = `${settings.key} has a partition coefficient, so it cannot tell the liquids apart.`;
      throw new ProblemError({ place: [...site.place, "key"], message, fix: "Name one of the solvents." });
    }
    if (key < 0) requireDensities(site, "Or name the `key` component, in which `heavy` is richer.");
    const sorter = new LiquidSorter();
    const route: Route = (phases, engine) => {
      const [heavy, light] = sorter.sort(
        phases.filter(isLiquid),
        (phase) => (key < 0 ? density(phase, engine) : phase.x[key]),
        () => (key < 0 ? middleDensity(engine) : 0.5),
      );
      for (const phase of phases) if (!isLiquid(phase)) (phase.kind === "vapor" ? light : heavy).push(phase);
      return [heavy, light];
    };
    const outlets = [site.stream(settings.out.heavy), site.stream(settings.out.light)];
    const port = site.port(listOf(settings.in));
    const vesselOn = (inlet: Port, liquids: Stream[]): Vessel => new Vessel(site, settings, inlet, liquids, { route });
    let unit: Unit;
    let separated: readonly Stream[] = outlets;
    if (replacesModel(settings)) {
      const { surrogate } = settings;
      const liquids = ["heavy", "light"].map((label) => site.innerStream(`the ${label} liquid`));
      const settler = new Settler(site, settings, port, liquids, (inlet, bare): Vessel | SurrogateCore =>
        surrogate
          ? new SurrogateCore(site, surrogate, inlet, bare, heaviness(settings, site.thermo))
          : vesselOn(inlet, bare),
      );
      separated = settler.core.outlets;
      unit = finishing(site, settings, [settler], { inlets: port.sources, liquids, products: outlets });
    } else {
      const vessel = vesselOn(port, outlets);
      unit = { nodes: [vessel], ...heatedBy(vessel) };
    }
    return {
      ...unit,
      warnings() {
        const phases = separated.flatMap((outlet) => outlet.phases);
        return [
          ...(unit.warnings?.() ?? []),
          ...(phases.some(({ kind }) => kind === "vapor")
            ? [`Vapor forms in \`${site.name}\`, and leaves with the light liquid.`]
            : []),
          ...(phases.filter(isLiquid).length > 2
            ? [`\`${site.name}\` holds three liquids, so two share an outlet.`]
            : []),
        ];
      },
    };
  },
};
