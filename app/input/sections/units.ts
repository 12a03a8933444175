import type { UnitSettings } from "../../../src/flowsheet/settings.ts";
import { nameFinder, quote, suggest } from "../../../src/schema/nearest.ts";
import { describeValue } from "../../../src/schema/quantity.ts";
import { isRecord, put } from "../../../src/schema/records.ts";
import { unitTypes } from "../../../units/registry.ts";
import { LIMITS } from "../limits.ts";
import { check, entriesOf, refuse, type Reader } from "../reader.ts";
import { checkWiring } from "../wiring.ts";
import { withoutThermo } from "./own-thermo.ts";

const typeNames = [...unitTypes.keys()];
const findType = nameFinder(typeNames);

export function readUnit(reader: Reader, name: string, input: unknown): UnitSettings | undefined {
  const place = ["units", name];
  if (!isRecord(input)) {
    const message = `Expected a map of settings, but found ${describeValue(input)}.`;
    return refuse(reader, place, { message, fix: "Write `{ type: ..., in: ..., out: ... }`." });
  }
  const word = typeof input.type === "string" ? input.type : "";
  const type = findType(word);
  if (type === undefined) {
    const message = word === "" ? "The unit has no `type`." : `There is no unit of the type ${quote(word)}.`;
    return refuse(reader, [...place, "type"], { message, fix: suggest(word, typeNames) });
  }
  const entry = withoutThermo(reader, name, type, type === word ? input : { ...input, type });
  return check<UnitSettings>(reader, unitTypes.get(type)!.schema(), entry, place);
}

export function readUnits(reader: Reader, input: unknown): void {
  const entries = entriesOf(reader, input, "units", LIMITS.units);
  for (const [name, entry] of entries) {
    const unit = readUnit(reader, name, entry);
    if (unit) put(reader.settings.units, name, unit);
  }
  checkWiring(reader, entries);
}
