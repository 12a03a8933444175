import * as z from "zod/mini";
import type { Link } from "../../src/flowsheet/unit.ts";
import { byComponent, byStream, count, fraction, oneOf, quantity, streamName } from "../../src/schema/fields.ts";
import { lazy } from "../../src/schema/lazy.ts";
import { complain, links, reactionsField } from "../parts/settings.ts";
import { MAX_STAGES } from "../parts/stages.ts";

const stage = lazy(() => count(1, MAX_STAGES));
const flow = lazy(() => quantity("molarFlow", { above: 0 }));
const sharesOf = lazy(() => z.optional(byComponent(quantity("dimensionless", { above: 0, below: 1 }))));
const byProduct = lazy(() => z.optional(z.strictObject({ distillate: sharesOf(), bottoms: sharesOf() })));

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: byStream(stage()),
    out: z.strictObject({ distillate: streamName(), bottoms: streamName() }),
    stages: stage(),
    P: z.optional(quantity("pressure")),
    pressureDrop: z.optional(quantity("pressureDifference", { min: 0 })),
    condenser: z._default(oneOf(["total", "partial", "none"]), "total"),
    reboiler: z._default(oneOf(["kettle", "none"]), "kettle"),
    refluxRatio: z.optional(quantity("dimensionless", { min: 0 })),
    boilupRatio: z.optional(quantity("dimensionless", { above: 0 })),
    distillateFlow: z.optional(flow()),
    bottomsFlow: z.optional(flow()),
    condenserDuty: z.optional(quantity("power", { below: 0 })),
    reboilerDuty: z.optional(quantity("power", { above: 0 })),
    purity: byProduct(),
    recovery: byProduct(),
    sideDraws: z.optional(
      byStream(
        z.strictObject({
          stage: stage(),
          phase: z._default(oneOf(["liquid", "vapor"]), "liquid"),
          flow: z.optional(flow()),
          fraction: z.optional(fraction()),
        }),
      ),
    ),
    stageDuties: z.optional(z.array(z.strictObject({ stage: stage(), duty: quantity("power") }))),
    efficiency: z.optional(quantity("dimensionless", { above: 0, max: 1 })),
    reactiveStages: z.optional(
      z.strictObject({
        from: stage(),
        to: stage(),
        reactions: reactionsField(),
        volume: z.optional(quantity("volume", { above: 0 })),
      }),
    ),
  }),
);

export type ColumnSettings = z.infer<ReturnType<typeof fields>>;
export type Product = "distillate" | "bottoms";

export interface ProductSpecification {
  kind: "purity" | "recovery";
  product: Product;
  component: string;
}

export function productSpecifications(settings: ColumnSettings): ProductSpecification[] {
  return (["purity", "recovery"] as const).flatMap((kind) =>
    (["distillate", "bottoms"] as const).flatMap((product) =>
      Object.keys(settings[kind]?.[product] ?? {}).map((component) => ({ kind, product, component })),
    ),
  );
}

const NUMBERS = [
  "refluxRatio",
  "boilupRatio",
  "distillateFlow",
  "bottomsFlow",
  "condenserDuty",
  "reboilerDuty",
] as const;

function checkSpecifications(settings: ColumnSettings, context: z.core.$RefinementCtx): void {
  const [hasCondenser, hasReboiler] = [settings.condenser !== "none", settings.reboiler !== "none"];
  for (const [key, isPossible, end] of [
    ["refluxRatio", hasCondenser, "condenser"],
    ["condenserDuty", hasCondenser, "condenser"],
    ["boilupRatio", hasReboiler, "reboiler"],
    ["reboilerDuty", hasReboiler, "reboiler"],
  ] as const) {
    if (settings[key] !== undefined && !isPossible)
      return complain(context, [key], `\`${key}\` needs a ${end}.`, "Leave it out.");
  }
  if (settings.distillateFlow !== undefined && settings.bottomsFlow !== undefined) {
    return complain(
      context,
      ["bottomsFlow"],
      "The two product flows follow from each other.",
      "Replace one by a ratio.",
    );
  }
  const free = +hasCondenser + +hasReboiler;
  const named = NUMBERS.filter((key) => settings[key] !== undefined);
  const total = named.length + productSpecifications(settings).length;
  if (total === free) return;
  complain(
    context,
    total > free && named.length > 0 ? [named[named.length - 1]] : [],
    `Too ${total > free ? "many" : "few"} settings: this column takes ${free} specification${free === 1 ? "" : "s"}, and has ${total}.`,
    `Give one for a condenser and one for a reboiler, from ${NUMBERS.join(", ")}, purity and recovery.`,
  );
}

function checkStages(settings: ColumnSettings, context: z.core.$RefinementCtx): void {
  const { stages, sideDraws = {}, stageDuties = [], reactiveStages } = settings;
  const firstTray = settings.condenser === "none" ? 1 : 2;
  const lastTray = settings.reboiler === "none" ? stages : stages - 1;
  if (lastTray < firstTray - 1)
    complain(context, ["stages"], "The condenser and the reboiler are a stage each.", "Give 2 or more.");
  const within = (path: (string | number)[], value: number, low: number, high: number): void => {
    if (value >= low && value <= high) return;
    const message = value > stages ? `There is no stage ${value}.` : `Stage ${value} is not a tray.`;
    complain(context, path, message, `Choose ${low} to ${high}.`);
  };
  if (Object.keys(settings.in).length === 0)
    complain(context, ["in"], "The column has no feed.", "Write `{ STREAM: STAGE }`.");
  for (const [name, at] of Object.entries(settings.in)) within(["in", name], at, 1, stages);
  stageDuties.forEach((entry, k) => within(["stageDuties", k, "stage"], entry.stage, firstTray, lastTray));
  for (const [name, draw] of Object.entries(sideDraws)) {
    within(["sideDraws", name, "stage"], draw.stage, firstTray, lastTray);
    if ((draw.flow === undefined) !== (draw.fraction === undefined)) continue;
    complain(context, ["sideDraws", name], "A side draw needs one size.", "Give `flow` or `fraction`.");
  }
  if (reactiveStages) {
    within(["reactiveStages", "from"], reactiveStages.from, firstTray, stages);
    within(["reactiveStages", "to"], reactiveStages.to, reactiveStages.from, stages);
  }
  if (settings.pressureDrop !== undefined && settings.P === undefined) {
    complain(
      context,
      ["pressureDrop"],
      "In a column, `pressureDrop` is the bottom's pressure less the top's.",
      "Give the top's as `P`.",
    );
  }
}

export const columnSchema = lazy(() =>
  fields().check(
    z.superRefine((settings, context) => {
      checkStages(settings, context);
      checkSpecifications(settings, context);
    }),
  ),
);

export function columnConnections(settings: ColumnSettings): { inlets: Link[]; outlets: Link[] } {
  const at = (key: "in" | "sideDraws", stream: string, number: number): Link => ({
    stream,
    place: [key, stream],
    port: String(number),
  });
  const draws = Object.entries(settings.sideDraws ?? {}).map(([stream, draw]) => at("sideDraws", stream, draw.stage));
  return {
    inlets: Object.entries(settings.in).map(([stream, number]) => at("in", stream, number)),
    outlets: [...links("out", settings.out), ...draws],
  };
}
