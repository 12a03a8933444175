// The built-in databank. Nothing is decoded before it is asked for.
import { lazy } from "../schema/lazy.ts";
import { own } from "../schema/records.ts";
import { components, haydenOConnell, henry, nrtl, pengRobinson, srk, uniquac, wilson } from "./data/index.ts";
import type { Databank, PairRecord } from "./databank.ts";
import { builtInGroups } from "./group-tables.ts";
import { decodeEntries, decodePairs } from "./record-text.ts";

const PAIRS: Record<string, () => PairRecord[]> = {
  nrtl: lazy(() => decodePairs(nrtl)),
  uniquac: lazy(() => decodePairs(uniquac)),
  wilson: lazy(() => decodePairs(wilson)),
  "peng-robinson": lazy(() => decodePairs(pengRobinson)),
  srk: lazy(() => decodePairs(srk)),
  "hayden-oconnell": lazy(() => decodePairs(haydenOConnell)),
  henry: lazy(() => decodePairs(henry)),
};

export const builtInDatabank: () => Databank = lazy(() => ({
  label: "built-in",
  entries: decodeEntries(components),
  pairs: (set) => own(PAIRS, set)?.() ?? [],
  groups: builtInGroups,
}));
