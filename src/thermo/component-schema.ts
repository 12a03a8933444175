import * as z from "zod/mini";
import { field, flag, oneOf, quantity } from "../schema/fields.ts";
import { lazy } from "../schema/lazy.ts";
import { describeValue, Refusal, splitQuantity } from "../schema/quantity.ts";
import type { Component } from "./component.ts";
import { complain, correlationSchema, numbers, plainNumber } from "./correlation-schema.ts";
import { parseFormula } from "./formula.ts";
import { DEBYE } from "./models/hayden-oconnell.ts";
import { LATINI } from "./transport/estimates.ts";

type ComponentData = Omit<Component, "name">;

const POSITIVE = { above: 0 };

export const specificGravity = (): z.ZodMiniType<number> => quantity("dimensionless", { min: 0.3, max: 2 });

function readFormula(input: unknown): string | Refusal {
  if (typeof input === "string" && parseFormula(input.trim())) return input.trim();
  return new Refusal(`${describeValue(input)} is not a formula.`, "Write it like CH4O or Ca(OH)2, or give `elements`.");
}

function readDipoleMoment(input: unknown): number | Refusal {
  const { number, unit } = splitQuantity(String(input)) ?? { number: NaN, unit: "" };
  const moment = /^(debyes?|D)$/i.test(unit) ? number * DEBYE : /^(C[ *·]?m)?$/.test(unit) ? number : NaN;
  if (moment >= 0 && moment < 30 * DEBYE) return moment;
  return new Refusal(`${describeValue(input)} is not the dipole moment of a molecule.`, "Write it like `1.85 debye`.");
}

function checkComponent(context: z.core.ParsePayload<ComponentData>): void {
  const { Tb, Tc, charge, phases } = context.value;
  for (const key of charge ? [] : (["cp", "liquidVolume"] as const)) {
    const value = context.value[key];
    if (typeof value === "number" && value <= 0)
      complain(context, [key], `Only an ion's ${key} can be zero or less.`, "Give one above zero.");
  }
  if (charge && phases?.some((kind) => kind !== "liquid"))
    complain(context, ["phases"], "An ion stays in the liquid.", "Remove `phases`. A salt is a component of its own.");
  if (Tb === undefined || Tc === undefined || Tb < Tc) return;
  complain(context, ["Tb"], "The boiling point is not below the critical temperature.", "Check Tb and Tc.");
}

/** One component's data, without its name. */
export const componentSchema = lazy((): z.ZodMiniType<ComponentData> => {
  const positive = quantity("dimensionless", POSITIVE);
  const temperature = quantity("temperature");
  const energyInKelvin = quantity("temperatureDifference", { min: 0 });
  const molarVolume = quantity("molarVolume", POSITIVE);
  const acentricFactor = quantity("dimensionless", { min: -1, max: 5 });
  const potential = z.optional(correlationSchema("molarEnergy", {}));
  const solubilityParameter = quantity("solubilityParameter", POSITIVE);
  const heatCapacity = correlationSchema("molarEntropy");
  const pressure = correlationSchema("pressure");
  const volume = correlationSchema("molarVolume");
  const viscosity = correlationSchema("viscosity");
  const conductivity = correlationSchema("thermalConductivity");
  const segments = quantity("dimensionless", { min: 0.1, max: 1e5 });
  const association = z.optional(
    z.strictObject({ scheme: oneOf(["1A", "2B", "3B", "4C"]), energy: energyInKelvin, volume: positive }),
  );

  return z
    .partial(
      z.strictObject({
        formula: field(readFormula),
        elements: z.record(z.string(), plainNumber()),
        phases: z.array(oneOf(["vapor", "liquid", "solid"])).check(z.minLength(1)),
        charge: quantity("dimensionless", { min: -10, max: 10 }),
        dilute: flag(),
        molarMass: quantity("molarMass", POSITIVE),
        Tc: temperature,
        Pc: quantity("pressure"),
        Vc: molarVolume,
        Tb: temperature,
        omega: acentricFactor,
        Tm: temperature,
        heatOfFusion: quantity("molarEnergy", POSITIVE),
        Hf: quantity("molarEnergy"),
        Gf: quantity("molarEnergy"),
        cp: correlationSchema("molarEntropy", {}),
        mu0: z.strictObject({ vapor: potential, liquid: potential, solid: potential }).check((context) => {
          if (Object.keys(context.value).length > 0) return;
          complain(context, [], "mu0 names no state.", "Give it for vapor, liquid or solid.");
        }),
        vaporPressure: pressure,
        heatOfVaporization: correlationSchema("molarEnergy", { min: 0 }),
        liquidVolume: correlationSchema("molarVolume", {}),
        vaporViscosity: viscosity,
        liquidViscosity: viscosity,
        vaporThermalConductivity: conductivity,
        liquidThermalConductivity: conductivity,
        surfaceTension: correlationSchema("surfaceTension"),
        liquidCp: heatCapacity,
        solidCp: heatCapacity,
        solidVolume: volume,
        sublimationPressure: pressure,
        prsv: numbers(1, 3),
        polar: numbers(1, 3),
        radiusOfGyration: quantity("length", { min: 0, max: 1.5e-9 }),
        dipoleMoment: field(readDipoleMoment),
        eta: quantity("dimensionless", { min: 0, max: 10 }),
        specificGravity: specificGravity(),
        viscosity100F: quantity("kinematicViscosity", { above: 0, max: 0.1 }),
        d86T10: temperature,
        joback: z.record(z.string(), quantity("dimensionless", { min: 0, max: 1000 })),
        latini: oneOf(Object.keys(LATINI)),
        mathiasCopeman: numbers(1, 3),
        twu: numbers(3, 3),
        rackettZ: quantity("dimensionless", { above: 0, below: 1 }),
        costald: z.strictObject({ volume: molarVolume, omega: acentricFactor }),
        solubilityParameter,
        chaoSeader: z.strictObject({ omega: acentricFactor, solubilityParameter, volume: molarVolume }),
        uniquac: z.strictObject({ r: positive, q: positive, qPrime: z.optional(positive) }),
        groups: z.record(z.string(), quantity("dimensionless", { min: 0 })),
        saft: z.strictObject({
          m: segments,
          v00: quantity("molarVolume", { above: 0, max: 1e-3 }),
          u0: energyInKelvin,
          e: z.optional(energyInKelvin),
          association,
        }),
        pcSaft: z.strictObject({
          m: segments,
          sigma: quantity("length", { above: 0, max: 1e-8 }),
          epsilon: energyInKelvin,
          association,
        }),
      }),
    )
    .check(checkComponent);
});
