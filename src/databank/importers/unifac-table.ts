// A bare table of UNIFAC interactions: main group i, main group j, a, and perhaps b and c.
import { DatabankError, type Databank, type GroupData } from "../databank.ts";
import { builtInGroups } from "../group-tables.ts";
import { contentLines, needNumber, numberOf, type TextFile } from "./text.ts";

const COLUMNS = ["main group i", "main group j", "a", "b", "c"];
const SPACED_THOUSANDS = /^(\D?\d{1,3})\s(?=\d{3}(?!\d))/;
/** Room for a title and the names of the columns. */
const MOST_HEADINGS = 3;

/** A comma parts the fields only where nothing else does, so a decimal comma is never split. */
function fieldsOf(content: string): string[] {
  const separator = content.includes(";")
    ? ";"
    : content.includes("\t")
      ? "\t"
      : /^"?[\d.]+"?\s*,/.test(content)
        ? ","
        : /\s+/;
  const fields = content.split(separator).map((field) => field.trim().replace(/^"(.*)"$/, "$1"));
  return fields.slice(0, fields.findLastIndex((field) => field !== "") + 1);
}

function rowsOf(text: string): { fields: string[]; line: number }[] {
  const rows = contentLines(text).map(({ content, line }) => ({ fields: fieldsOf(content), line }));
  const filled = rows.filter(({ fields }) => fields.some((field) => /[^,]/.test(field)));
  const isData = ({ fields }: { fields: string[] }): boolean =>
    fields.length > 2 && fields.slice(0, 2).every((field) => Number.isInteger(numberOf(field)));
  const first = filled.slice(0, MOST_HEADINGS + 1).findIndex(isData);
  return first < 0 ? [] : filled.slice(first);
}

export function isUnifacTable(text: string): boolean {
  return rowsOf(text.slice(0, 10_000)).length > 0;
}

/** Commas stand for decimals where no number has a point, and one at least cannot be grouping thousands. */
function hasDecimalCommas(fields: readonly string[]): boolean {
  return !fields.some((field) => field.includes(".")) && fields.some((field) => /,(?!\d{3}(?!\d))/.test(field));
}

export function readUnifacTable({ text, label }: TextFile): Databank {
  const directed = new Map<string, { values: number[]; line: number }>();
  const rows = rowsOf(text);
  const usesCommas = hasDecimalCommas(rows.flatMap(({ fields }) => fields));
  for (const { fields: written, line } of rows) {
    const fields = written.map((field) =>
      (usesCommas ? field.replace(",", ".") : field).replace(SPACED_THOUSANDS, "$1"),
    );
    if (fields.length > COLUMNS.length) {
      throw new DatabankError(
        label,
        line,
        `The line has ${fields.length} fields.`,
        "Write i, j and a, then b and c if the variant has them.",
      );
    }
    const [i, j, ...values] = COLUMNS.map((column, k) =>
      k > 2 && !fields[k] ? 0 : needNumber(fields[k], column, label, line),
    );
    if (![i, j].every((main) => Number.isInteger(main) && main > 0)) {
      throw new DatabankError(label, line, "A main group is a whole number from 1 up.");
    }
    const earlier = directed.get(`${i} ${j}`);
    if (earlier && earlier.values.join() !== values.join()) {
      throw new DatabankError(
        label,
        line,
        `The groups ${i} and ${j} have other values on line ${earlier.line}.`,
        "Keep one.",
      );
    }
    directed.set(`${i} ${j}`, { values, line });
  }

  const groups: Databank["groups"] = (table) => {
    const interaction: GroupData["interaction"] = (first, second) => {
      // A main group that the built-in table lacks goes by its number.
      const [i, j] = [first, second].map((main) => builtInGroups(table).mainNumbers.get(main) ?? main);
      const [ij, ji] = [directed.get(`${i} ${j}`), directed.get(`${j} ${i}`)];
      if (!ij && !ji) return undefined;
      if (!ij || !ji) {
        const message = `The interaction of the groups ${i} (${first}) and ${j} (${second}) is given in one direction only.`;
        throw new DatabankError(label, (ij ?? ji)!.line, message, `Add a line for ${ij ? `${j} ${i}` : `${i} ${j}`}.`);
      }
      const [a, b, c] = ij.values.map((value, k): [number, number] => [value, ji.values[k]]);
      return { pair: [first, second], a, b, c };
    };
    return { subgroups: {}, interaction };
  };
  return { label, entries: [], groups };
}
