import { completeInput, DatabankError, readDatabank, type Databank } from "../../../src/databank/index.ts";
import { flag, nameList, readName } from "../../../src/schema/fields.ts";
import { quote } from "../../../src/schema/nearest.ts";
import { ProblemError } from "../../../src/schema/problem-error.ts";
import { describeValue, Refusal } from "../../../src/schema/quantity.ts";
import { isRecord } from "../../../src/schema/records.ts";
import type { Component } from "../../../src/thermo/component.ts";
import { componentSchema } from "../../../src/thermo/component-schema.ts";
import type { ThermoSettings } from "../../../src/thermo/settings.ts";
import { thermoSchema } from "../../../src/thermo/thermo-schema.ts";
import { InputError } from "../input-error.ts";
import { LIMITS } from "../limits.ts";
import type { Source } from "../problem.ts";
import { check, refuse, type Reader } from "../reader.ts";
import { ListedCut, withCuts } from "./assays.ts";

/** Each name with its data. A list may hold `name: data` among the plain names. */
function listedComponents(reader: Reader, input: unknown): Map<string, unknown> | undefined {
  const items: [unknown, unknown][] = [input ?? []]
    .flat()
    .flatMap((item) => (isRecord(item) ? Object.entries(item) : [[item, undefined] as [unknown, unknown]]));
  if (items.length === 0 || typeof input !== "object") {
    const message =
      items.length === 0
        ? "The file lists no `components`."
        : `Expected a list of components, but found ${describeValue(input)}.`;
    return refuse(reader, ["components"], { message, fix: "Write it like `components: [methane, water]`." });
  }
  if (items.length > LIMITS.components)
    return refuse(reader, ["components"], { message: `A file is limited to ${LIMITS.components} components.` });
  const listed = new Map<string, unknown>();
  for (const [k, [word, data]] of items.entries()) {
    const name = readName(word, "component");
    if (name instanceof Refusal) refuse(reader, ["components", k], name);
    else if (listed.has(name))
      refuse(reader, ["components", k], { message: `${quote(name)} is listed twice.`, fix: "Keep one." });
    else listed.set(name, data);
  }
  return listed;
}

function readThermo(reader: Reader, input: unknown): ThermoSettings | undefined {
  if (input !== undefined) return check(reader, thermoSchema(), input, ["thermo"]);
  const fix =
    "Add one, such as `thermo: peng-robinson` for gases and hydrocarbons, or `thermo: unifac-dortmund` for polar liquids.";
  return refuse(reader, ["thermo"], { message: "The file names no `thermo` model.", fix });
}

const databanks = new WeakMap<Source, Databank>();

function databankOf(source: Source, index: number): Databank {
  if (!databanks.has(source)) databanks.set(source, readDatabank(source.text, source.file ?? `databank ${index + 1}`));
  return databanks.get(source)!;
}

/** Reads `components` and `thermo`, and fills in what they leave to the databanks. */
export function readComponents(reader: Reader, input: unknown): void {
  const { data } = reader.origin;
  const builtIn = check(reader, flag(), data.databank ?? true, ["databank"]) ?? true;
  const listed = withCuts(reader, listedComponents(reader, input));
  if (listed) reader.scope.component = nameList([...listed.keys()]);
  const components = [...(listed ?? [])].flatMap(([name, given]): Component[] => {
    if (given instanceof ListedCut) return [given.component];
    const read =
      given === undefined || given === null ? {} : check(reader, componentSchema(), given, ["components", name]);
    return read ? [{ ...read, name }] : [];
  });
  const thermo = readThermo(reader, data.thermo ?? undefined);
  if (!listed) return;
  try {
    const isWhole = thermo && components.length === listed.size;
    // After a mistake this still finds the names that no databank has.
    const complete = completeInput({
      components,
      thermo: isWhole ? thermo : { model: "ideal" },
      builtIn,
      databanks: reader.origin.databanks.map(databankOf),
    });
    if (components.length === listed.size) reader.settings.components = complete.components;
    reader.settings.thermo = complete.thermo;
    for (const message of complete.warnings) reader.warnings.push({ place: ["components"], message });
  } catch (error) {
    if (error instanceof DatabankError) throw new InputError([error.issue]);
    if (!(error instanceof ProblemError)) throw error;
    reader.mistakes.push(...error.mistakes);
  }
}
