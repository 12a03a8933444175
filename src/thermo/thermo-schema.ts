import * as z from "zod";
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

const keyOf = (table: object, ...more: string[]): z.ZodType<string> => oneOf([...Object.keys(table), ...more]);

const vaporModels = Object.keys(MODELS).filter(
  (name) => MODELS[name].family === "equation-of-state" && !("adapt" in MODELS[name]),
);
const excessModels = Object.keys(ACTIVITY_MODELS).filter((name) => !ACTIVITY_MODELS[name].liquid);

const bothWays = (): z.ZodType<[number, number]> => z.tuple([plainNumber(), plainNumber()]);
const ionParameter = lazy(() => inTemperature({ min: -1e4, max: 1e4 }));

function binarySchema(): z.ZodType<Binary> {
  const overT = quantity("temperatureDifference");
  const moleculeOrSalt = z.union([componentName(), z.tuple([componentName(), componentName()])]);
  const writtenBinary = z.strictObject({
    pair: z.tuple([moleculeOrSalt, moleculeOrSalt]),
    kij: inTemperature({ min: -10, max: 10 }).optional(),
    a: z.union([plainNumber(), bothWays()]).optional(),
    b: z.union([overT, z.tuple([overT, overT])]).optional(),
    alpha: plainNumber().optional(),
    terms: z
      .array(z.strictObject({ a: plainNumber(), b: overT }).partial())
      .min(1)
      .max(12)
      .optional(),
    eta: quantity("dimensionless", { min: 0, max: 10 }).optional(),
    henry: correlationSchema("pressure").optional(),
    beta0: ionParameter().optional(),
    beta1: ionParameter().optional(),
    beta2: ionParameter().optional(),
    cPhi: ionParameter().optional(),
    theta: ionParameter().optional(),
    lambda: ionParameter().optional(),
    B: ionParameter().optional(),
  });

  return writtenBinary.transform(({ pair, ...values }, context): Binary => {
    const [first, second] = pair.map((member) => [member].flat());
    if (first.length + second.length > 3)
      complain(context, ["pair"], "Two salts have no parameters.", "Write it like [water, [Na+, Cl-]].");
    const counterion = first[1] ?? second[1];
    return { pair: [first[0], second[0]], ...(counterion !== undefined && { counterion }), ...values };
  });
}

function settingsSchema(): z.ZodType<ThermoSettings> {
  const groupName = z.union([z.string(), z.number().transform(String)]);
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
    b: bothWays().optional(),
    c: bothWays().optional(),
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
      referencePressure: quantity("pressure").optional(),
      binaries: z.array(binarySchema()).optional(),
      subgroups: z.record(z.string(), subgroup).optional(),
      interactions: z.array(interaction).optional(),
      vapor: oneOf(["ideal", ...vaporModels]).optional(),
      ternaries: z.array(ternary).optional(),
      aPhi: quantity("dimensionless", { above: 0, max: 10 }).optional(),
      poynting: z.boolean().optional(),
      alpha: keyOf(ALPHA_FUNCTIONS).optional(),
      mixing: keyOf(MIXING_RULES).optional(),
      activity: oneOf(excessModels).optional(),
      volumeShift: keyOf(VOLUME_SHIFTS).optional(),
      bondingDiameter: oneOf(["sigma", "d"]).optional(),
      methods: methods.partial().optional(),
    })
    .check(checkThermo);
}

/** The `thermo` section: a model's name, or the model with its settings. */
export const thermoSchema = lazy((): z.ZodType<ThermoSettings> =>
  z.union([keyOf(MODELS).transform((model) => ({ model })), z.lazy(settingsSchema)]),
);
