// The rules across the keys of the `thermo` section.
import type * as z from "zod/mini";
import { listOf } from "../schema/nearest.ts";
import { complain } from "./correlation-schema.ts";
import { ALPHA_FUNCTIONS } from "./cubic/alpha-functions.ts";
import { MIXING_RULES } from "./cubic/mixing-rules.ts";
import type { ModelEntry } from "./model.ts";
import { MODELS } from "./models/registry.ts";
import type { ThermoSettings } from "./settings.ts";

type Context = z.core.ParsePayload<ThermoSettings>;

/** Whether its liquid is the vapor pressure times an activity coefficient. */
const usesVaporPressure = (entry: ModelEntry): boolean => entry.family === "activity" && !entry.liquid;

function optionsOf(entry: ModelEntry): (keyof ThermoSettings)[] {
  const { groupTable, options = [] } = entry;
  return [
    ...options,
    ...(usesVaporPressure(entry) ? (["vapor", "poynting"] as const) : []),
    ...(groupTable ? (["subgroups", "interactions"] as const) : []),
  ];
}

/** A setting that the model would not read is refused, not passed over. */
function checkOptions(context: Context, entries: ModelEntry[]): void {
  const settings = context.value;
  const { model, methods } = settings;
  const [own, ...others] = entries.map(optionsOf);
  // A second model brings its tables or its alpha function, but no models of its own.
  const allowed = [
    ...own,
    ...others.flat().filter((key) => !["vapor", "poynting", "mixing", "activity"].includes(key)),
  ];
  for (const key of new Set(Object.values(MODELS).flatMap(optionsOf))) {
    if (settings[key] === undefined || allowed.includes(key)) continue;
    const users = Object.keys(MODELS).filter((name) => optionsOf(MODELS[name]).includes(key));
    complain(context, [key], `The model ${model} does not use ${key}.`, `Remove it, or choose ${listOf(users)}.`);
  }
  const isActivity = entries[0].family === "activity";
  const unusable = isActivity
    ? (["liquidVolume", "enthalpy"] as const).filter((key) => methods?.[key] === "equation-of-state")
    : (["vaporPressure", "heatOfVaporization", "enthalpy"] as const).filter(
        (key) => methods?.[key] !== undefined && methods[key] !== "equation-of-state",
      );
  const [entry] = entries;
  for (const key of entry.family === "activity" && entry.liquid ? (["heatOfVaporization", "enthalpy"] as const) : []) {
    if (methods?.[key])
      complain(context, ["methods", key], `The model ${model} has an enthalpy of its own.`, "Remove it.");
  }
  for (const key of unusable) {
    const message = `The method ${methods![key]} does not go with ${model}, which is ${isActivity ? "not " : ""}an equation of state.`;
    complain(context, ["methods", key], message, "Remove it, or choose another model.");
  }
}

function checkCubic(context: Context, entries: ModelEntry[]): void {
  const { alpha, mixing, activity } = context.value;
  const form = entries.flatMap((entry) => (entry.family === "equation-of-state" && entry.cubic) || [])[0];
  if (!form || context.issues.length > 0) return;
  if (mixing && !activity)
    complain(context, ["mixing"], `The rule ${mixing} needs an activity model.`, "Add one, such as `activity: nrtl`.");
  if (activity && !mixing)
    complain(
      context,
      ["activity"],
      "A cubic takes an activity model only through a mixing rule.",
      `Add mixing: ${listOf(Object.keys(MIXING_RULES))}.`,
    );
  for (const [key, { forms }] of [
    ["alpha", alpha ? ALPHA_FUNCTIONS[alpha] : {}],
    ["mixing", mixing ? MIXING_RULES[mixing] : {}],
  ] as ["alpha" | "mixing", { forms?: readonly string[] }][]) {
    if (!forms || forms.includes(form.name)) continue;
    const fix = `Choose ${listOf(forms.map((name) => (name === "redlich-kwong" ? "srk" : name)))} as the model.`;
    complain(context, [key], `The constants of ${context.value[key]} were fitted for another cubic.`, fix);
  }
}

function checkBinaries(context: Context, entries: ModelEntry[]): void {
  const { mixing, activity, binaries = [] } = context.value;
  const model = mixing && activity ? `${context.value.model} with ${mixing} and ${activity}` : context.value.model;
  const allowed: string[] = entries
    .flatMap((entry) => entry.binaryKeys)
    .filter((key) => key !== "kij" || !mixing || MIXING_RULES[mixing].readsKij);
  if (usesVaporPressure(entries[0])) allowed.push("henry");
  const hasCubic = entries.some((entry) => "cubic" in entry);
  const seen = new Set<string>();
  binaries.forEach(({ pair, counterion, ...values }, k) => {
    const report = (key: string, message: string, fix: string): void =>
      complain(context, ["binaries", k, key], message, fix);
    if (pair[0] === pair[1]) report("pair", `The pair names ${pair[0]} twice.`, "Name two components.");
    if (counterion !== undefined && !("aqueous" in entries[0] && allowed.includes("alpha")))
      report("pair", `The model ${model} takes no salt as one of a pair.`, "Name two components.");
    const members = counterion === undefined ? pair : [...pair, counterion];
    for (const [key, value] of Object.entries(values)) {
      const id = JSON.stringify([key, ...members.toSorted()]);
      if (!allowed.includes(key)) {
        const fix = allowed.length > 0 ? `Its binaries take ${listOf(allowed, "and")}.` : "It takes no binaries.";
        report(key, `The model ${model} has no binary parameter ${key}.`, fix);
      } else if (seen.has(id)) {
        report(
          key,
          `${key} is given twice for ${pair[0]} and ${pair[1]}.`,
          "Keep one. A list [ij, ji] holds both directions.",
        );
      } else if (key === "kij" && typeof value === "object" && !hasCubic) {
        report(key, "Only a cubic takes a kij that depends on T.", "Give one number.");
      } else if (
        entries.some(({ parameters }) => parameters === "margules") &&
        Array.isArray(value) &&
        value[0] !== value[1]
      ) {
        report(key, `In margules, ${key} is the same in both directions.`, "Give one number.");
      }
      seen.add(id);
    }
  });
}

export function checkThermo(context: Context): void {
  if (context.issues.length > 0) return;
  const { model, vapor, activity } = context.value;
  const second = MODELS[model].family === "activity" ? vapor : activity;
  const entries = second ? [MODELS[model], MODELS[second]] : [MODELS[model]];
  checkOptions(context, entries);
  checkCubic(context, entries);
  if (context.value.inhibitor && !context.value.hydrate)
    complain(context, ["inhibitor"], "An inhibitor acts only on hydrates.", "Add `hydrate: parrish-prausnitz`.");
  checkBinaries(context, entries);
}
