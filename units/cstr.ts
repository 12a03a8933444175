import * as z from "zod/mini";
import { pressureAt } from "../src/flowsheet/stream.ts";
import type { UnitType } from "../src/flowsheet/unit.ts";
import { dual } from "../src/numerics/dual.ts";
import { clear, copy, vector } from "../src/numerics/vector.ts";
import { quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { phaseOutletsField } from "./flash.ts";
import { hasGrowingMode } from "./parts/growing-modes.ts";
import { Kinetics } from "./parts/kinetics.ts";
import { Reacting } from "./parts/reacting.ts";
import { phaseOutlets } from "./parts/routes.ts";
import {
  checkThermal,
  connections,
  given,
  listOf,
  phasesField,
  reactionsField,
  streamsField,
  thermalFields,
} from "./parts/settings.ts";
import { Vessel } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: z.union([streamName(), phaseOutletsField()]),
    volume: quantity("volume", { min: 0 }),
    reactions: reactionsField(),
    phases: phasesField(),
    ...thermalFields(),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

/** A start-up begins with the tank full of feed. */
function fill(tank: Reacting, thorough: boolean): void {
  const [port] = tank.ports;
  clear(tank.made.flow, pressureAt(port.inflow));
  port.collect("flow", port.inflow);
  tank.vessel.engine.reset();
  tank.evaluate(thorough);
}

/**
 * Whether a small upset dies away. The extents obey dξ/dt = r V − ξ, and all else washes out. A reaction that cannot
 * begin, such as growth with no seed, cannot be upset.
 */
function isStable(tank: Reacting): boolean {
  const { reactions } = tank.kinetics;
  const [{ change }] = tank.ports;
  const running = [...reactions.keys()].filter((r) => tank.extents[r].value !== 0);
  const size = running.length;
  const jacobian = vector(size * size);
  running.forEach((upset, column) => {
    clear(change);
    copy(reactions[upset].coefficients, change);
    tank.differentiate();
    running.forEach((r, row) => (jacobian[row * size + column] = tank.extents[r].slope - +(row === column)));
  });
  clear(change);
  tank.differentiate();
  return !hasGrowingMode(jacobian, size);
}

export const cstr: UnitType<Settings> = {
  type: "cstr",
  description: "A stirred tank, in which reactions run at their rates.",
  schema: lazy(() => fields().check(z.superRefine(checkThermal))),
  connections,
  build(settings, site) {
    const { outlets, route } =
      typeof settings.out === "string"
        ? { outlets: [site.stream(settings.out)], route: undefined }
        : phaseOutlets(site, settings.out);
    const kinetics = new Kinetics(site, settings.reactions);
    const made = site.innerStream("the reactions");
    const port = site.port([...listOf(settings.in), made]);
    const vessel = new Vessel(site, settings, port, outlets, { kinds: settings.phases, route });
    const tank = new Reacting(vessel, kinetics, made, (setting) => given(settings, "volume", setting));
    return {
      nodes: [tank],
      reactions: kinetics.reactions,
      startsUp: true,
      start: (attempt) => fill(tank, attempt > 0),
      heat: (setting) => [vessel.heat(setting)],
      results: () => ({
        extents: Object.fromEntries(
          kinetics.reactions.map(({ name }, r) => [name, tank.extents[r] ?? dual.constant(0)]),
        ),
      }),
      warnings: () => (!tank.isEmpty && vessel.engine.phases.length > 1 ? kinetics.mixedPhaseWarnings() : []),
      fault: () =>
        isStable(tank)
          ? undefined
          : `the steady state of \`${site.name}\` is unstable: the tank would oscillate or leave it`,
    };
  },
};
