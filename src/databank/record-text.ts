// Decodes the built-in data, which are kept as text so that a start costs nothing for what is not looked up.
//
//   name | formula, or - | CAS number | synonym | …
//     KEY value, KEY value | sources                          constants; `psrk.Tc` is the key `Tc` of the map `psrk`
//     KEY equation coefficients | lowest and highest T | sources      a DIPPR equation, or `nasa` with each bound of T
//     groups VARIANT …: count subgroup, … | sources
//     dimerizes                                               its vapor does, which earns a warning
//
// All is SI per mole. Equations 106 and 116 reduce T by the record's own Tc.
import { lazy } from "../schema/lazy.ts";
import type { Correlation } from "../thermo/correlation.ts";
import type { GroupTable } from "../thermo/model.ts";
import type { ComponentRecord, Entry, PairRecord } from "./databank.ts";

const NASA_TERMS = 7;

export const linesOf = (text: string): string[] => text.trim().split("\n");
const numbersOf = (words: readonly string[]): number[] => words.map(Number);

function correlationOf([equation, ...words]: string[], bounds: string, Tc?: number): Correlation {
  const coefficients = numbersOf(words);
  const temperatures = numbersOf(bounds.split(" "));
  if (equation === "nasa") {
    const nasa = temperatures.slice(1).map((_, k) => coefficients.slice(k * NASA_TERMS, (k + 1) * NASA_TERMS));
    return { nasa, temperatures };
  }
  const dippr = Number(equation);
  return { dippr, coefficients, range: [temperatures[0], temperatures[1]], ...(dippr % 10 === 6 && { Tc }) };
}

export function constantsOf(text: string): [string, unknown][] {
  return text.split(", ").map((constant) => {
    const words = constant.split(" ");
    const key = words.shift()!;
    return [key, key === "phases" ? words : words.length > 1 ? numbersOf(words) : Number(words[0])];
  });
}

function decodeRecord(lines: string[], formula?: string): ComponentRecord {
  const data: Record<string, unknown> = formula ? { formula } : {};
  const groups: ComponentRecord["groups"] = {};
  const sources: Record<string, string> = {};
  const dimerizes = lines.some((line) => line.trim() === "dimerizes");
  for (const line of lines) {
    if (line.trim() === "dimerizes") continue;
    const fields = line.trim().split(" | ");
    const source = fields.pop()!;
    const words = fields[0].split(" ");
    const key = words.shift()!;
    if (key === "groups") {
      const [tables, counts] = words.join(" ").split(": ");
      for (const table of tables.split(" ")) {
        const pairs = counts.split(", ").map((group) => group.split(" "));
        groups[table as GroupTable] = Object.fromEntries(pairs.map(([count, group]) => [group, Number(count)]));
        sources[`groups.${table}`] = source;
      }
    } else if (fields.length === 2) {
      data[key] = correlationOf(words, fields[1], data.Tc as number);
      sources[key] = source;
    } else {
      for (const [path, value] of constantsOf(fields[0])) {
        const [outer, inner] = path.split(".");
        data[outer] = inner ? { ...(data[outer] as object), [inner]: value } : value;
        sources[outer === "psrk" ? path : outer] = source;
      }
    }
  }
  const { psrk, ...rest } = data;
  return { data: rest, groups, psrk: psrk as ComponentRecord["psrk"], sources, dimerizes };
}

export function decodeEntries(text: string): Entry[] {
  return text
    .trim()
    .split("\n\n")
    .map((record) => {
      const labels = record.slice(0, record.indexOf("\n")).split(" | ");
      const formulas = labels[1] === "-" ? [] : [labels[1]];
      return {
        name: labels[0],
        synonyms: labels.slice(3),
        formulas,
        cas: labels[2],
        load: lazy(() => decodeRecord(linesOf(record).slice(1), formulas[0])),
      };
    });
}

export function decodePairs(text: string): PairRecord[] {
  return linesOf(text).map((line) => {
    const [first, second, values, bounds] = line.split(" | ");
    const pair: [string, string] = [first, second];
    if (!values.startsWith("henry")) return { pair, ...Object.fromEntries(constantsOf(values)) };
    return { pair, henry: correlationOf(values.split(" ").slice(1), bounds) };
  });
}
