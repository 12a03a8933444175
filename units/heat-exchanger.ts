import * as z from "zod/mini";
import { EquilibriumFailure } from "../src/equilibrium/balance.ts";
import { enthalpyAt, type Port, pressureAt, type Stream } from "../src/flowsheet/stream.ts";
import type { Node, Site, UnitType, Values } from "../src/flowsheet/unit.ts";
import { type Dual, dual } from "../src/numerics/dual.ts";
import { copy } from "../src/numerics/vector.ts";
import { fraction, quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { type Duty, Exchange } from "./parts/exchange.ts";
import { type Along, Side } from "./parts/exchanger-side.ts";
import { logMean } from "./parts/log-mean.ts";
import { requireOneOf } from "./parts/one-of.ts";
import type { Pinch } from "./parts/pinch.ts";
import { connections, given, listOf, streamsField } from "./parts/settings.ts";

const specifications = lazy(() => ({
  duty: z.optional(quantity("power")),
  hotOutletT: z.optional(quantity("temperature")),
  coldOutletT: z.optional(quantity("temperature")),
  hotOutletVaporFraction: z.optional(fraction()),
  coldOutletVaporFraction: z.optional(fraction()),
  UA: z.optional(quantity("conductance", { min: 0 })),
  approach: z.optional(quantity("temperatureDifference", { min: 0 })),
}));
type Specification = keyof ReturnType<typeof specifications>;
const specificationKeys = (): Specification[] => Object.keys(specifications()) as Specification[];

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: z.strictObject({ hot: streamsField(), cold: streamsField() }),
    out: z.strictObject({ hot: streamName(), cold: streamName() }),
    ...specifications(),
    hotPressureDrop: z.optional(quantity("pressureDifference", { min: 0 })),
    coldPressureDrop: z.optional(quantity("pressureDifference", { min: 0 })),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

const { mul, div, constant } = dual;
const NO_HEAT: Duty = () => constant(0);

/** No outlet is taken further than this factor beyond the inlets' temperatures. */
const REACH = 2;
/** K: a difference that is only rounding. */
const TOUCHING = 1e-5;

const kelvin = (difference: number): string => `${+difference.toPrecision(4)} K`;

class Exchanger implements Node {
  readonly ports: readonly Port[];
  readonly outlets: readonly Stream[];
  thorough = false;
  private readonly sides: readonly Side[];
  private readonly exchange: Exchange;
  private readonly specification: Specification;
  private duty = NO_HEAT;
  /** What each side really passes. On the way to a steady state, one may be unable to match the other. */
  private passed: Duty[] = [NO_HEAT, NO_HEAT];
  private pinch: Pinch | undefined = undefined;

  constructor(
    private readonly site: Site,
    private readonly settings: Settings,
  ) {
    const names = ["hot", "cold"] as const;
    this.sides = names.map(
      (name) => new Side(site.side(name), settings, this, name, site.port(listOf(settings.in[name]))),
    );
    this.ports = this.sides.map(({ port }) => port);
    this.outlets = names.map((name) => site.stream(settings.out[name]));
    this.exchange = new Exchange(this.sides[0], this.sides[1]);
    this.specification = specificationKeys().find((key) => settings[key] !== undefined)!;
  }

  private get hasBothStreams(): boolean {
    return this.sides.every(({ isEmpty }) => !isEmpty);
  }

  pressure(outlet: number): number {
    return this.sides[outlet].pressure(undefined).value;
  }

  evaluate(thorough: boolean): void {
    const { sides, settings, specification: key, exchange } = this;
    this.thorough = thorough;
    this.pinch = undefined;
    this.duty = NO_HEAT;
    this.passed = [NO_HEAT, NO_HEAT];
    if (!(this.pressure(0) > 0 && this.pressure(1) > 0)) throw new EquilibriumFailure("no pressure is left");
    if (key === "UA" || key === "approach") {
      if (this.hasBothStreams)
        this.duty = key === "UA" ? exchange.dutyByConductance(settings) : exchange.dutyByApproach(settings);
      this.passed = [this.duty, this.duty];
    } else {
      // An outlet meets its specification even while the other side is empty, which starts a loop of heat warm.
      const fixed = sides.find(({ name }) => key.startsWith(name));
      const mode = key.endsWith("T") ? "T-P" : "P-vaporFraction";
      const value = (along: Along): Dual => given(settings, key, along?.setting);
      if (fixed && !fixed.isEmpty) this.duty = (along) => fixed.heatTo(mode, value(along), along, "given");
      else if (!fixed && sides.some(({ isEmpty }) => !isEmpty)) this.duty = value;
      this.passed = sides.map((side) => (side === fixed ? this.duty : this.withinReach(side)));
    }
    this.write(undefined);
  }

  /** The duty, or as much of it as leaves the side at a temperature that the next unit can work with. */
  private withinReach(side: Side): Duty {
    if (side.isEmpty) return NO_HEAT;
    const heat = this.duty(undefined);
    const isCooled = heat.value > 0 === (side.name === "hot");
    const limit = (along: Along): Dual => {
      const inlets = this.sides.filter(({ isEmpty }) => !isEmpty).map((each) => each.inlet(along).T);
      const extreme = inlets.reduce((a, b) => (a.value < b.value === isCooled ? a : b));
      return (isCooled ? div : mul)(extreme, constant(REACH));
    };
    const bound = limit(undefined).value;
    try {
      if (side.after(heat, undefined).T.value > bound === isCooled) return this.duty;
    } catch (error) {
      if (!(error instanceof EquilibriumFailure)) throw error;
    }
    return (along) => side.heatTo("T-P", limit(along), along, "limit");
  }

  differentiate(setting?: string): void {
    this.write({ setting });
  }

  private write(along: Along): void {
    const part = along ? "slope" : "value";
    const duty = this.duty(along);
    this.sides.forEach((side, k) => {
      const { flow, change } = this.outlets[k];
      const outlet = along ? copy(side.port.change, change) : copy(side.port.inflow, flow);
      const heat = this.passed[k] === this.duty ? duty : this.passed[k](along);
      outlet[enthalpyAt(outlet)] = side.enthalpy(heat, along)[part];
      outlet[pressureAt(outlet)] = side.pressure(along)[part];
    });
  }

  private approach(along: Along): Dual {
    const duty = this.duty(along);
    return this.exchange.approach((this.pinch ??= this.exchange.pinch(duty.value)), duty, along);
  }

  results(along: Along): Record<string, Values | undefined> {
    const duty = this.duty(along);
    if (!this.hasBothStreams || this.passed.some((heat) => heat !== this.duty)) return { duty };
    const approach = this.approach(along);
    if (this.settings.UA) {
      const UA = given(this.settings, "UA", along?.setting);
      return { duty, UA, meanDifference: div(duty, UA), approach };
    }
    const [first, second] = this.exchange.terminalDifferences(duty, along);
    const sign = Math.sign(duty.value || first.value);
    if (!(sign * first.value > TOUCHING && sign * second.value > TOUCHING)) return { duty, approach };
    const meanDifference = logMean(first, second);
    return { duty, UA: div(duty, meanDifference), meanDifference, approach };
  }

  warnings(): string[] {
    const { name } = this.site;
    if (!this.hasBothStreams) return [];
    const duty = this.duty(undefined).value;
    const approach = this.approach(undefined).value;
    if (duty < 0 && Math.abs(this.exchange.inletDifference(undefined).value) > TOUCHING) {
      const how =
        this.exchange.inletDifference(undefined).value < 0
          ? "since the hot inlet is the colder"
          : "which no exchanger can do";
      return [`In \`${name}\`, heat runs from the cold side to the hot side, ${how}.`];
    }
    return duty > 0 && approach < -TOUCHING
      ? [`The temperatures cross in \`${name}\`, by up to ${kelvin(-approach)}: no exchanger can pass this duty.`]
      : [];
  }

  fault(): string | undefined {
    const { sides, settings, site } = this;
    const duty = this.duty(undefined).value;
    const short = sides.find((_, k) => this.passed[k] !== this.duty);
    if (short && duty !== 0) {
      const cause = short.isEmpty ? "is empty" : "has far too little flow";
      return `\`${site.name}\` cannot meet its \`${this.specification}\`: that takes ${+duty.toPrecision(4)} W, and the ${short.name} side ${cause}`;
    }
    if (settings.approach === undefined || !this.hasBothStreams) return undefined;
    const reached = this.approach(undefined).value;
    return Math.abs(reached - settings.approach) < 10 * TOUCHING
      ? undefined
      : `\`${site.name}\` cannot keep an approach of ${kelvin(settings.approach)}: with no heat passed, its hot side is ${kelvin(reached)} above its cold side`;
  }
}

export const heatExchanger: UnitType<Settings> = {
  type: "heat-exchanger",
  description: "Passes heat between two streams in counter-current.",
  schema: lazy(() =>
    fields().check(
      z.superRefine((settings, context) => requireOneOf(settings, specificationKeys(), "the duty", context)),
    ),
  ),
  connections,
  build(settings, site) {
    site.requireEnthalpy();
    const exchanger = new Exchanger(site, settings);
    return {
      nodes: [exchanger],
      results: (setting) => exchanger.results({ setting }),
      warnings: () => exchanger.warnings(),
      fault: () => exchanger.fault(),
    };
  },
};
