import type { Equilibrium } from "../equilibrium/engine.ts";
import type { Phase } from "../equilibrium/phase.ts";
import { sum, vector } from "../numerics/vector.ts";

// A stream is a vector: the flow of each component, then the enthalpy flow, then the pressure. Where the data give no
// enthalpies, the enthalpy's place holds the total flow times the temperature.

export const enthalpyAt = (values: Float64Array): number => values.length - 2;
export const pressureAt = (values: Float64Array): number => values.length - 1;
export const totalFlow = (values: Float64Array): number => sum(values, values.length - 2);
export const enthalpyOf = (values: Float64Array): number => values[values.length - 2];
export const pressureOf = (values: Float64Array): number => values[values.length - 1];

export class Stream {
  readonly flow: Float64Array;
  /** The derivative of `flow` in the direction being differentiated. */
  readonly change: Float64Array;
  /**
   * The equilibrium that the stream leaves, and those of its phases that the stream carries. A node that needs no
   * equilibrium to find the vector, such as a mixer, leaves this out, and the stream is flashed once, for the result.
   */
  engine: Equilibrium | undefined = undefined;
  phases: Phase[] = [];
  /** A stream of the same temperature, pressure and composition, whose phases serve for this one. */
  twin: Stream | undefined = undefined;
  /** The temperature to report while the stream is empty, where the unit has one. */
  idleT: number | undefined = undefined;

  constructor(
    readonly name: string,
    components: number,
  ) {
    this.flow = vector(components + 2);
    this.change = vector(components + 2);
  }
}

/** Where streams meet to enter a node. Its inflow is a state of the flowsheet's equations. */
export class Port {
  readonly inflow: Float64Array;
  readonly change: Float64Array;
  /** The source whose pressure it takes: the lowest, and among equals one that does not itself depend on this port. */
  governor: Stream | undefined;

  /** Many ports may read one stream: a node can watch a stream that it does not consume. */
  constructor(
    readonly sources: readonly Stream[],
    components: number,
  ) {
    this.inflow = vector(components + 2);
    this.change = vector(components + 2);
    this.governor = sources[0];
  }

  /** What the sources now bring, or the change of that, written from `offset` on. */
  collect(field: "flow" | "change", out: Float64Array, offset = 0): void {
    const last = pressureAt(this.inflow);
    for (let i = 0; i < last; i++) out[offset + i] = 0;
    for (const source of this.sources) {
      const values = field === "flow" ? source.flow : source.change;
      for (let i = 0; i < last; i++) out[offset + i] += values[i];
      if (source.flow[last] < this.governor!.flow[last] * (1 - 1e-9)) this.governor = source;
    }
    out[offset + last] = this.governor?.[field][last] ?? 0;
  }
}
