import { BlockMatrix } from "../numerics/block-matrix.ts";
import { compact } from "../numerics/lists.ts";
import { clear, copy, dot, vector } from "../numerics/vector.ts";
import { blame, type Member, type Plant } from "./plant.ts";
import { enthalpyOf, type Port, type Stream, totalFlow } from "./stream.ts";
import type { Node } from "./unit.ts";

/** J/mol: an enthalpy that weighs as much as a mole does, in norms. */
const ENTHALPY_WEIGHT = 1e4;
/** J/mol: the unit of enthalpy in the matrix, above any enthalpy of formation so that flows are the pivots. */
const ENTHALPY_UNIT = 1e6;

/** The derivative of one stream in one port's inflow, column by column, as it enters another port. */
interface Coupling {
  readonly from: number;
  readonly to: number;
  readonly stream: Stream;
  readonly derivative: Float64Array;
  readonly block: Float64Array;
}

/**
 * The balances of some nodes as one system. The state m is every port's inflow, and
 * dm/dt = f = what the port's sources bring − m, with each node's outlets G(m) at equilibrium.
 */
export class System {
  readonly ports: Port[] = [];
  readonly width: number;
  /** m and f, port after port. */
  readonly state: Float64Array;
  readonly rate: Float64Array;
  /** The total feed. */
  scale = 1;
  /** Why a unit last could not be evaluated, to explain a failure. */
  lastFailure: string | undefined = undefined;
  private readonly nodes: { node: Node; member: Member; firstPort: number; couplings: Coupling[][] }[] = [];
  private readonly couplingsFrom: Coupling[][] = [];
  private readonly matrix: BlockMatrix;
  private readonly made = new Map<Stream, Node>();
  /** For each port, the sources by which a component can first come into the system. */
  private entries: { stream: Stream; maker: Node | undefined }[][] | undefined = undefined;
  /** The size of each entry's unit in the matrix. */
  private readonly units: Float64Array;
  private readonly formation: Float64Array;

  constructor(
    private readonly plant: Plant,
    readonly members: readonly Member[],
    nodesOf: (member: Member) => readonly Node[] = (member) => member.unit.nodes,
  ) {
    const width = (this.width = plant.thermo.size + 2);
    for (const member of members) {
      for (const node of nodesOf(member)) {
        this.nodes.push({ node, member, firstPort: this.ports.length, couplings: [] });
        this.ports.push(...node.ports);
        for (const outlet of node.outlets) this.made.set(outlet, node);
      }
    }
    const readers = new Map<Stream, number[]>();
    this.ports.forEach(({ sources }, index) => {
      for (const source of sources) readers.set(source, [...(readers.get(source) ?? []), index]);
    });
    const links = this.nodes.map(({ node, firstPort }) =>
      node.ports.map((_, p) =>
        node.outlets.flatMap((stream) =>
          (readers.get(stream) ?? []).map((to) => ({ from: firstPort + p, to, stream })),
        ),
      ),
    );
    this.matrix = new BlockMatrix(
      this.ports.length,
      width,
      links.flat(2).map(({ from, to }) => [to, from] as const),
    );
    this.nodes.forEach((entry, n) => {
      entry.couplings = links[n].map((fromPort) =>
        fromPort.map(({ from, to, stream }) => ({
          from,
          to,
          stream,
          derivative: vector(width * width),
          block: this.matrix.block(to, from),
        })),
      );
      this.couplingsFrom.push(...entry.couplings);
    });
    this.state = vector(this.ports.length * width);
    this.rate = vector(this.ports.length * width);
    this.units = vector(width).fill(1);
    this.formation = formationEnthalpies(plant);
  }

  /** Takes the state from the ports, as their nodes were last evaluated. */
  read(): void {
    const { state, width } = this;
    this.scale = this.plant.flowScale();
    this.ports.forEach(({ inflow }, p) => {
      for (let i = 0; i < width; i++) state[p * width + i] = inflow[i];
    });
    this.takeRate();
  }

  /** Evaluates every node at `state`, and then `rate`. */
  evaluate(thorough: boolean): void {
    const { state, width, ports } = this;
    for (let p = 0; p < ports.length; p++) for (let i = 0; i < width; i++) ports[p].inflow[i] = state[p * width + i];
    for (const { node, member } of this.nodes) {
      try {
        node.evaluate(thorough);
      } catch (error) {
        throw blame(error, member);
      }
    }
    this.takeRate();
  }

  private takeRate(): void {
    const { rate, state, ports, width } = this;
    for (let p = 0; p < ports.length; p++) ports[p].collect("flow", rate, p * width);
    for (let i = 0; i < rate.length; i++) rate[i] -= state[i];
  }

  /** Takes G′ at the last evaluation, one column at a time. */
  linearize(): void {
    const { width } = this;
    for (const { node, member, couplings } of this.nodes) {
      for (const port of node.ports) clear(port.change);
      try {
        node.ports.forEach(({ change }, p) => {
          for (let column = 0; column < width && couplings[p].length > 0; column++) {
            change[column] = 1;
            node.differentiate();
            change[column] = 0;
            for (const { stream, derivative } of couplings[p]) {
              for (let i = 0; i < width; i++) derivative[column * width + i] = stream.change[i];
            }
          }
        });
      } catch (error) {
        throw blame(error, member);
      }
    }
  }

  /** Factors (1 + 1/Δt) I − G′. Returns false where it is singular. */
  factor(timeStep: number): boolean {
    const { matrix, width, units, ports } = this;
    units[width - 2] = ENTHALPY_UNIT;
    units[width - 1] = 1e8 / this.scale;
    matrix.clear();
    // Even a Newton step keeps a trace of the shift, for a component that is absent from a loop that it could not leave.
    const diagonal = 1 + Math.max(1 / timeStep, 1e-14);
    for (let p = 0; p < ports.length; p++) {
      const own = matrix.block(p, p);
      for (let i = 0; i < width; i++) own[i * width + i] += diagonal;
      for (const { to, stream, derivative, block } of this.couplingsFrom[p]) {
        const rows = ports[to].governor === stream ? width : width - 1;
        for (let j = 0; j < width; j++) {
          for (let i = 0; i < rows; i++) block[j * width + i] -= (derivative[j * width + i] * units[j]) / units[i];
        }
      }
    }
    return matrix.factor();
  }

  /** Solves with the last factors. */
  solve(rightSide: Float64Array, out: Float64Array): Float64Array {
    const { units, width } = this;
    for (let at = 0; at < out.length; at += width)
      for (let i = 0; i < width; i++) out[at + i] = rightSide[at + i] / units[i];
    this.matrix.solve(out);
    for (let at = 0; at < out.length; at += width) for (let i = 0; i < width; i++) out[at + i] *= units[i];
    return out;
  }

  /** Sets the state to `from` + `fraction` × `step`, with no flow below zero. */
  move(from: Float64Array, step: Float64Array, fraction = 1): void {
    const { state, width, formation } = this;
    const components = width - 2;
    for (let at = 0; at < state.length; at += width) {
      let oldTotal = 0;
      let oldHeat = from[at + components];
      let total = 0;
      let added = 0;
      let formed = 0;
      let addedFormed = 0;
      for (let i = 0; i < components; i++) {
        oldTotal += from[at + i];
        oldHeat -= from[at + i] * formation[i];
        const flow = from[at + i] + fraction * step[at + i];
        const kept = (state[at + i] = Math.max(flow, 0));
        total += kept;
        formed += kept * formation[i];
        added += kept - flow;
        addedFormed += (kept - flow) * formation[i];
      }
      // The moles that clipping adds come at the port's own molar enthalpy, or its temperature would jump.
      const molar = oldTotal > 0 ? oldHeat / oldTotal : this.plant.hasEnthalpy ? 0 : 300;
      const enthalpy = from[at + components] + fraction * step[at + components] + addedFormed + added * molar;
      state[at + components] = added > total / 2 ? formed + total * molar : enthalpy;
      const P = from[at + width - 1];
      state[at + width - 1] = Math.max(P + fraction * step[at + width - 1], P * 1e-9);
    }
    this.zeroUnsupplied();
  }

  /** Rounding would otherwise invent flows where nothing can bring a component. */
  private zeroUnsupplied(): void {
    const { state, width, ports, made } = this;
    const components = width - 2;
    const reached = new Uint8Array(ports.length);
    const entries = (this.entries ??= ports.map(({ sources }) =>
      compact(
        sources.map((stream) => ({ stream, maker: made.get(stream) })).filter(({ maker }) => !maker || maker.creates),
      ),
    ));
    for (let i = 0; i < components; i++) {
      const pending: number[] = [];
      for (let p = 0; p < ports.length; p++) {
        reached[p] = 0;
        for (const { stream, maker } of entries[p])
          if (stream.flow[i] !== 0 && (!maker || maker.creates!(i))) reached[p] = 1;
        if (reached[p]) pending.push(p);
      }
      for (const p of pending) {
        for (const { to, stream, derivative } of this.couplingsFrom[p]) {
          if (reached[to] || !(stream.flow[i] > 0 || Math.abs(derivative[i * width + i]) > 1e-90)) continue;
          reached[to] = 1;
          pending.push(to);
        }
      }
      for (let p = 0; p < ports.length && pending.length < ports.length; p++) {
        if (reached[p] || state[p * width + i] === 0) continue;
        const port = state.subarray(p * width, (p + 1) * width);
        const total = totalFlow(port);
        const molar = (enthalpyOf(port) - dot(this.formation, port)) / total;
        port[components] = port[i] === total ? 0 : port[components] - port[i] * (this.formation[i] + molar);
        port[i] = 0;
      }
    }
  }

  /** The root mean square of f, each port's against its own flow. */
  residual(): number {
    const { rate, state, width, formation } = this;
    let squares = 0;
    for (let at = 0; at < rate.length; at += width) {
      let total = 1e-3 * this.scale;
      let own = 0;
      let heat = rate[at + width - 2];
      for (let i = 0; i < width - 2; i++) {
        total += state[at + i];
        own += rate[at + i] ** 2;
        heat -= rate[at + i] * formation[i];
      }
      squares +=
        (own + (heat / ENTHALPY_WEIGHT) ** 2) / total ** 2 + (rate[at + width - 1] / state[at + width - 1]) ** 2;
    }
    return Math.sqrt(squares / this.ports.length);
  }

  /** The largest entry of a change of the state, each against its own flow plus `floor` times the total feed. */
  relativeSize(change: Float64Array, floor = 1e-6): number {
    const { state, width, formation } = this;
    const least = floor * this.scale;
    let largest = 0;
    for (let at = 0; at < state.length; at += width) {
      let total = least;
      let heat = change[at + width - 2];
      for (let i = 0; i < width - 2; i++) {
        total += state[at + i];
        heat -= change[at + i] * formation[i];
        largest = Math.max(largest, Math.abs(change[at + i]) / (state[at + i] + least));
      }
      const pressure = Math.abs(change[at + width - 1] / state[at + width - 1]);
      largest = Math.max(largest, Math.abs(heat) / ENTHALPY_WEIGHT / total, pressure);
    }
    return largest;
  }

  /** The largest flow of one component into one port. */
  largestFlow(): { flow: number; port: Port; component: number } {
    const { state, width } = this;
    let at = 0;
    for (let k = 0; k < state.length; k++) if (k % width < width - 2 && state[k] > state[at]) at = k;
    return { flow: state[at], port: this.ports[Math.floor(at / width)], component: at % width };
  }

  /** Solves for every `change`, given those upstream and one setting, with the factors of the steady state. */
  differentiate(owner: Member | undefined, setting: string | undefined): void {
    const { ports, width } = this;
    const respond = (): void => {
      for (const { node, member } of this.nodes) node.differentiate(member === owner ? setting : undefined);
    };
    for (const { change } of ports) clear(change);
    if (owner && this.members.includes(owner)) respond();
    else for (const stream of this.made.keys()) clear(stream.change);
    const changes = vector(this.state.length);
    ports.forEach((port, p) => port.collect("change", changes, p * width));
    this.solve(changes, changes);
    ports.forEach((port, p) => copy(changes.subarray(p * width, (p + 1) * width), port.change));
    respond();
  }
}

/** What each component brings to a stream's enthalpy at any temperature. It dwarfs the rest, so norms leave it out. */
export function formationEnthalpies({ thermo, hasEnthalpy }: Plant): Float64Array {
  const formation = vector(thermo.size);
  if (hasEnthalpy) thermo.components.forEach(({ Hf }, i) => (formation[i] = Hf ?? 0));
  return formation;
}
