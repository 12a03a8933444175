// Every text of the built-in data. The command keeps each in a file of its own, and reads it on first use.
import acidsAndEsters from "./components/acids-and-esters.ts";
import alcohols from "./components/alcohols.ts";
import alkanes from "./components/alkanes.ts";
import aromatics from "./components/aromatics.ts";
import carbonyls from "./components/carbonyls.ts";
import chlorinated from "./components/chlorinated.ts";
import ethers from "./components/ethers.ts";
import gases from "./components/gases.ts";
import inorganics from "./components/inorganics.ts";
import naphthenes from "./components/naphthenes.ts";
import nitrogenCompounds from "./components/nitrogen-compounds.ts";
import olefins from "./components/olefins.ts";
import refrigerants from "./components/refrigerants.ts";
import sulfur from "./components/sulfur.ts";

export { default as electrolytes } from "./components/electrolytes.ts";
export { default as psrk } from "./groups/psrk.ts";
export { default as unifac } from "./groups/unifac.ts";
export { default as dortmund } from "./groups/unifac-dortmund.ts";
export { default as lle } from "./groups/unifac-lle.ts";
export { default as lyngby } from "./groups/unifac-lyngby.ts";
export { default as bromley } from "./pairs/bromley.ts";
export { default as electrolyteNrtl } from "./pairs/electrolyte-nrtl.ts";
export { default as haydenOConnell } from "./pairs/hayden-oconnell.ts";
export { default as henry } from "./pairs/henry.ts";
export { default as nrtl } from "./pairs/nrtl.ts";
export { default as pengRobinson } from "./pairs/peng-robinson.ts";
export { default as srk } from "./pairs/srk.ts";
export { default as uniquac } from "./pairs/uniquac.ts";
export { default as wilson } from "./pairs/wilson.ts";
export { pairs as pitzer, triples as pitzerTriples } from "./pairs/pitzer.ts";

export const components = [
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
].join("");
