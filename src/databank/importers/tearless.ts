// Tearless's own databank: the `components` and `thermo` sections of an input file, with a list of models allowed.
import * as z from "zod/mini";
import { withScope } from "../../schema/fields.ts";
import { isRecord } from "../../schema/records.ts";
import { componentSchema } from "../../thermo/component-schema.ts";
import { MODELS } from "../../thermo/models/registry.ts";
import { thermoSchema } from "../../thermo/thermo-schema.ts";
import { parameterSet } from "../binaries.ts";
import type { Databank, Entry, GroupData, PairRecord } from "../databank.ts";
import { elementsOf } from "../look-up.ts";
import { pressureShift } from "../elements.ts";
import type { YamlFile } from "./yaml-file.ts";

function entryOf(file: YamlFile, name: string, given: unknown, referencePressure?: number): Entry {
  const place = ["components", name];
  const {
    cas,
    synonyms = [],
    ...rest
  } = file.read(
    z.looseObject({ cas: z.optional(z.string()), synonyms: z.optional(z.array(z.string())) }),
    given ?? {},
    place,
  );
  const data = file.read(componentSchema(), rest, place);
  if (data.Gf !== undefined && referencePressure !== undefined) {
    data.Gf -= pressureShift(elementsOf(data) ?? {}, data.phases?.includes("vapor") ?? true, referencePressure);
  }
  return { name, synonyms, formulas: data.formula ? [data.formula] : [], cas, load: () => ({ data }) };
}

export function readTearless(file: YamlFile): Databank {
  const sections = z.strictObject({
    name: z.optional(z.unknown()),
    components: z.optional(z.record(z.string(), z.unknown())),
    thermo: z.optional(z.unknown()),
  });
  file.read(sections, file.data, []);
  const { components, thermo = [] } = file.data as Record<string, unknown>;
  // A pair may name components that only another databank has.
  const models = withScope({}, () =>
    [thermo]
      .flat()
      .map((model, k) => file.read(thermoSchema(), model, Array.isArray(thermo) ? ["thermo", k] : ["thermo"])),
  );
  const referencePressure = models.find((model) => model.referencePressure)?.referencePressure;
  const entries = Object.entries(isRecord(components) ? components : {}).map(([name, given]) =>
    entryOf(file, name, given, referencePressure),
  );

  const pairs = (set: string): PairRecord[] =>
    models.flatMap(({ model, binaries = [] }) =>
      binaries.flatMap(({ henry, ...binary }): PairRecord[] => {
        if (set === "henry") return henry === undefined ? [] : [{ pair: binary.pair, henry }];
        return parameterSet(model) === set && Object.keys(binary).length > 1 ? [binary] : [];
      }),
    );
  const groups: Databank["groups"] = (table) => {
    const settings = models.find(({ model }) => MODELS[model].groupTable === table);
    const interaction: GroupData["interaction"] = (first, second) =>
      settings?.interactions?.find(({ pair }) => pair.includes(first) && pair.includes(second));
    return settings && { subgroups: settings.subgroups ?? {}, interaction };
  };
  return {
    label: file.label,
    entries,
    pairs,
    groups,
    ternaries: () => models.flatMap(({ ternaries = [] }) => ternaries),
  };
}
