import * as z from "zod/mini";
import { componentName, oneOf, quantity } from "../schema/fields.ts";
import { lazy } from "../schema/lazy.ts";
import { ACENTRIC_FACTORS, CHARACTERIZATIONS } from "./characterization/fractions.ts";
import { complain, correlationSchema, inTemperature, plainNumber } from "./correlation-schema.ts";
import { ALPHA_FUNCTIONS } from "./cubic/alpha-functions.ts";
import { MIXING_RULES } from "./cubic/mixing-rules.ts";
import { VOLUME_SHIFTS } from "./cubic/volume-shift.ts";
import { HEAT_OF_VAPORIZATION_METHODS, VAPOR_PRESSURE_METHODS } from "./estimates.ts";
import { hydrateFields } from "./hydrate/settings.ts";
import { LIQUID_VOLUME_METHODS } from "./liquid-volume.ts";
import { ACTIVITY_MODELS } from "./models/activity-registry.ts";
import { MODELS } from "./models/registry.ts";
import type { Binary, ThermoSettings } from "./settings.ts";
import { checkThermo } from "./thermo-rules.ts";
import { TRANSPORT_METHODS } from "./transport/methods.ts";

const keyOf = (table: object, ...more: string[]): z.ZodMiniType<string> => oneOf([...Object.keys(table), ...more]);

const vaporModels = Object.keys(MODELS).filter(
  (name) => MODELS[name].family === "equation-of-state" && !("adapt" in MODELS[name]),
);
const excessModels = Object.keys(ACTIVITY_MODELS).filter((name) => !ACTIVITY_MODELS[name].liquid);

const bothWays = (): z.ZodMiniType<[number, number]> => z.tuple([plainNumber(), plainNumber()]);
const ionParameter = lazy(() => inTemperature({ min: -1e4, max: 1e4 }));

function binarySchema(): z.ZodMiniType<Binary> {
  const overT = quantity("temperatureDifference");
  const moleculeOrSalt = z.union([componentName(), z.tuple([componentName(), componentName()])]);
  const writtenBinary = z.strictObject({
    pair: z.tuple([moleculeOrSalt, moleculeOrSalt]),
    kij: z.optional(inTemperature({ min: -10, max: 10 })),
    a: z.optional(z.union([plainNumber(), bothWays()])),
    b: z.optional(z.union([overT, z.tuple([overT, overT])])),
    alpha: z.optional(plainNumber()),
    terms: z.optional(
      z.array(z.partial(z.strictObject({ a: plainNumber(), b: overT }))).check(z.minLength(1), z.maxLength(12)),
    ),
    eta: z.optional(quantity("dimensionless", { min: 0, max: 10 })),
    henry: z.optional(correlationSchema("pressure")),
    beta0: z.optional(ionParameter()),
    beta1: z.optional(ionParameter()),
    beta2: z.optional(ionParameter()),
    cPhi: z.optional(ionParameter()),
    theta: z.optional(ionParameter()),
    lambda: z.optional(ionParameter()),
    B: z.optional(ionParameter()),
  });

  return z.pipe(
    writtenBinary,
    z.transform(({ pair, ...values }, context): Binary => {
      const [first, second] = pair.map((member) => [member].flat());
      if (first.length + second.length > 3)
        complain(context, ["pair"], "Two salts have no parameters.", "Write it like [water, [Na+, Cl-]].");
      const counterion = first[1] ?? second[1];
      return { pair: [first[0], second[0]], ...(counterion !== undefined && { counterion }), ...values };
    }),
  );
}

function settingsSchema(): z.ZodMiniType<ThermoSettings> {
  const groupName = z.union([z.string(), z.pipe(z.number(), z.transform(String))]);
  const ternary = z.strictObject({
    ions: z.tuple([componentName(), componentName(), componentName()]),
    psi: ionParameter(),
  });
  const subgroup = z.strictObject({
    main: groupName,
    R: quantity("dimensionless", { above: 0 }),
    Q: quantity("dimensionless", { min: 0 }),
  });
  const interaction = z.strictObject({
    pair: z.tuple([groupName, groupName]),
    a: bothWays(),
    b: z.optional(bothWays()),
    c: z.optional(bothWays()),
  });
  const methods = z.strictObject({
    vaporPressure: keyOf(VAPOR_PRESSURE_METHODS),
    heatOfVaporization: keyOf(HEAT_OF_VAPORIZATION_METHODS),
    liquidVolume: keyOf(LIQUID_VOLUME_METHODS, "equation-of-state"),
    enthalpy: oneOf(["equation-of-state", "vaporization", "liquid-heat-capacity"]),
    characterization: keyOf(CHARACTERIZATIONS),
    acentricFactor: keyOf(ACENTRIC_FACTORS),
    vaporViscosity: keyOf(TRANSPORT_METHODS.vaporViscosity),
    liquidViscosity: keyOf(TRANSPORT_METHODS.liquidViscosity),
    vaporThermalConductivity: keyOf(TRANSPORT_METHODS.vaporThermalConductivity),
    liquidThermalConductivity: keyOf(TRANSPORT_METHODS.liquidThermalConductivity),
    surfaceTension: keyOf(TRANSPORT_METHODS.surfaceTension),
  });
  return z
    .strictObject({
      model: keyOf(MODELS),
      ...hydrateFields(),
      referencePressure: z.optional(quantity("pressure")),
      binaries: z.optional(z.array(binarySchema())),
      subgroups: z.optional(z.record(z.string(), subgroup)),
      interactions: z.optional(z.array(interaction)),
      vapor: z.optional(oneOf(["ideal", ...vaporModels])),
      ternaries: z.optional(z.array(ternary)),
      aPhi: z.optional(quantity("dimensionless", { above: 0, max: 10 })),
      poynting: z.optional(z.boolean()),
      alpha: z.optional(keyOf(ALPHA_FUNCTIONS)),
      mixing: z.optional(keyOf(MIXING_RULES)),
      activity: z.optional(oneOf(excessModels)),
      volumeShift: z.optional(keyOf(VOLUME_SHIFTS)),
      bondingDiameter: z.optional(oneOf(["sigma", "d"])),
      methods: z.optional(z.partial(methods)),
    })
    .check(checkThermo);
}

/** The `thermo` section: a model's name, or the model with its settings. */
export const thermoSchema = lazy((): z.ZodMiniType<ThermoSettings> =>
  z.union([
    z.pipe(
      keyOf(MODELS),
      z.transform((model) => ({ model })),
    ),
    z.lazy(settingsSchema),
  ]),
);
