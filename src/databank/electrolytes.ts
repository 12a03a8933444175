// The built-in data that only a model of electrolytes reads. Under another, `NaCl` or `H+` may mean something else.
import { lazy } from "../schema/lazy.ts";
import { own } from "../schema/records.ts";
import type { Correlation } from "../thermo/correlation.ts";
import { STANDARD_T as T0 } from "../thermo/heat-capacity.ts";
import type { Ternary } from "../thermo/settings.ts";
import { bromley, electrolyteNrtl, electrolytes, pitzer, pitzerTriples } from "./data/index.ts";
import type { Databank, PairRecord } from "./databank.ts";
import { constantsOf, decodeEntries, decodePairs, linesOf } from "./record-text.ts";

/** Edwards and others (1978), table 3, moved from atm kg/mol to Pa. Other models take ammonia's vapor pressure. */
const HENRY = "ammonia | water | henry 101 -133.46336 -157.552 28.1001 -0.049227 1 | 273.15 423.15 | edwards";

const TERMS = ["1", `(1/T - 1/${T0})`, `log(T/${T0})`, `(T - ${T0})`, `(T^2 - ${T0}^2)`, `(1/T^2 - 1/${T0}^2)`];

function inTemperature(text: string): Record<string, Correlation> {
  const correlationOf = (value: unknown): Correlation =>
    Array.isArray(value) ? { expression: value.map((a, k) => `(${a}) * ${TERMS[k]}`).join(" + ") } : Number(value);
  return Object.fromEntries(constantsOf(text).map(([key, value]) => [key, correlationOf(value)]));
}

const rowsOf = (text: string): string[][] => linesOf(text).map((line) => line.split(" | "));

const PAIRS: Record<string, () => PairRecord[]> = {
  henry: lazy(() => decodePairs(HENRY)),
  bromley: lazy(() => decodePairs(bromley)),
  pitzer: lazy(() => rowsOf(pitzer).map(([i, j, values]) => ({ pair: [i, j], ...inTemperature(values) }))),
  "electrolyte-nrtl": lazy(() =>
    rowsOf(electrolyteNrtl).map(([molecule, cation, counterion, values]) => ({
      pair: [molecule, cation],
      counterion,
      ...Object.fromEntries(constantsOf(values)),
    })),
  ),
};

export const electrolyteDatabank: () => Databank = lazy(() => ({
  label: "built-in",
  entries: decodeEntries(electrolytes).map((entry) => ({
    ...entry,
    cas: entry.cas === "-" ? undefined : entry.cas,
    // Without its charge, an ion's formula is that of an atom or a radical.
    formulas: /[+-]/.test(entry.name) ? [] : entry.formulas,
  })),
  pairs: (set) => own(PAIRS, set)?.() ?? [],
  ternaries: lazy(() =>
    rowsOf(pitzerTriples).map(([i, j, k, values]): Ternary => ({ ions: [i, j, k], psi: inTemperature(values).psi })),
  ),
}));
