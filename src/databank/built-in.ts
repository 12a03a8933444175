// The built-in databank. Nothing is decoded before it is asked for.
import { lazy } from "../schema/lazy.ts";
import { own } from "../schema/records.ts";
import acidsAndEsters from "./data/components/acids-and-esters.ts";
import alcohols from "./data/components/alcohols.ts";
import alkanes from "./data/components/alkanes.ts";
import aromatics from "./data/components/aromatics.ts";
import carbonyls from "./data/components/carbonyls.ts";
import chlorinated from "./data/components/chlorinated.ts";
import ethers from "./data/components/ethers.ts";
import gases from "./data/components/gases.ts";
import inorganics from "./data/components/inorganics.ts";
import naphthenes from "./data/components/naphthenes.ts";
import nitrogenCompounds from "./data/components/nitrogen-compounds.ts";
import olefins from "./data/components/olefins.ts";
import refrigerants from "./data/components/refrigerants.ts";
import sulfur from "./data/components/sulfur.ts";
import haydenOConnell from "./data/pairs/hayden-oconnell.ts";
import henry from "./data/pairs/henry.ts";
import nrtl from "./data/pairs/nrtl.ts";
import pengRobinson from "./data/pairs/peng-robinson.ts";
import srk from "./data/pairs/srk.ts";
import uniquac from "./data/pairs/uniquac.ts";
import wilson from "./data/pairs/wilson.ts";
import type { Databank, PairRecord } from "./databank.ts";
import { builtInGroups } from "./group-tables.ts";
import { decodeEntries, decodePairs } from "./record-text.ts";

const FAMILIES = [
  gases,
  inorganics,
  sulfur,
  alkanes,
  olefins,
  naphthenes,
  aromatics,
  alcohols,
  carbonyls,
  acidsAndEsters,
  ethers,
  nitrogenCompounds,
  chlorinated,
  refrigerants,
];

const decoded = (text: string): (() => PairRecord[]) => lazy(() => decodePairs(text));

const PAIRS: Record<string, () => PairRecord[]> = {
  nrtl: decoded(nrtl),
  uniquac: decoded(uniquac),
  wilson: decoded(wilson),
  "peng-robinson": decoded(pengRobinson),
  srk: decoded(srk),
  "hayden-oconnell": decoded(haydenOConnell),
  henry: decoded(henry),
};

export const builtInDatabank: () => Databank = lazy(() => ({
  label: "built-in",
  entries: FAMILIES.flatMap(decodeEntries),
  pairs: (set) => own(PAIRS, set)?.() ?? [],
  groups: builtInGroups,
}));
