const GAP = 2;

/** A number in the units of display: in full for a spreadsheet, and rounded for the eye. */
export interface Reading {
  value: number;
  text: string;
}

export type TableCell = string | Reading;

/** What the terminal, a page and a spreadsheet each show in their own way. `formatTable` tells how the rows are read. */
export interface Table {
  title: string;
  rows: readonly (readonly TableCell[])[];
  labels?: number;
}

export const textOf = (cell: TableCell): string => (typeof cell === "string" ? cell : cell.text);

/** The user's text with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g;

function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  return text.length + (text.match(WIDE)?.length ?? 0) - (text.match(/\p{Mn}/gu)?.length ?? 0);
}

/** Drops the middle of a long name, as names that are alike mostly differ at one end. */
export function shortened(text: string, most: number): string {
  if (text.length <= most) return text;
  const tail = Math.floor((most - 1) / 2);
  return `${text.slice(0, most - 1 - tail)}~${text.slice(-tail)}`;
}

/**
 * Aligns rows under the first, which is the header. The first `labels` columns are text, and are repeated in each
 * block where the others do not fit the width at once. A row with one cell is a heading.
 */
export function formatTable(rows: Table["rows"], width: number, labels = 1): string {
  const longest = Math.max(12, Math.floor(width * 0.4));
  const cells = rows.map((row) =>
    row.map((cell) => shortened(printable(textOf(cell)), row.length > 1 ? longest : Infinity)),
  );
  const body = cells.filter((row) => row.length > 1);
  const widths = cells[0].map((_, k) => body.reduce((most, row) => Math.max(most, widthOf(row[k] ?? "")), 0));
  const fixed = [...widths.keys()].slice(0, labels).filter((k) => widths[k] > 0);
  const span = (columns: number[]): number => columns.reduce((sum, k) => sum + widths[k] + GAP, -GAP);

  const blocks = [[...fixed]];
  for (let k = labels; k < widths.length; k++) {
    const block = blocks.at(-1)!;
    if (block.length > fixed.length && span([...block, k]) > width) blocks.push([...fixed, k]);
    else block.push(k);
  }
  const gap = " ".repeat(GAP);
  const pad = (cell: string, k: number): string => {
    const spaces = " ".repeat(widths[k] - widthOf(cell));
    return k < labels ? cell + spaces : spaces + cell;
  };
  return blocks
    .map((columns) => {
      const lines = cells.map((row) => {
        if (row.length === 1) return row[0];
        let line = "";
        for (const k of columns) line += pad(row[k] ?? "", k) + gap;
        return line.trimEnd();
      });
      return [lines[0], "-".repeat(span(columns)), ...lines.slice(1)].join("\n");
    })
    .join("\n\n");
}

export function showTable(table: Table | undefined, width: number): string | undefined {
  return table && formatTable(table.rows, width, table.labels);
}

/** Breaks a sentence at spaces, and indents all lines but the first. */
export function wrap(text: string, width: number): string {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(last < 0 ? word : `  ${word}`);
  }
  return lines.join("\n");
}

/** The parts of a report that have anything to say, with a blank line between. */
export function joinParts(parts: readonly (string | undefined | false)[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
