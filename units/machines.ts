import * as z from "zod/mini";
import { EquilibriumFailure } from "../src/equilibrium/balance.ts";
import { LEAST_FLOW } from "../src/flowsheet/outlet.ts";
import { UNKNOWN_PRESSURE } from "../src/flowsheet/pressure.ts";
import { enthalpyAt, type Port, pressureAt, pressureOf, type Stream, totalFlow } from "../src/flowsheet/stream.ts";
import type { Node, Site, Unit, UnitType } from "../src/flowsheet/unit.ts";
import { Dual, dual } from "../src/numerics/dual.ts";
import { copy } from "../src/numerics/vector.ts";
import { quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import { requireOneOf } from "./parts/one-of.ts";
import { requireOneTemperature } from "./parts/passage.ts";
import { type Content, enthalpyIn, held, pressureIn, Probe, upstream } from "./parts/probe.ts";
import {
  complain,
  connections,
  given,
  listOf,
  type Streams,
  streamsField,
  type Thermal,
  thermalFields,
} from "./parts/settings.ts";
import { conditioner, heatedBy } from "./parts/vessel.ts";

interface Settings extends Thermal {
  type: string;
  in: Streams;
  out: string;
  /** The higher pressure over the lower. */
  pressureRatio?: number;
  pressureRise?: number;
  efficiency?: number;
  polytropicEfficiency?: number;
}

const { add, sub, mul, div, exp, log, constant } = dual;

/** Runge-Kutta steps along a polytropic path. Their number is fixed, so that the work is smooth in the pressures. */
const PATH_STEPS = 12;
/** A smaller share of the wrong phase is rounding, as in a saturated stream. */
const LEAST_WRONG_PHASE = 1e-6;

class Machine implements Node {
  readonly ports: readonly Port[];
  readonly outlets: readonly Stream[];
  readonly inlet: Probe;
  thorough = false;
  private readonly still: Content;
  private readonly path: Probe[] = [];

  constructor(
    private readonly site: Site,
    private readonly settings: Settings,
    port: Port,
    outlet: Stream,
  ) {
    this.ports = [port];
    this.outlets = [outlet];
    this.still = held(port);
    this.inlet = new Probe(site, this);
  }

  get isEmpty(): boolean {
    return totalFlow(this.still.inflow) < LEAST_FLOW;
  }

  pressure(): number {
    const isKnown = this.settings.P !== undefined || pressureOf(this.still.inflow) < UNKNOWN_PRESSURE / 2;
    return isKnown ? this.outletPressure(this.still).value : Infinity;
  }

  private outletPressure(content: Content, setting?: string): Dual {
    const { settings } = this;
    const P = pressureIn(content);
    if (settings.P !== undefined) return given(settings, "P", setting);
    if (settings.pressureRatio !== undefined)
      return (settings.type === "turbine" ? div : mul)(P, given(settings, "pressureRatio", setting));
    return sub(add(P, given(settings, "pressureRise", setting)), given(settings, "pressureDrop", setting));
  }

  work(content: Content, setting?: string): Dual {
    if (this.isEmpty) return constant(0);
    const { settings } = this;
    const [from, to] = [pressureIn(content), this.outletPressure(content, setting)];
    const inlet = this.inlet.of(content, upstream(this.ports[0]));
    const key = settings.polytropicEfficiency === undefined ? "efficiency" : "polytropicEfficiency";
    const efficiency = settings[key] === undefined ? constant(1) : given(settings, key, setting);
    // Losses add to the work of a rise in pressure and take from that of a fall, whatever the machine is called.
    const factor = to.value >= from.value ? div(constant(1), efficiency) : efficiency;
    if (settings.type === "pump") return mul(factor, mul(inlet.extent("volume"), sub(to, from)));
    if (key === "polytropicEfficiency") return this.polytropicWork(content, to, factor);
    const ideal = this.point(0).at("P-S", content, inlet.extent("entropy"), to, inlet.engine);
    return mul(factor, sub(ideal.extent("enthalpy"), inlet.extent("enthalpy")));
  }

  private point(index: number): Probe {
    return (this.path[index] ??= new Probe(this.site, this));
  }

  /** Integrates the definition, dH = V dP / efficiency, in ln P; so it holds for a real gas and through condensation. */
  private polytropicWork(content: Content, to: Dual, factor: Dual): Dual {
    const from = pressureIn(content);
    const step = div(log(div(to, from)), constant(PATH_STEPS));
    let count = 0;
    const rise = (position: number, work: Dual): Dual => {
      const P = mul(from, exp(mul(step, constant(position))));
      const { engine } = count === 0 ? this.inlet : this.point(count - 1);
      const volume = this.point(count++)
        .at("P-H", content, add(enthalpyIn(content), work), P, engine)
        .extent("volume");
      return mul(mul(factor, step), mul(P, volume));
    };
    const half = constant(0.5);
    let work = constant(0);
    for (let k = 0; k < PATH_STEPS; k++) {
      const first = rise(k, work);
      const second = rise(k + 0.5, add(work, mul(half, first)));
      const third = rise(k + 0.5, add(work, mul(half, second)));
      const fourth = rise(k + 1, add(work, third));
      work = add(work, div(add(mul(half, add(first, fourth)), add(second, third)), constant(3)));
    }
    return work;
  }

  evaluate(thorough: boolean): void {
    this.thorough = thorough;
    if (!(this.pressure() > 0)) throw new EquilibriumFailure("no pressure is left");
    this.write(copy(this.still.inflow, this.outlets[0].flow), "value", this.still);
  }

  differentiate(setting?: string): void {
    this.write(copy(this.ports[0].change, this.outlets[0].change), "slope", this.ports[0], setting);
  }

  /** Without enthalpies, a pump leaves the temperature as it is. */
  private write(outlet: Float64Array, part: keyof Dual, content: Content, setting?: string): void {
    if (this.site.hasEnthalpy) outlet[enthalpyAt(outlet)] += this.work(content, setting)[part];
    outlet[pressureAt(outlet)] = this.outletPressure(content, setting)[part];
  }

  warnings(): string[] {
    if (this.isEmpty) return [];
    const { site, settings, still } = this;
    const warnings: string[] = [];
    const wrong = settings.type === "pump" ? "vapor" : "liquid";
    const share = this.inlet.of(still).share(wrong).value;
    if (share > LEAST_WRONG_PHASE && settings.type !== "turbine")
      warnings.push(`The inlet of ${settings.type} \`${site.name}\` is ${+(100 * share).toPrecision(3)} % ${wrong}.`);
    const ratio = this.pressure() / pressureOf(still.inflow);
    if (settings.type === "turbine" ? ratio > 1 + 1e-9 : ratio < 1 - 1e-9) {
      const effect = ratio > 1 ? "rises, so it takes work" : "falls, so it gives work";
      warnings.push(`In ${settings.type} \`${site.name}\` the pressure ${effect}.`);
    }
    return warnings;
  }
}

const THERMAL = ["T", "duty", "vaporFraction"] as const;

const isCooled = (settings: Settings): boolean => THERMAL.some((key) => settings[key] !== undefined);

/** Brings what leaves a machine to its `T`, `duty` or `vaporFraction`, at the pressure that it has. */
function aftercooler(site: Site, settings: Settings, inlet: Stream): Pick<Unit, "nodes" | "heat"> {
  const thermal: Thermal = {};
  for (const key of THERMAL) Object.defineProperty(thermal, key, { get: () => settings[key] });
  const cooler = conditioner(site, thermal, site.port([inlet]), site.stream(settings.out));
  const node: Node = {
    ports: cooler.ports,
    outlets: cooler.outlets,
    pressure: () => cooler.pressure(),
    evaluate: (thorough) => cooler.evaluate(thorough),
    differentiate: (setting) => cooler.differentiate(setting === "pressureDrop" ? undefined : setting),
  };
  return { nodes: [node], heat: heatedBy(cooler).heat };
}

const efficiency = (): z.ZodMiniType<number | undefined> => z.optional(quantity("dimensionless", { above: 0, max: 1 }));

function machineType(type: string, description: string): UnitType<Settings> {
  const difference = type === "turbine" ? "pressureDrop" : "pressureRise";
  const fields = lazy(
    () =>
      z.strictObject({
        type: z.string(),
        in: streamsField(),
        out: streamName(),
        P: z.optional(quantity("pressure")),
        pressureRatio: z.optional(quantity("dimensionless", { min: 1 })),
        [difference]: z.optional(quantity("pressureDifference", { min: 0 })),
        T: thermalFields().T,
        duty: thermalFields().duty,
        vaporFraction: thermalFields().vaporFraction,
        efficiency: efficiency(),
        ...(type !== "pump" && { polytropicEfficiency: efficiency() }),
      }) as z.ZodMiniType<Settings>,
  );
  return {
    type,
    description,
    schema: lazy(() =>
      fields().check(
        z.superRefine((settings, context) => {
          requireOneOf(settings, ["P", "pressureRatio", difference], "the outlet's pressure", context);
          if (isCooled(settings)) requireOneOf(settings, THERMAL, "the outlet's state", context);
          if (settings.efficiency === undefined || settings.polytropicEfficiency === undefined) return;
          complain(context, ["polytropicEfficiency"], "Too many settings: there are two efficiencies.", "Keep one.");
        }),
      ),
    ),
    connections,
    build(settings, site) {
      if (type !== "pump") site.requireEnthalpy();
      const port = site.port(listOf(settings.in));
      const discharge = isCooled(settings) ? site.innerStream("the discharge") : undefined;
      const machine = new Machine(site, settings, port, discharge ?? site.stream(settings.out));
      const cooler = discharge && aftercooler(site, settings, discharge);
      return {
        nodes: [machine, ...(cooler?.nodes ?? [])],
        heat: cooler?.heat,
        work: (setting) => machine.work(port, setting),
        warnings: () => machine.warnings(),
        fault: () => void requireOneTemperature(site, port),
      };
    },
  };
}

export const pump = machineType("pump", "Raises the pressure of a liquid.");
export const compressor = machineType("compressor", "Raises the pressure of a gas.");
export const turbine = machineType("turbine", "Takes work from a stream as its pressure falls.");
