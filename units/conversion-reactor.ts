import * as z from "zod/mini";
import { type Port, pressureOf, type Stream } from "../src/flowsheet/stream.ts";
import type { Node, Site, UnitType } from "../src/flowsheet/unit.ts";
import { Dual } from "../src/numerics/dual.ts";
import { addScaled, clone, copy } from "../src/numerics/vector.ts";
import { byReaction, componentName, fraction, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { ProblemError } from "../src/schema/problem-error.ts";
import { checkThermal, complain, connections, listOf, streamsField, thermalFields } from "./parts/settings.ts";
import { conditioner, hasStateGiven, heatedBy } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: streamsField(),
    out: streamName(),
    conversions: byReaction(z.strictObject({ of: componentName(), fraction: fraction() })),
    ...thermalFields(),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

interface Step {
  readonly name: string;
  readonly coefficients: Float64Array;
  readonly key: number;
  /** The reactant that fixes the extent: the key, unless another runs out first. */
  limiting: number;
  keyFlow: number;
  extent: Dual;
}

/** Runs the reactions one after another. Enthalpy includes that of formation, so it passes unchanged. */
class Converter implements Node {
  readonly ports: readonly Port[];
  readonly outlets: readonly Stream[];
  readonly steps: Step[];

  constructor(
    private readonly settings: Settings,
    { reactions, thermo, place }: Site,
    port: Port,
    outlet: Stream,
  ) {
    this.ports = [port];
    this.outlets = [outlet];
    this.steps = Object.entries(settings.conversions).map(([name, { of }]) => {
      const coefficients = clone(reactions.find((reaction) => reaction.name === name)!.coefficients);
      const key = thermo.components.findIndex((component) => component.name === of);
      if (coefficients[key] < 0) return { name, coefficients, key, limiting: key, keyFlow: 0, extent: new Dual(0) };
      const reactants = thermo.components.filter((_, i) => coefficients[i] < 0).map((component) => component.name);
      throw new ProblemError({
        place: [...place, "conversions", name, "of"],
        message: `${of} is not used up by reaction \`${name}\`.`,
        fix: `Name one of its reactants: ${reactants.join(", ")}.`,
      });
    });
  }

  creates(component: number): boolean {
    return this.steps.some(({ coefficients }) => coefficients[component] > 0);
  }

  pressure(): number {
    return pressureOf(this.ports[0].inflow);
  }

  evaluate(): void {
    const flow = copy(this.ports[0].inflow, this.outlets[0].flow);
    for (const step of this.steps) {
      const { coefficients, key, name } = step;
      const { fraction: conversion } = this.settings.conversions[name];
      let extent = (conversion * flow[key]) / -coefficients[key];
      step.limiting = key;
      step.keyFlow = flow[key];
      for (let i = 0; i < coefficients.length; i++) {
        if (i === key || coefficients[i] >= 0 || flow[i] >= -coefficients[i] * extent * (1 - 1e-14)) continue;
        extent = flow[i] / -coefficients[i];
        step.limiting = i;
      }
      for (let i = 0; i < coefficients.length; i++) {
        const left = flow[i] + coefficients[i] * extent;
        flow[i] = left > 4e-16 * flow[i] ? left : 0;
      }
      step.extent = new Dual(extent);
    }
  }

  differentiate(setting?: string): void {
    const change = copy(this.ports[0].change, this.outlets[0].change);
    for (const step of this.steps) {
      const { coefficients, key, limiting, name } = step;
      let used = change[limiting];
      if (limiting === key) {
        used *= this.settings.conversions[name].fraction;
        if (setting !== undefined && setting === `conversions.${name}.fraction`) used += step.keyFlow;
      }
      step.extent = new Dual(step.extent.value, used / -coefficients[limiting]);
      addScaled(change, step.extent.slope, coefficients);
    }
  }
}

export const conversionReactor: UnitType<Settings> = {
  type: "conversion-reactor",
  description: "Runs reactions in series, each to a given conversion.",
  schema: lazy(() =>
    fields().check(
      z.superRefine((settings, context) => {
        checkThermal(settings, context);
        if (Object.keys(settings.conversions).length > 0) return;
        complain(
          context,
          ["conversions"],
          "No reaction is listed.",
          "Write `{ REACTION: { of: NAME, fraction: 0.5 } }`.",
        );
      }),
    ),
  ),
  connections,
  build(settings, site) {
    if (!hasStateGiven(settings)) site.requireEnthalpy();
    const converter = new Converter(settings, site, site.port(listOf(settings.in)), site.innerStream("the products"));
    const conditioned = conditioner(site, settings, site.port(converter.outlets), site.stream(settings.out));
    const { steps } = converter;
    return {
      nodes: [converter, conditioned],
      reactions: site.reactions.filter(({ name }) => Object.hasOwn(settings.conversions, name)),
      ...heatedBy(conditioned),
      results: () => ({ extents: Object.fromEntries(steps.map(({ name, extent }) => [name, extent])) }),
      warnings: () =>
        steps
          .filter(({ key, limiting, coefficients, keyFlow, extent, name }) => {
            const asked = settings.conversions[name].fraction * keyFlow;
            return limiting !== key && -coefficients[key] * extent.value < asked * (1 - 1e-8);
          })
          .map(
            ({ name, limiting }) =>
              `In \`${site.name}\`, ${site.thermo.components[limiting].name} runs out, so reaction \`${name}\` falls short of its conversion.`,
          ),
    };
  },
};
