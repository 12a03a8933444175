import * as z from "zod/mini";
import type { Link } from "../../src/flowsheet/unit.ts";
import { Dual } from "../../src/numerics/dual.ts";
import { compact } from "../../src/numerics/lists.ts";
import { fraction, oneOf, quantity, reactionName, streamName } from "../../src/schema/fields.ts";
import { lazy } from "../../src/schema/lazy.ts";

// The settings that mean the same in every unit.

export interface PressureSettings {
  P?: number;
  pressureDrop?: number;
}

export interface Thermal extends PressureSettings {
  T?: number;
  duty?: number;
  vaporFraction?: number;
}

export const pressureFields = lazy(() => ({
  P: z.optional(quantity("pressure")),
  pressureDrop: z.optional(quantity("pressureDifference", { min: 0 })),
}));

export const thermalFields = lazy(() => ({
  ...pressureFields(),
  T: z.optional(quantity("temperature")),
  duty: z.optional(quantity("power")),
  vaporFraction: z.optional(fraction()),
}));

export const phasesField = lazy(() => z.optional(z.array(oneOf(["vapor", "liquid", "solid"])).check(z.minLength(1))));

export const reactionsField = lazy(() => z.optional(z.array(reactionName()).check(z.minLength(1))));

/** One stream, or a list of them. */
export type Streams = string | string[];
export const streamsField = lazy(() => z.union([streamName(), z.array(streamName()).check(z.minLength(1))]));

export const listOf = (streams: Streams): string[] => (typeof streams === "string" ? [streams] : streams);

/** The streams under a key such as `in`, whether that holds a name, a list, or a map from port to either. */
export function links(key: string, streams: Streams | Record<string, Streams | undefined>): Link[] {
  if (typeof streams === "string") return [{ stream: streams, place: [key] }];
  if (Array.isArray(streams)) return streams.map((stream, index) => ({ stream, place: [key, index] }));
  const all: Link[] = [];
  for (const port of Object.keys(streams)) {
    for (const { stream, place } of links(port, streams[port] ?? []))
      all.push({ stream, place: compact([key, ...place]), port });
  }
  return compact(all);
}

export function connections(settings: { in: Parameters<typeof links>[1]; out: Parameters<typeof links>[1] }): {
  inlets: Link[];
  outlets: Link[];
} {
  return { inlets: links("in", settings.in), outlets: links("out", settings.out) };
}

export function complain(
  context: z.core.$RefinementCtx,
  path: (string | number)[],
  message: string,
  fix: string,
): void {
  context.addIssue({ code: "custom", path, message, params: { fix } });
}

function checkPressure(settings: PressureSettings, context: z.core.$RefinementCtx): void {
  if (settings.P === undefined || settings.pressureDrop === undefined) return;
  complain(context, ["pressureDrop"], "`P` and `pressureDrop` both fix the pressure.", "Keep one of them.");
}

export function checkThermal(settings: Thermal, context: z.core.$RefinementCtx): void {
  checkPressure(settings, context);
  const given = (["T", "duty", "vaporFraction"] as const).filter((key) => settings[key] !== undefined);
  const fixesPressure = given.length === 2 && settings.duty === undefined;
  if (given.length < 2 || (fixesPressure && settings.P === undefined && settings.pressureDrop === undefined)) return;
  complain(
    context,
    [given[given.length - 1]],
    `Too many settings: ${given.map((key) => `\`${key}\``).join(" and ")} cannot both be met at a given pressure.`,
    fixesPressure ? "Leave out one of them, or the pressure." : "Keep one of `T`, `duty` and `vaporFraction`.",
  );
}

/** A setting as a dual number, whose slope is 1 if it is the one being differentiated. */
export function given<Key extends string>(settings: { [K in Key]?: number }, key: Key, setting?: string): Dual {
  return new Dual(settings[key] ?? 0, key === setting ? 1 : 0);
}
