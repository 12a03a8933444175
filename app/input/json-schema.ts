// The input's JSON Schema, for editors. It is made from the schemas that read a file, and holds their keys, choices and
// ranges. Units of measure, names and rules across keys are left to `tearless check`.
import * as z from "zod/mini";
import { DIMENSIONS } from "../../src/schema/dimensions.ts";
import { fieldInfo, type FieldInfo, type NumberInfo } from "../../src/schema/fields.ts";
import { own } from "../../src/schema/records.ts";
import { componentSchema } from "../../src/thermo/component-schema.ts";
import { thermoSchema } from "../../src/thermo/thermo-schema.ts";
import { unitTypes } from "../../units/registry.ts";
import { KEY_DESCRIPTIONS, SECTION_DESCRIPTIONS } from "./key-descriptions.ts";
import { SECTIONS } from "./sections.ts";
import { assaySchema } from "./sections/assays.ts";
import { binodalSchema } from "./sections/binodal.ts";
import { feedSchema } from "./sections/feeds.ts";
import { fitSchema } from "./sections/fit.ts";
import { mixtureSchema } from "./sections/mixture.ts";
import { optimizeSchema } from "./sections/optimize.ts";
import { thermoKeys } from "./sections/own-thermo.ts";
import { powerLawSchema, reactionSchema } from "./sections/reactions.ts";
import { solverSchema } from "./sections/solver.ts";
import { specsSchema } from "./sections/specs.ts";
import { sweptValueSchemas, sweepSchema } from "./sections/sweep.ts";

export interface JsonSchema {
  description?: string;
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | false;
  items?: JsonSchema | JsonSchema[];
  anyOf?: JsonSchema[];
  [keyword: string]: unknown;
}

const SCALAR: JsonSchema = { type: ["string", "number"] };
const mapOf = (values: JsonSchema): JsonSchema => ({ type: "object", additionalProperties: values });
const listOf = (items: JsonSchema): JsonSchema => ({ type: "array", items });

/** The limits bind a bare number, which is in SI. */
function numberSchema({ dimension, range, integer }: NumberInfo): JsonSchema {
  const { noun, si, usual } = DIMENSIONS[dimension];
  const limits = {
    minimum: range.min,
    maximum: range.max,
    exclusiveMinimum: range.above,
    exclusiveMaximum: range.below,
  };
  const units = si === "" ? "" : `, in ${usual.join(", ")} or the like; a bare number is in ${si}`;
  return {
    type: [integer ? "integer" : "number", "string"],
    ...Object.fromEntries(Object.entries(limits).filter(([, limit]) => limit !== undefined)),
    description: integer ? "A whole number." : `${noun[0].toUpperCase()}${noun.slice(1)}${units}.`,
  };
}

function fieldSchema(info: FieldInfo): JsonSchema {
  switch (info.kind) {
    case "number":
      return numberSchema(info);
    case "name":
      return { ...SCALAR };
    case "word":
      return { enum: [...info.words] };
    case "map":
      return mapOf(convert(info.values));
  }
}

function convert(schema: z.ZodMiniType): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    target: "draft-7",
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const field = zodSchema as unknown as z.ZodMiniType;
      const info = fieldInfo.get(field);
      if (info) Object.assign(jsonSchema, fieldSchema(info));
      else if (field instanceof z.ZodMiniPipe) {
        // What else a field takes is found by asking it: a flag, or a list of which one word may stand alone.
        if (field.safeParse("yes").data === true) jsonSchema.type = "boolean";
        else if (field.def.in instanceof z.ZodMiniTransform && jsonSchema.type === "array")
          Object.assign(jsonSchema, { type: ["array", "string"] });
      }
    },
  });
  return converted as JsonSchema;
}

/** A copy, in which each key has its meaning in front of what its field says. */
function described(schema: JsonSchema, parent: string): JsonSchema {
  const { properties, additionalProperties, items, anyOf } = schema;
  const inner = (each: JsonSchema): JsonSchema => described(each, parent);
  const entries = Object.entries(properties ?? {}).map(([key, child]) => {
    const meaning = own(KEY_DESCRIPTIONS, `${parent}.${key}`) ?? own(KEY_DESCRIPTIONS, key);
    const description = [meaning, child.description ?? child.anyOf?.[0].description].filter(Boolean).join(" ");
    return [key, { ...described(child, key), ...(description && { description }) }];
  });
  return {
    ...schema,
    ...(properties && { properties: Object.fromEntries(entries) }),
    ...(additionalProperties && { additionalProperties: inner(additionalProperties) }),
    ...(items && { items: Array.isArray(items) ? items.map(inner) : inner(items) }),
    ...(anyOf && { anyOf: anyOf.map(inner) }),
  };
}

/** For keys that zod passes on unread. */
function withKeys(schema: z.ZodMiniType, properties: Record<string, JsonSchema>): JsonSchema {
  const converted = convert(schema);
  return { ...converted, properties: { ...converted.properties, ...properties } };
}

function unitSchema(): JsonSchema {
  const types = [...unitTypes.values()];
  const type = {
    description: KEY_DESCRIPTIONS.type,
    oneOf: types.map(({ type, description }) => ({ const: type, description })),
  };
  return {
    type: "object",
    required: ["type"],
    properties: { type },
    allOf: types.map(({ type, schema }) => ({
      if: { properties: { type: { const: type } }, required: ["type"] },
      // oxlint-disable-next-line no-thenable
      then: described(
        withKeys(schema(), Object.fromEntries(thermoKeys(type).map((key) => [key, { $ref: "#/properties/thermo" }]))),
        type,
      ),
    })),
  };
}

export function inputJsonSchema(): JsonSchema {
  const namedData = mapOf({
    anyOf: [{ $ref: "#/definitions/component" }, described(convert(assaySchema()), "assay"), { type: "null" }],
  });
  const rate = { anyOf: [SCALAR, convert(powerLawSchema())] };
  const sections: Record<string, JsonSchema> = {
    name: SCALAR,
    databank: { type: "boolean" },
    databanks: { type: ["array", "string"], items: { type: "string" } },
    thermo: convert(thermoSchema()),
    components: { anyOf: [listOf({ anyOf: [SCALAR, namedData] }), namedData] },
    reactions: mapOf({ anyOf: [{ type: "string" }, withKeys(reactionSchema(), { lnK: SCALAR, rate })] }),
    mixture: convert(mixtureSchema()),
    binodal: withKeys(binodalSchema(), { until: { type: "string" } }),
    fit: convert(fitSchema()),
    feeds: mapOf(convert(feedSchema())),
    units: mapOf({ $ref: "#/definitions/unit" }),
    solver: convert(solverSchema()),
    parameters: mapOf(SCALAR),
    specs: convert(specsSchema()),
    optimize: withKeys(optimizeSchema(), {
      minimize: SCALAR,
      maximize: SCALAR,
      vary: mapOf({ ...listOf(SCALAR), minItems: 2, maxItems: 2 }),
      constraints: { type: ["array", "string"], items: { type: "string" } },
    }),
    sweep: withKeys(sweepSchema(), { vary: mapOf({ anyOf: Object.values(sweptValueSchemas()).map(convert) }) }),
  };
  const properties = Object.keys(SECTIONS).map((key) => [
    key,
    { description: SECTION_DESCRIPTIONS[key], ...described(sections[key] ?? {}, key) },
  ]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Tearless input file",
    type: "object",
    required: ["components", "thermo"],
    properties: Object.fromEntries(properties),
    patternProperties: { "^x-": { description: "Ignored: a place for YAML anchors." } },
    additionalProperties: false,
    definitions: { component: described(convert(componentSchema()), "component"), unit: unitSchema() },
  };
}
