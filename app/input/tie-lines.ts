import { termsOf } from "../../src/equilibrium/binodal/surrogate.ts";
import type { TieLineTable } from "../../src/equilibrium/binodal/table.ts";
import { FUNCTION_NAMES } from "../../src/numerics/expression.ts";
import { sum } from "../../src/numerics/vector.ts";
import { nameFinder, quote, suggest } from "../../src/schema/nearest.ts";
import { type CsvRow, type CsvTable, readCsv } from "./csv.ts";
import type { Source } from "./problem.ts";

const MAX_EXTRAS = 20;
/** How far a liquid's fractions may miss 1, or 100, by rounding. */
const SUM_TOLERANCE = 0.02;

/** For each of `x`, `y` and `t`, each component's column or −1; and the other columns that hold numbers. */
function sortColumns(csv: CsvTable, names: string[], warnings: string[]): [number[][], number[]] {
  const { header, rows, error } = csv;
  const find = nameFinder(names);
  const columns = [0, 1, 2].map(() => names.map(() => -1));
  const extras: number[] = [];
  header.cells.forEach((title, column) => {
    const cells = rows.map((row) => row.cells[column] ?? "");
    const [, letter, word] =
      /^([xyt])[._ ](.+?)(?:\s*[([](?:mol|mole)?\s*[-%]?[)\]])?$/.exec(
        title.replace(/^[XY]|^T(?=\.)/, (c) => c.toLowerCase()),
      ) ?? [];
    if (letter) {
      const i = names.indexOf(find(word)!);
      if (i < 0) throw error(header, `The column ${quote(title)} names none of the components.`, suggest(word, names));
      const set = columns["xyt".indexOf(letter)];
      if (set[i] >= 0) throw error(header, `The column ${quote(title)} is given twice.`, "Keep one.");
      set[i] = column;
    } else if (/^[TP](?![\p{L}\p{N}_])/u.test(title)) {
      const other = rows.find((row) => csv.read(row, column)?.number !== csv.read(rows[0], column)?.number);
      if (other)
        throw error(other, `${quote(title)} changes, but a surrogate holds at one T and P.`, "Split the table.");
      warnings.push(`The column ${quote(title)} is not read: T and P are those of the \`mixture\`.`);
    } else if (title === "" || !cells.some((cell) => /^[-+−.,]*\d/.test(cell))) {
      if (cells.some(Boolean)) warnings.push(`Column ${column + 1} lacks a name or numbers, and is left out.`);
    } else if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(title) || [...FUNCTION_NAMES, "pi"].includes(title)) {
      const fix = "Mole fractions are `x.NAME` and `y.NAME`. Any other column has a name of one word, such as `logK`.";
      throw error(header, `${quote(title)} cannot name a column.`, fix);
    } else if (header.cells.indexOf(title) < column)
      throw error(header, `The column ${quote(title)} is given twice.`, "Keep one.");
    else extras.push(column);
  });
  if (extras.length > MAX_EXTRAS) throw error(header, `A table is limited to ${MAX_EXTRAS} further columns.`);
  return [columns, extras];
}

function numberAt(csv: CsvTable, row: CsvRow, column: number): number {
  const cell = csv.read(row, column);
  const title = quote(csv.header.cells[column]);
  if (!cell) throw csv.error(row, `There is no number under ${title}.`, "Fill it in, or put `#` in front of the row.");
  if (cell.unit !== "" && cell.unit !== "%")
    throw csv.error(row, `The number under ${title} has a unit.`, "Remove it.");
  if (Math.abs(cell.number) > 1e9)
    throw csv.error(row, `The number under ${title} is too large to fit.`, "Give its logarithm.");
  return cell.unit === "%" ? cell.number / 100 : cell.number;
}

/** Fractions or percentages, of which one may be left to the difference. */
function liquidsOf(csv: CsvTable, columns: number[]): number[][] {
  const read = csv.rows.map((row) => columns.map((column) => (column < 0 ? 0 : numberAt(csv, row, column))));
  const whole = read.filter((values) => sum(values) > 1.5).length > read.length / 2 ? 100 : 1;
  return read.map((values, k) => {
    if (columns.includes(-1)) values[columns.indexOf(-1)] = Math.max(0, whole - sum(values));
    const total = sum(values);
    if (values.some((value) => value < 0)) throw csv.error(csv.rows[k], "A mole fraction is negative.");
    if (Math.abs(total / whole - 1) > SUM_TOLERANCE)
      throw csv.error(
        csv.rows[k],
        `The mole fractions of one liquid add up to ${+total.toPrecision(4)}, not ${whole}.`,
      );
    return values.map((value) => value / total);
  });
}

/** A table with the columns `x.NAME` and `y.NAME`, perhaps `t.NAME`, and any others. Throws an `InputError`. */
export function readTieLines(source: Source, components: string[], warnings: string[]): TieLineTable {
  const csv = readCsv(source, (cell) => /^(mole?\s*)?%$|^(K|°C|degC|bar|k?Pa)$/.test(cell));
  const { header, error } = csv;
  const [[x, y, t], extras] = sortColumns(csv, components, warnings);
  for (const [letter, columns] of Object.entries({ x, y })) {
    const missing = components.filter((_, i) => columns[i] < 0);
    if (missing.length < 2) continue;
    const fix = "Give `x.NAME` for one liquid and `y.NAME` for the other. One component of each may be left out.";
    throw error(header, `There is no column ${quote(`${letter}.${missing[0]}`)}.`, fix);
  }
  const least = Math.ceil(1.25 * termsOf(components.length - 2).length) + 1;
  if (csv.rows.length < least)
    throw error(undefined, `A fit of ${components.length} components needs ${least} tie lines.`);
  const [first, second] = [x, y].map((columns) => liquidsOf(csv, columns));
  const absent = components.find((_, i) => first.every((each, k) => each[i] + second[k][i] === 0));
  if (absent) throw error(header, `No tie line holds any ${absent}.`, "Remove it from `components` and the table.");
  const gaps = first.map((each, k) => each.map((value, i) => value - second[k][i]));
  const usual = components.map((_, i) => sum(gaps.map((gap) => gap[i])));
  const turned = gaps.findIndex((gap) => sum(gap.map((value, i) => value * usual[i])) < -1e-6);
  if (turned >= 0 || usual.every((value) => value === 0))
    throw error(csv.rows[turned], "The two liquids are swapped here, or are the same.", "Keep each in its columns.");
  const rows = csv.rows.map((row, k) => [...first[k], ...second[k], ...extras.map((at) => numberAt(csv, row, at))]);
  const table = { components, rows, extras: extras.map((column) => header.cells[column]) };
  const solutes = [...components.keys()].filter((i) => t[i] >= 0);
  if (solutes.length === 0) return table;
  if (solutes.length !== components.length - 2)
    throw error(header, "The columns `t.NAME` are for all the components but two.", "Give all of them, or none.");
  const coordinates = csv.rows.map((row, k) =>
    solutes.map((i) => {
      const value = numberAt(csv, row, t[i]);
      if (value >= 0 && value <= 1 && (value > 0 || first[k][i] + second[k][i] < 1e-9)) return value;
      throw error(
        row,
        `${quote(header.cells[t[i]])} must be from 0 to 1, and 0 only where there is no ${components[i]}.`,
      );
    }),
  );
  return { ...table, given: { solutes: solutes.map((i) => components[i]), coordinates } };
}
