import type { ZodMiniType } from "zod/mini";
import type { Dual } from "../numerics/dual.ts";
import type { Place } from "../schema/problem-error.ts";
import type { Reaction } from "../thermo/reaction.ts";
import type { Thermo } from "../thermo/thermo.ts";
import type { UnitSettings } from "./settings.ts";
import type { Port, Stream } from "./stream.ts";

// The contract at which solvers and units meet. docs/adding-a-unit.md walks through it.

/** A map from the inflows of some ports to some streams, with its exact derivative. A stage of a column is one. */
export interface Node {
  readonly ports: readonly Port[];
  readonly outlets: readonly Stream[];
  /** Whether it can put out a component that does not enter. */
  creates?(component: number): boolean;
  /** An outlet's pressure from the ports' pressures alone; Infinity where it depends on flows not yet known. */
  pressure(outlet: number): number;
  /**
   * Fills each outlet's `flow` from each port's `inflow`, or throws an `EquilibriumFailure`. `thorough` is passed on to
   * the engine. An empty node has empty outlets.
   */
  evaluate(thorough: boolean): void;
  /**
   * Fills each outlet's `change` from each port's `change`, at the last evaluation. `setting`, such as
   * "fractions.purge", names a setting of the unit that changes by 1 as well.
   */
  differentiate(setting?: string): void;
  /** The same outlets from phases that approach equilibrium at a finite rate, starting from the last evaluation. */
  atFiniteRate?(rateConstant: number): Node | undefined;
}

/** Results with their derivatives, which follow from the `change` of the streams and ports. */
export type Values = Dual | readonly Values[] | { readonly [name: string]: Values | undefined };

/** A specification of the unit's own, met by varying a setting that the user does not give. */
export interface Target {
  /** Such as "the purity of benzene in `top`". */
  readonly description: string;
  /** The key that `Node.differentiate` knows the varied setting by. */
  readonly setting: string;
  readonly bounds: readonly [number, number];
  value: number;
  /** Zero when it is met, and of order one when it is far off. */
  residual(setting?: string): Dual;
  /** The value reached, in words. */
  reached(): string;
}

export interface Unit {
  /** In the order of flow. */
  readonly nodes: readonly Node[];
  /**
   * Only for a unit whose nodes form a loop. It sets and evaluates every node from the unit's inlets. Each `attempt`
   * after a failure may start differently, even from a simpler unit that it has the solver solve.
   */
  start?(attempt: number, solveAlone: (unit: Unit) => boolean): void;
  /** Its equations may have unstable solutions, so they are first followed in time, as in a start-up. */
  readonly startsUp?: boolean;
  /** The reactions that may run in it; `elements` allows all. */
  readonly reactions?: readonly Reaction[] | "elements";
  readonly targets?: readonly Target[];
  /** Heat from outside the flowsheet, one entry for each place where it enters. */
  heat?(setting?: string): Dual[];
  work?(setting?: string): Dual;
  /** Further fields of `units.NAME`. */
  results?(setting?: string): Record<string, Values | undefined>;
  /** Sentences on the solved state, each naming the unit. */
  warnings?(): string[];
  /** A sentence, where the equations are solved but the unit cannot do what was asked. */
  fault?(): string | undefined;
}

/** What a unit is built with. */
export interface Site {
  readonly name: string;
  readonly place: Place;
  readonly thermo: Thermo;
  /** The same, with the model of one side of an exchanger. */
  side(port: string): Site;
  readonly reactions: readonly Reaction[];
  readonly hasEnthalpy: boolean;
  /** Throws a `ProblemError` that names the missing data. */
  requireEnthalpy(): void;
  /** A port on streams that the file names, or on the unit's own. */
  port(sources: readonly (string | Stream)[]): Port;
  stream(name: string): Stream;
  /** A stream between two nodes of the unit. */
  innerStream(label: string): Stream;
  /** Takes over a feed's stream, which becomes an outlet of this unit. Returns the feed as the file states it. */
  takeFeed(name: string): Stream;
  /** A stream's temperature in the solved flowsheet. */
  temperature(stream: Stream): Dual;
}

export interface Link {
  stream: string;
  /** Within the unit's entry. */
  place: Place;
  port?: string;
}

export interface UnitType<Settings extends UnitSettings = UnitSettings> {
  readonly type: string;
  readonly description: string;
  /** The unit's whole entry in the file. */
  schema(): ZodMiniType<Settings>;
  connections(settings: Settings): { inlets: Link[]; outlets: Link[] };
  /** Specifications and optimization change the numbers in `settings` in place, so nodes read them at each evaluation. */
  build(settings: Settings, site: Site): Unit;
}
