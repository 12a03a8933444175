import * as z from "zod/mini";
import { type Port, totalFlow } from "../src/flowsheet/stream.ts";
import type { UnitType } from "../src/flowsheet/unit.ts";
import { Dual, dual } from "../src/numerics/dual.ts";
import { byStream, fraction, quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { suggest } from "../src/schema/nearest.ts";
import { own } from "../src/schema/records.ts";
import { Divider } from "./parts/divider.ts";
import { requireOneTemperature } from "./parts/passage.ts";
import { checkThermal, complain, connections, listOf, streamsField, thermalFields } from "./parts/settings.ts";
import { conditioner, heatedBy } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: z.array(streamName()).check(z.minLength(2)),
    fractions: z.optional(byStream(fraction())),
    flows: z.optional(byStream(quantity("molarFlow", { min: 0 }))),
    ...thermalFields(),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

function check(settings: Settings, context: z.core.$RefinementCtx): void {
  checkThermal(settings, context);
  const { out, fractions = {}, flows = {} } = settings;
  for (const [key, shares] of [
    ["fractions", fractions],
    ["flows", flows],
  ] as const) {
    for (const name of Object.keys(shares)) {
      if (!out.includes(name))
        return complain(
          context,
          [key, name],
          `\`${name}\` is not an outlet of this splitter.`,
          suggest(name, out) ?? "",
        );
      if (key === "flows" && Object.hasOwn(fractions, name)) {
        return complain(context, [key, name], `\`${name}\` has both a fraction and a flow.`, "Keep one.");
      }
    }
  }
  const open = out.length - Object.keys(fractions).length - Object.keys(flows).length;
  const place = settings.fractions ? ["fractions"] : [];
  if (open !== 1) {
    const message =
      open > 1 ? `Too few settings: ${open} outlets have no share.` : "Too many settings: every outlet has a share.";
    complain(context, place, message, "Give `fractions` (or `flows`) for all outlets but one, which takes the rest.");
  }
  const total = Object.values(fractions).reduce((a, b) => a + b, 0);
  if (total > 1 + 1e-12)
    complain(context, place, `The fractions add up to ${+total.toPrecision(6)}.`, "Keep their sum within 1.");
}

/** Each outlet's share. Fractions come first; a flow gets no more than is left. */
function shares({ out, fractions = {}, flows = {} }: Settings, { inflow, change }: Port, setting?: string): Dual[] {
  const total = new Dual(totalFlow(inflow), totalFlow(change));
  const take = (key: string, record: Record<string, number>, name: string): Dual | undefined => {
    const value = own(record, name);
    return value === undefined
      ? undefined
      : new Dual(value, setting !== undefined && setting === `${key}.${name}` ? 1 : 0);
  };
  const known = out.map((name) => take("fractions", fractions, name));
  let rest = known.reduce((left: Dual, share) => (share ? dual.sub(left, share) : left), new Dual(1));
  out.forEach((name, k) => {
    const flow = take("flows", flows, name);
    if (!flow) return;
    known[k] = flow.value < rest.value * total.value ? dual.div(flow, total) : rest;
    rest = dual.sub(rest, known[k]);
  });
  return known.map((share) => share ?? new Dual(rest.value < 1e-15 ? 0 : rest.value, rest.slope));
}

export const splitter: UnitType<Settings> = {
  type: "splitter",
  description: "Divides a stream into parts of the same composition.",
  schema: lazy(() => fields().check(z.superRefine(check))),
  connections,
  build(settings, site) {
    const inlet = site.port(listOf(settings.in));
    const isPlain = Object.keys(thermalFields()).every((key) => !Object.hasOwn(settings, key));
    const conditioned = isPlain ? undefined : conditioner(site, settings, inlet, site.innerStream("the contents"));
    const port = conditioned ? site.port(conditioned.outlets) : inlet;
    const outlets = settings.out.map((name) => site.stream(name));
    const divider = new Divider(port, outlets, (setting) => shares(settings, port, setting));
    divider.dependsOnFlows = settings.flows !== undefined;
    return {
      nodes: conditioned ? [conditioned, divider] : [divider],
      heat: conditioned && heatedBy(conditioned).heat,
      fault() {
        if (settings.T === undefined && settings.vaporFraction === undefined) requireOneTemperature(site, inlet);
        if (Object.values(settings.fractions ?? {}).reduce((a, b) => a + b, 0) > 1 + 1e-12) {
          return `the fractions of \`${site.name}\` add up to more than 1`;
        }
        const short = Object.entries(settings.flows ?? {}).find(
          ([name, flow]) => totalFlow(site.stream(name).flow) < flow * (1 - 1e-8),
        );
        return short && `\`${site.name}\` gets too little to send ${+short[1].toPrecision(5)} mol/s to \`${short[0]}\``;
      },
    };
  },
};
