// ChemSep's pure-component XML. All of it is checked at once, but a compound is parsed only when it is looked up.
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { lazy } from "../../schema/lazy.ts";
import { quote } from "../../schema/nearest.ts";
import { isRecord } from "../../schema/records.ts";
import { molarMassOf, parseFormula } from "../../thermo/formula.ts";
import { DatabankError, type ComponentRecord, type Databank, type Entry } from "../databank.ts";
import { hillFormula } from "../elements.ts";
import { compoundRecord, type XmlElement } from "./chemsep-compound.ts";
import { numberOf, refuseNumber, type TextFile } from "./text.ts";

const ATTRIBUTES = "@";
/** In g/mol: more than atomic weights have been revised by, and less than a hydrogen atom. */
const MASS_TOLERANCE = 0.2;

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

function elementOf(node: unknown): XmlElement {
  const { [ATTRIBUTES]: attributes, ...rest } = isRecord(node) ? node : {};
  const children = Object.entries(rest).map(([tag, nodes]) => [tag, [nodes].flat().map(elementOf)]);
  return { ...(attributes as object), children: Object.fromEntries(children) };
}

function valueOf(compound: string, tag: string): string | undefined {
  const match = new RegExp(`<${tag}\\s[^<>]*?\\bvalue\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(compound);
  return (match?.[1] ?? match?.[2])?.trim() || undefined;
}

/** Structures are written freely, as in `CH3CH2OH` or `-(CH2)6-`, so the molar mass must confirm the reading. */
function formulasOf(compound: string): string[] {
  const structure = valueOf(compound, "StructureFormula") ?? "";
  const elements = parseFormula(structure.replace(/[^A-Za-z0-9()[\]]/g, ""));
  const gap =
    1000 * ((elements && molarMassOf(elements)) ?? NaN) - numberOf(valueOf(compound, "MolecularWeight") ?? "");
  return Math.abs(gap) < MASS_TOLERANCE ? [...new Set([hillFormula(elements!), structure])] : [];
}

function entryOf({ text, label }: TextFile, start: number, end: number): Entry {
  const compound = text.slice(start, end);
  const lineOf = (tag: string): number => lineAt(text, start + Math.max(0, compound.search(`<${tag}\\b`)));
  const name = valueOf(compound, "CompoundID");
  if (!name) throw new DatabankError(label, lineOf("compound"), "The compound has no name.", "Add its `CompoundID`.");
  const formulas = formulasOf(compound);

  const load = (): ComponentRecord => {
    const parser = new XMLParser({
      ignoreAttributes: false,
      attributeNamePrefix: "",
      attributesGroupName: ATTRIBUTES,
      processEntities: false,
    });
    let parsed: XmlElement;
    try {
      parsed = elementOf(parser.parse(compound).compound);
    } catch (error) {
      throw new DatabankError(label, lineOf("compound"), `The compound cannot be read: ${(error as Error).message}`);
    }
    return compoundRecord(parsed, formulas[0], {
      name,
      number: (word, tag) =>
        Number.isNaN(numberOf(word ?? ""))
          ? refuseNumber(word, `${tag} of ${name}`, label, lineOf(tag))
          : numberOf(word!),
      expectUnits({ units }, expected, tag) {
        if (!units || units === expected) return;
        throw new DatabankError(
          label,
          lineOf(tag),
          `${tag} of ${name} is in ${quote(units)}.`,
          `ChemSep's files have it in ${expected}.`,
        );
      },
    });
  };
  return { name, synonyms: [], formulas, cas: valueOf(compound, "CAS"), load: lazy(load) };
}

export function readChemSepLibrary({ text: content, label }: TextFile): Databank {
  const declaration = content.search(/<!(DOCTYPE|ENTITY)/i);
  if (declaration >= 0) {
    const fix = "Remove the declaration: ChemSep's files have none, and entities are never expanded.";
    throw new DatabankError(label, lineAt(content, declaration), "The XML declares a document type or an entity.", fix);
  }
  const verdict = XMLValidator.validate(content);
  if (verdict !== true) {
    // The validator puts a file that ends with elements open on its first line.
    const isCut = verdict.err.msg.startsWith("Invalid '[");
    const [line, message] = isCut
      ? [lineAt(content, content.length), "it ends with elements left open."]
      : [verdict.err.line, verdict.err.msg.slice(0, 200)];
    throw new DatabankError(label, line, `The XML is broken: ${message}`, "Save or copy the file again.");
  }

  const text = content.replace(/<!--[^]*?(-->|$)/g, (comment) => comment.replace(/[^\n]/g, " "));
  const entries: Entry[] = [];
  let start: number | undefined;
  for (const { 0: tag, index } of text.matchAll(/<compound(?=[\s>])|<\/compound\s*>/g)) {
    if (!tag.startsWith("</")) start = index;
    else if (start !== undefined) {
      entries.push(entryOf({ text, label }, start, index + tag.length));
      start = undefined;
    }
  }
  if (entries.length > 0) return { label, entries };
  throw new DatabankError(
    label,
    1,
    "The XML holds no `compound` element.",
    "The only XML that Tearless reads is ChemSep's.",
  );
}
