// Finds a word in the databanks, and then the same substance in each of the others.
import { lazy } from "../schema/lazy.ts";
import { parseFormula } from "../thermo/formula.ts";
import type { ComponentData, ComponentRecord, Databank, Entry } from "./databank.ts";
import { hillFormula, type Elements } from "./elements.ts";

export interface Match {
  databank: Databank;
  entry: Entry;
}

/** Letter case, spaces, hyphens and British spelling make no difference. A final hyphen is an ion's charge. */
export function fold(text: string): string {
  return (/[^ -~\n]/.test(text) ? text.normalize("NFKC") : text)
    .toLowerCase()
    .replace(/[ _\u2010-\u2013-]+(?=[^|\n])/g, "")
    .replaceAll("sulph", "sulf");
}

export const namesOf = ({ name, synonyms, cas }: Entry): string[] => [name].concat(synonyms, cas ?? []);

/** `Co` is not `CO`, though `co` is. */
function isOtherFormula(word: string, label: string): boolean {
  const [first, second] = word === label ? [] : [parseFormula(word), parseFormula(label)];
  return first !== undefined && second !== undefined && hillFormula(first) !== hillFormula(second);
}

type Finder = (word: string) => Entry[];
const finders = new WeakMap<Databank, Finder[]>();

/** Sieves by a text with a line for each entry. It passes through `key` whole, which is quicker in a new process. */
function findersBy(
  entries: readonly Entry[],
  labelsOf: (entry: Entry) => readonly string[],
  keys: readonly ((text: string) => string)[],
): Finder[] {
  const lines = lazy(() => `|${entries.map((entry) => labelsOf(entry).join("|").replaceAll("\n", " ")).join("|\n|")}|`);
  return keys.map((key) => {
    const keyed = lazy(() => key(lines()));
    return (word) => {
      const wanted = key(word);
      const fits = (label: string): boolean => key(label) === wanted && !isOtherFormula(word, label);
      const found = new Set<Entry>();
      let line = 0;
      for (const before of keyed().split(`|${wanted}|`).slice(0, -1)) {
        line += before.split("\n").length - 1;
        if (labelsOf(entries[line]).some(fits)) found.add(entries[line]);
      }
      return [...found];
    };
  });
}

/** From the surest way to find a word to the loosest: a name as listed, a name as folded, a formula. */
function findersOf(databank: Databank): Finder[] {
  const { entries } = databank;
  if (!finders.has(databank)) {
    finders.set(databank, [
      ...findersBy(entries, namesOf, [String, fold]),
      ...findersBy(entries, ({ formulas }) => formulas, [fold]),
    ]);
  }
  return finders.get(databank)!;
}

export const elementsOf = ({ elements, formula }: ComponentData): Elements | undefined =>
  elements ?? (formula === undefined ? undefined : parseFormula(formula));

/** A name such as `C` may stand for graphite, for the gas of carbon atoms, or for the user's third component. */
function differInPhase(first: ComponentRecord, second: ComponentRecord): boolean {
  const isFluid = ({ data: { phases, mu0, Tc, vaporPressure }, isGasOnly }: ComponentRecord): boolean =>
    phases?.some((kind) => kind !== "solid") ??
    (isGasOnly || (mu0?.vapor ?? mu0?.liquid ?? Tc ?? vaporPressure) !== undefined);
  return isFluid(first) && second.data.phases?.every((kind) => kind === "solid") === true;
}

function differInElements(first: ComponentRecord, second: ComponentRecord): boolean {
  const [a, b] = [elementsOf(first.data), elementsOf(second.data)];
  return a !== undefined && b !== undefined && hillFormula(a) !== hillFormula(b);
}

/** What a word may mean, in the first databank that knows it. The user's own data rule out what they contradict. */
export function candidatesFor(word: string, databanks: readonly Databank[], own: ComponentData = {}): Match[] {
  const given = { data: own };
  for (const way of [0, 1, 2]) {
    const fits = (record: ComponentRecord): boolean =>
      !differInPhase(given, record) && !(way === 2 && differInElements(given, record));
    for (const databank of databanks) {
      const found = findersOf(databank)
        [way](word)
        .filter((entry) => fits(entry.load()));
      if (found.length > 0) return found.map((entry) => ({ databank, entry }));
    }
  }
  return [];
}

function isSame(first: Entry, second: Entry): boolean {
  if (first.cas && second.cas) return first.cas === second.cas;
  const [a, b] = [first.load(), second.load()];
  return !differInElements(a, b) && !differInPhase(a, b) && !differInPhase(b, a);
}

/** The entry of `databank` for the substance of `known`: by CAS number, by a name, or by a formula that no isomer shares. */
function counterpart(known: Match, databank: Databank): Entry | undefined {
  const [asListed, asFolded, byFormula] = findersOf(databank);
  const { entry } = known;
  const ownFormulas = entry.formulas.filter((formula) => findersOf(known.databank)[2](formula).length === 1);
  const words = [...namesOf(entry), ...ownFormulas];
  const searches = [
    ...words.map((word) => () => asListed(word)),
    ...words.map((word) => () => asFolded(word)),
    () => byFormula(entry.name),
  ];
  for (const search of searches) {
    const found = search();
    if (found.length === 1 && isSame(entry, found[0])) return found[0];
  }
  return undefined;
}

/** The substance in every databank that has it, in the order of the databanks. */
export function everyMatch(first: Match, databanks: readonly Databank[]): Match[] {
  const found = new Map([[first.databank, first.entry]]);
  // A map's loop also visits what it adds, so one databank's synonyms lead into the next.
  for (const [source, known] of found) {
    for (const databank of databanks) {
      const entry = found.has(databank) ? undefined : counterpart({ databank: source, entry: known }, databank);
      if (entry) found.set(databank, entry);
    }
  }
  return databanks.flatMap((databank) => (found.has(databank) ? [{ databank, entry: found.get(databank)! }] : []));
}
