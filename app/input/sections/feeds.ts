import * as z from "zod/mini";
import type { FeedSettings } from "../../../src/flowsheet/settings.ts";
import { byComponent, fraction, quantity } from "../../../src/schema/fields.ts";
import { lazy } from "../../../src/schema/lazy.ts";
import { listOf, quote } from "../../../src/schema/nearest.ts";
import type { Place } from "../../../src/schema/problem-error.ts";
import { isRecord, named, put } from "../../../src/schema/records.ts";
import { knowingAssays, spreadOverCuts } from "../blends.ts";
import { inMoles, isMass, molarMass, molesOrMass } from "../either-basis.ts";
import { check, entriesOf, refuse, type Reader } from "../reader.ts";

const flow = lazy(() => molesOrMass("molarFlow", "massFlow"));
const fractions = lazy(() => z.optional(byComponent(fraction())));

export const feedSchema = lazy(() =>
  z.strictObject({
    T: z.optional(quantity("temperature")),
    P: z.optional(quantity("pressure")),
    vaporFraction: z.optional(fraction()),
    flows: z.optional(byComponent(flow())),
    flow: z.optional(flow()),
    moleFractions: fractions(),
    massFractions: fractions(),
  }),
);

/** Fractions that miss 1 by no more than rounding would are scaled to it. */
const ROUNDING = 0.005;

function checkChoices(reader: Reader, input: Record<string, unknown>, place: Place): void {
  const given = (keys: string[]): string[] => keys.filter((key) => input[key] !== undefined);
  const state = given(["T", "P", "vaporFraction"]);
  if (state.length !== 2) {
    const found = state.length === 3 ? "all three" : state.length === 0 ? "none" : `only ${quote(state[0])}`;
    const message = `A feed needs two of \`T\`, \`P\` and \`vaporFraction\`, but has ${found}.`;
    refuse(reader, place, { message, fix: state.length === 3 ? "Remove one." : "Add what is missing." });
  }
  const amount = given(["flows", "flow", "moleFractions", "massFractions"]);
  if (!["flows", "flow,moleFractions", "flow,massFractions"].includes(amount.join())) {
    const message =
      amount.length === 0
        ? "The feed has no flows."
        : `A feed cannot be given by ${listOf(amount, "and")}${amount.length === 1 ? " alone" : " together"}.`;
    refuse(reader, place, { message, fix: "Give `flows`, or `flow` with `moleFractions` or `massFractions`." });
  }
}

function normalized(reader: Reader, given: Record<string, number>, place: Place): Record<string, number> {
  const values = Object.values(given);
  const sum = values.reduce((total, value) => total + value, 0);
  const shown = Number(sum.toPrecision(8));
  if (Math.abs(sum - 1) > ROUNDING + 1e-12) {
    refuse(reader, place, {
      message: `The fractions add up to ${shown}, not 1.`,
      fix: "Correct them, or give `flows`.",
    });
  } else if (Math.abs(sum - 1) > 1e-6) {
    reader.warnings.push({
      place,
      message: `The fractions of ${quote(String(place[1]))} add up to ${shown}, and were scaled to 1.`,
    });
  }
  return named(
    Object.keys(given),
    values.map((value) => value / sum),
  );
}

export function readFeed(reader: Reader, name: string, input: unknown): FeedSettings {
  const place = ["feeds", name];
  const read = check(knowingAssays(reader), feedSchema(), input, place);
  // A misspelled key has had its message.
  if (isRecord(input) && Object.keys(input).every((key) => key in feedSchema().shape))
    checkChoices(reader, input, place);
  if (!read) return {};
  const { flows, flow: total, ...rest } = read;
  const feed: FeedSettings = rest;
  if (flows) feed.flows = inMoles(reader, flows, [...place, "flows"]);
  if (total) Object.assign(feed, { flow: total.value, flowIsMass: isMass(total) });
  for (const key of ["moleFractions", "massFractions"] as const) {
    const given = feed[key];
    if (!given) continue;
    feed[key] = spreadOverCuts(reader, normalized(reader, given, [...place, key]), key === "massFractions");
    if (!feed.flowIsMass && key === "moleFractions") continue;
    for (const component of Object.keys(given)) molarMass(reader, component, [...place, key, component]);
  }
  return feed;
}

export function readFeeds(reader: Reader, input: unknown): void {
  for (const [name, feed] of entriesOf(reader, input, "feeds"))
    put(reader.settings.feeds, name, readFeed(reader, name, feed));
}
