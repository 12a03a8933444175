import * as z from "zod/mini";
import {
  enthalpyAt,
  enthalpyOf,
  type Port,
  pressureAt,
  pressureOf,
  type Stream,
  totalFlow,
} from "../src/flowsheet/stream.ts";
import type { Node, Site, UnitType } from "../src/flowsheet/unit.ts";
import { Dual, dual } from "../src/numerics/dual.ts";
import { byComponent, fraction, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { own } from "../src/schema/records.ts";
import { Passage } from "./parts/passage.ts";
import { SharedTemperature } from "./parts/shared-temperature.ts";
import { checkThermal, connections, listOf, streamsField, thermalFields } from "./parts/settings.ts";
import { hasStateGiven, heatedBy, Vessel } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: z.array(streamName()).check(z.length(2)),
    recoveries: byComponent(fraction()),
    ...thermalFields(),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

/** Divides each component as told. The enthalpy is shared by moles for now: the nodes that follow settle it. */
function recoveryNode(settings: Settings, { thermo }: Site, port: Port, outlets: readonly Stream[]): Node {
  const { inflow, change } = port;
  const [first, second] = outlets;
  const recovery = (i: number): number => own(settings.recoveries, thermo.components[i].name) ?? 0;
  const firstEnthalpy = (): Dual => {
    const total = new Dual(totalFlow(inflow), totalFlow(change));
    if (total.value === 0)
      return new Dual(
        0,
        total.slope ? (enthalpyOf(change) * totalFlow(first.change)) / total.slope : enthalpyOf(change) / 2,
      );
    const share = dual.div(new Dual(totalFlow(first.flow), totalFlow(first.change)), total);
    return dual.mul(share, new Dual(enthalpyOf(inflow), enthalpyOf(change)));
  };
  const H = enthalpyAt(inflow);
  const P = pressureAt(inflow);
  return {
    ports: [port],
    outlets,
    pressure: () => pressureOf(inflow),
    evaluate() {
      for (let i = 0; i < H; i++) {
        first.flow[i] = recovery(i) * inflow[i];
        second.flow[i] = (1 - recovery(i)) * inflow[i];
      }
      first.flow[H] = firstEnthalpy().value;
      second.flow[H] = inflow[H] - first.flow[H];
      first.flow[P] = second.flow[P] = inflow[P];
    },
    differentiate(setting) {
      for (let i = 0; i < H; i++) {
        const moved = setting !== undefined && setting === `recoveries.${thermo.components[i].name}` ? inflow[i] : 0;
        first.change[i] = recovery(i) * change[i] + moved;
        second.change[i] = change[i] - first.change[i];
      }
      first.change[H] = firstEnthalpy().slope;
      second.change[H] = change[H] - first.change[H];
      first.change[P] = second.change[P] = change[P];
    },
  };
}

export const separator: UnitType<Settings> = {
  type: "separator",
  description: "Sends a given fraction of each component to the first outlet.",
  schema: lazy(() => fields().check(z.superRefine(checkThermal))),
  connections,
  build(settings, site) {
    const inlet = site.port(listOf(settings.in));
    const outlets = settings.out.map((name) => site.stream(name));
    const parts = settings.out.map((name) => site.innerStream(`the part for ${name}`));
    const ports = parts.map((part) => site.port([part]));
    if (hasStateGiven(settings)) {
      const vessels = ports.map((port, k) => new Vessel(site, settings, port, [outlets[k]]));
      return {
        nodes: [recoveryNode(settings, site, inlet, parts), ...vessels],
        heat: () => [dual.add(vessels[0].heat(), vessels[1].heat())],
      };
    }
    const passage = new Passage(site, settings, inlet, site.innerStream("the contents"));
    const divided = recoveryNode(settings, site, site.port(passage.outlets), site.hasEnthalpy ? parts : outlets);
    const nodes = site.hasEnthalpy
      ? [passage, divided, new SharedTemperature(site, ports, outlets)]
      : [passage, divided];
    return { nodes, ...heatedBy(passage) };
  },
};
