import { type Port, pressureAt, pressureOf, type Stream } from "../../src/flowsheet/stream.ts";
import type { Node } from "../../src/flowsheet/unit.ts";
import type { Dual } from "../../src/numerics/dual.ts";

/** Gives each outlet a share of the first port's inflow. The shares may depend on that, and on the `watched` ports. */
export class Divider implements Node {
  readonly ports: readonly Port[];
  /** Where the shares follow from the settings alone, each column of a Jacobian can use the same ones. */
  dependsOnFlows = true;
  private lastShares: readonly Dual[] = [];

  constructor(
    port: Port,
    readonly outlets: readonly Stream[],
    private readonly shares: (setting?: string) => readonly Dual[],
    watched: readonly Port[] = [],
  ) {
    this.ports = [port].concat(watched);
    if (port.sources.length === 1) for (const outlet of outlets) outlet.twin = port.sources[0];
  }

  pressure(): number {
    return pressureOf(this.ports[0].inflow);
  }

  evaluate(): void {
    const [{ inflow }] = this.ports;
    const last = pressureAt(inflow);
    const shares = this.shares();
    if (!this.dependsOnFlows && shares.some(({ value }, k) => value !== this.lastShares[k]?.value))
      this.lastShares = shares;
    shares.forEach(({ value }, k) => {
      const { flow } = this.outlets[k];
      for (let i = 0; i < last; i++) flow[i] = value * inflow[i];
      flow[last] = inflow[last];
    });
  }

  differentiate(setting?: string): void {
    const [{ inflow, change }] = this.ports;
    const last = pressureAt(inflow);
    const isKnown = setting === undefined && this.lastShares.length > 0;
    (isKnown ? this.lastShares : this.shares(setting)).forEach(({ value, slope }, k) => {
      const outlet = this.outlets[k].change;
      for (let i = 0; i < last; i++) outlet[i] = value * change[i] + slope * inflow[i];
      outlet[last] = change[last];
    });
  }
}
