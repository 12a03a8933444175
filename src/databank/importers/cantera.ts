// The species of a Cantera input file that have NASA polynomials (McBride, Zehe and Gordon 2002).
import * as z from "zod/mini";
import { oneOf, quantity } from "../../schema/fields.ts";
import { lazy } from "../../schema/lazy.ts";
import { quote } from "../../schema/nearest.ts";
import type { Place } from "../../schema/problem-error.ts";
import { isRecord } from "../../schema/records.ts";
import { molarMassOf } from "../../thermo/formula.ts";
import { heatCapacity, STANDARD_T } from "../../thermo/heat-capacity.ts";
import { R, type PhaseKind } from "../../thermo/phase-model.ts";
import type { ComponentRecord, Databank, Entry } from "../databank.ts";
import { gibbsOfFormation, STANDARD_P } from "../elements.ts";
import type { YamlFile } from "./yaml-file.ts";

const ATMOSPHERE = 101_325;
/** In J/mol. Tables that were meant to join do so more closely than this. */
const LARGEST_STEP = 100;

const speciesSchema = lazy(() =>
  z.object({
    composition: z.record(z.string(), z.number()),
    thermo: z.object({
      model: oneOf(["NASA7", "NASA9"]),
      "temperature-ranges": z.array(quantity("temperature")).check(z.minLength(2)),
      data: z.array(z.array(z.number())).check(z.minLength(1)),
      "reference-pressure": z.optional(z.unknown()),
    }),
  }),
);

/** H and S from a row of nine coefficients, the last two of which are their constants. */
function polynomialState(a: number[], T: number): { H: number; S: number } {
  let H = -a[0] / T + a[1] * Math.log(T) + a[2] * T + a[7];
  let S = -a[0] / (2 * T * T) - a[1] / T + a[2] * Math.log(T) + a[8];
  for (let power = 1; power <= 4; power++) {
    H += (a[power + 2] * T ** (power + 1)) / (power + 1);
    S += (a[power + 2] * T ** power) / power;
  }
  return { H: R * H, S: R * S };
}

/** The phase that lists the species says what it is; without one, a suffix as in `H2O(L)` or `C(gr)` does. */
function kindOf(name: string, phases: unknown): PhaseKind {
  const holder = [phases]
    .flat()
    .find((phase) => isRecord(phase) && JSON.stringify(phase.species ?? "").includes(JSON.stringify(name)));
  const model = isRecord(holder) ? String(holder.thermo) : undefined;
  if (model && /gas|redlich|peng|plasma/i.test(model)) return "vapor";
  const suffix = /\(([^()]+)\)$|\(([^()]+)\),/.exec(name)?.slice(1).find(Boolean);
  if (/^(l|liq|liquid)$/i.test(suffix ?? "") || model?.includes("liquid")) return "liquid";
  // A capital S marks a singlet, as in CH2(S), and a number in a generated mechanism marks nothing.
  const isSolid = suffix !== undefined && /^([a-fh-z]|gr|[IV]+$|Lqz|[1-3]$)/.test(suffix);
  return model || isSolid ? "solid" : "vapor";
}

function recordOf(file: YamlFile, name: string, species: unknown, place: Place): ComponentRecord {
  const { phases, units } = file.data as Record<string, unknown>;
  const { composition, thermo } = file.read(speciesSchema(), species, place);
  const { model, "temperature-ranges": temperatures, "reference-pressure": pressure = `${ATMOSPHERE} Pa` } = thermo;
  const refuse = (keys: Place, message: string): never =>
    file.refuse({ place: [...place, "thermo", ...keys], message });
  if (temperatures.some((T, k) => k > 0 && T <= temperatures[k - 1]))
    refuse(["temperature-ranges"], "The temperatures must rise.");
  if (thermo.data.length !== temperatures.length - 1)
    refuse(["data"], `Expected ${temperatures.length - 1} rows, one for each interval.`);
  const terms = model === "NASA7" ? 7 : 9;
  const rows = thermo.data.map((row, k) => {
    if (row.length !== terms) refuse(["data", k], `Expected ${terms} coefficients, but found ${row.length}.`);
    return terms === 7 ? [0, 0, ...row] : row;
  });
  const withUnit =
    typeof pressure === "number" && isRecord(units) && units.pressure ? `${pressure} ${units.pressure}` : pressure;
  const referencePressure = file.read(quantity("pressure"), withUnit, [...place, "thermo", "reference-pressure"]);

  // H and S are matched inside the range, so they hold there however cp is continued down to 298.15 K.
  const cp = { nasa: rows.map((row) => row.slice(0, 7)), temperatures };
  const T = Math.min(Math.max(STANDARD_T, temperatures[0]), temperatures.at(-1)!);
  const state = polynomialState(rows[temperatures.findIndex((bound, k) => k > 0 && T <= bound) - 1], T);
  const gained = { H: 0, S: 0, cp: 0 };
  heatCapacity({ name, cp })(T, gained);
  const kind = kindOf(name, phases);
  const Hf = state.H - gained.H;
  const entropy = state.S - gained.S + (kind === "vapor" ? R * Math.log(referencePressure / STANDARD_P) : 0);

  const warnings = temperatures.slice(1, -1).flatMap((bound, k) => {
    const step = polynomialState(rows[k + 1], bound).H - polynomialState(rows[k], bound).H;
    return Math.abs(step) > LARGEST_STEP
      ? [
          `The enthalpy of ${name} steps by ${step.toFixed(0)} J/mol at ${bound} K in ${file.label}, and the step is left out.`,
        ]
      : [];
  });
  const counts = Object.entries(composition).map(
    ([element, count]) => [element.charAt(0).toUpperCase() + element.slice(1).toLowerCase(), count] as const,
  );
  const elements = Object.fromEntries(counts.filter(([, count]) => count !== 0));
  const { E: _electrons, ...atoms } = elements;
  const data = { elements, molarMass: molarMassOf(atoms), Hf, Gf: gibbsOfFormation(Hf, entropy, elements), cp };
  return kind === "vapor" ? { data, isGasOnly: true, warnings } : { data: { ...data, phases: [kind] }, warnings };
}

export function readCantera(file: YamlFile, list: unknown): Databank {
  const seen = new Set<string>();
  const entries = file.read(z.array(z.unknown()), list, ["species"]).map((species, k): Entry => {
    const name = isRecord(species) ? species.name : undefined;
    if (typeof name !== "string") return file.refuse({ place: ["species", k], message: "The species has no `name`." });
    if (seen.has(name))
      file.refuse({ place: ["species", k], message: `${quote(name)} is defined twice.`, fix: "Keep one." });
    seen.add(name);
    return { name, synonyms: [], formulas: [], load: lazy(() => recordOf(file, name, species, ["species", k])) };
  });
  return { label: file.label, entries };
}
