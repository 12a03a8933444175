import * as z from "zod/mini";
import { type Chemistry, elementChemistry, listedChemistry } from "../src/equilibrium/chemistry.ts";
import type { Site, Unit, UnitType } from "../src/flowsheet/unit.ts";
import { quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { ProblemError } from "../src/schema/problem-error.ts";
import type { Reaction } from "../src/thermo/reaction.ts";
import { phaseOutletsField } from "./flash.ts";
import { phaseOutlets } from "./parts/routes.ts";
import {
  checkThermal,
  connections,
  listOf,
  phasesField,
  reactionsField,
  streamsField,
  thermalFields,
} from "./parts/settings.ts";
import { heatedBy, Vessel } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: z.union([streamName(), phaseOutletsField()]),
    reactions: reactionsField(),
    phases: phasesField(),
    approach: z.optional(quantity("temperatureDifference")),
    ...thermalFields(),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

/** The reactions that a unit names, or all of the file's. */
export function chosenReactions(names: readonly string[] | undefined, { reactions, name, place }: Site): Reaction[] {
  const chosen = reactions.filter((reaction) => names?.includes(reaction.name) ?? true);
  if (chosen.length > 0) return chosen;
  throw new ProblemError({ place, message: `\`${name}\` has no reaction to run.`, fix: "List one under `reactions`." });
}

function build(settings: Settings, site: Site, chemistry: Chemistry, reactions: Unit["reactions"]): Unit {
  const { outlets, route } =
    typeof settings.out === "string"
      ? { outlets: [site.stream(settings.out)], route: undefined }
      : phaseOutlets(site, settings.out);
  const port = site.port(listOf(settings.in));
  const vessel = new Vessel(site, settings, port, outlets, { kinds: settings.phases, chemistry, route });
  return { nodes: [vessel], reactions, ...heatedBy(vessel) };
}

export const equilibriumReactor: UnitType<Settings> = {
  type: "equilibrium-reactor",
  description: "Brings the listed reactions, and the phases, to equilibrium.",
  schema: lazy(() => fields().check(z.superRefine(checkThermal))),
  connections,
  build(settings, site) {
    const reactions = chosenReactions(settings.reactions, site);
    return build(settings, site, listedChemistry(site.thermo, reactions), reactions);
  },
};

export const gibbsReactor: UnitType<Settings> = {
  ...equilibriumReactor,
  type: "gibbs-reactor",
  description: "Finds the least Gibbs energy that the elements allow, or that its own `reactions` do.",
  build: (settings, site) =>
    settings.reactions
      ? equilibriumReactor.build(settings, site)
      : build(settings, site, elementChemistry(site.thermo), "elements"),
};
