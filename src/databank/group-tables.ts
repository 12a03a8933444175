// The built-in group tables, with the published numbers by which other programs' files name the groups.
import { lazy } from "../schema/lazy.ts";
import { own } from "../schema/records.ts";
import type { GroupTable } from "../thermo/model.ts";
import type { GroupInteraction, Subgroup } from "../thermo/settings.ts";
import { dortmund, lle, lyngby, psrk, unifac } from "./data/index.ts";
import type { GroupData } from "./databank.ts";
import { linesOf } from "./record-text.ts";

interface NumberedGroups extends GroupData {
  subgroupNames: ReadonlyMap<number, string>;
  mainNumbers: ReadonlyMap<string, number>;
}

/** A blank line parts the subgroups from the interactions. */
function decode(text: string): NumberedGroups {
  const blank = text.indexOf("\n\n");
  const subgroups: Record<string, Subgroup> = {};
  const subgroupNames = new Map<number, string>();
  const mainNumbers = new Map<string, number>();
  for (const line of linesOf(text.slice(0, blank))) {
    const { 0: number, 1: name, 2: mainNumber, 3: main, 4: R, 5: Q } = line.split(" ");
    subgroups[name] = { main, R: Number(R), Q: Number(Q) };
    subgroupNames.set(Number(number), name);
    mainNumbers.set(main, Number(mainNumber));
  }
  const listed = (first: string, second: string): GroupInteraction | undefined => {
    const head = `\n${first} ${second} `;
    const start = text.indexOf(head, blank);
    if (start < 0) return undefined;
    const line = text.slice(start + head.length, text.indexOf("\n", start + 1));
    const [aij, aji, bij = 0, bji = 0, cij = 0, cji = 0] = line.split(" ").map(Number);
    return { pair: [first, second], a: [aij, aji], b: [bij, bji], c: [cij, cji] };
  };
  const interaction: GroupData["interaction"] = (first, second) => {
    if (!mainNumbers.has(first) || !mainNumbers.has(second)) return undefined;
    return mainNumbers.get(first)! < mainNumbers.get(second)! ? listed(first, second) : listed(second, first);
  };
  return { subgroups, interaction, subgroupNames, mainNumbers };
}

const TABLES: Record<GroupTable, () => NumberedGroups> = {
  unifac: lazy(() => decode(unifac)),
  "unifac-lle": lazy(() => decode(lle)),
  "unifac-dortmund": lazy(() => decode(dortmund)),
  "unifac-lyngby": lazy(() => decode(lyngby)),
  psrk: lazy(() => decode(psrk)),
};

export function builtInGroups(table: GroupTable): NumberedGroups {
  return TABLES[table]();
}

/** The subgroups of the original UNIFAC that Lyngby's variant splits. It has the others under the same names, or not at all. */
const LYNGBY_PARTS: Record<string, string[]> = {
  ACCH3: ["AC", "CH3"],
  ACCH2: ["AC", "CH2"],
  ACCH: ["AC", "CH"],
  ACNH2: ["AC", "ANH2"],
  CH3NH2: ["CH3", "NH2"],
  CH2NH2: ["CH2", "NH2"],
  CHNH2: ["CH", "NH2"],
  DOH: ["CH2", "CH2", "OH", "OH"],
};

export function lyngbyGroups(groups: Record<string, number> | undefined): Record<string, number> | undefined {
  const counts: Record<string, number> = {};
  for (const [name, count] of Object.entries(groups ?? {})) {
    for (const part of own(LYNGBY_PARTS, name) ?? [name]) {
      if (!own(TABLES["unifac-lyngby"]().subgroups, part)) return undefined;
      counts[part] = (counts[part] ?? 0) + count;
    }
  }
  return groups && counts;
}
