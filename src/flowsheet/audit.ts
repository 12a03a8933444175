import { NO_FUGACITY } from "../equilibrium/balance.ts";
import { formulaMatrix } from "../equilibrium/chemistry.ts";
import type { Equilibrium } from "../equilibrium/engine.ts";
import { Phase } from "../equilibrium/phase.ts";
import { findMissingPhase } from "../equilibrium/stability.ts";
import { addScaled, clone, dot, sum, vector } from "../numerics/vector.ts";
import { ENTHALPY, VALUES } from "../thermo/phase-model.ts";
import type { Reaction } from "../thermo/reaction.ts";
import type { Plant } from "./plant.ts";
import type { AuditResult } from "./result.ts";
import { type Stream, totalFlow } from "./stream.ts";
import type { Link } from "./unit.ts";

// A check of the answer that trusts neither the solver nor the units. It takes each stream's temperature, pressure and
// phases as they will be reported, and works out the flows, enthalpies and fugacities afresh from the models.

export interface Audit extends AuditResult {
  /** The first thing that is wrong, as a sentence. */
  fault?: string;
  lacksPhase: boolean;
}

/** A missing phase this shallow would hold no measurable amount. */
const LEAST_DISTANCE = -1e-7;
const FUGACITY_TOLERANCE = 1e-7;

/** What crosses a boundary: in less out, and in plus out. */
interface Tally {
  net: Float64Array;
  through: number;
  netEnthalpy: number;
  enthalpyThrough: number;
}

/** `tolerance` is the gap allowed in a balance, relative to what passes through. */
export function auditPlant(plant: Plant, tolerance: number): Audit {
  const audit: Audit = { passed: true, material: 0, stability: 0, lacksPhase: false };
  if (plant.hasEnthalpy) audit.energy = 0;
  const fail = (fault: string): void => {
    audit.passed = false;
    audit.fault ??= fault;
  };
  const floor = 1e-6 * plant.flowScale();
  const contents = new Map([...plant.streams.keys()].map((name) => [name, emptyTally(plant)]));
  const planes = [...streamsByEquilibrium(plant)].map(([engine, streams]) => {
    const plane = new Plane(engine, plant.hasEnthalpy);
    for (const { stream, phases } of streams) plane.add(stream, phases, contents.get(stream.name));
    return { name: streams[0].stream.name, ...plane.test() };
  });
  for (const [name, stream] of plant.streams) {
    const content = contents.get(name)!;
    const gap = content.net.reduce((worst, flow, i) => Math.max(worst, Math.abs(flow - stream.flow[i])), 0);
    if (!(gap <= tolerance * (content.through + floor)) || content.net.some((flow) => flow < 0)) {
      fail(`the phases of \`${name}\` do not add up to its flows`);
    }
  }

  const check = (what: string, inlets: string[], outlets: string[], energy: number[], reactions: Reactions): void => {
    const tally = emptyTally(plant);
    for (const name of inlets) addTally(tally, contents.get(name)!, 1);
    for (const name of outlets) addTally(tally, contents.get(name)!, -1);
    const material = unexplained(plant, tally.net, reactions) / (tally.through / 2 + floor);
    audit.material = Math.max(audit.material, material);
    if (!(material <= tolerance)) fail(`the material balance of ${what} is open by ${material.toPrecision(2)}`);
    // Against the total, the loss of a trace would never show.
    plant.thermo.components.forEach(({ name }, i) => {
      if (reactions === "elements" || reactions?.some(({ coefficients }) => coefficients[i] !== 0)) return;
      const entering = sum(inlets.map((stream) => contents.get(stream)!.net[i]));
      if (Math.abs(tally.net[i]) > 1e4 * tolerance * (entering + 1e-6 * floor))
        fail(`${name} is not conserved in ${what}`);
    });
    if (audit.energy === undefined) return;
    const through = tally.enthalpyThrough / 2 + sum(energy.map(Math.abs)) + 1e4 * (tally.through / 2 + floor);
    const gap = Math.abs(tally.netEnthalpy + sum(energy)) / through;
    audit.energy = Math.max(audit.energy, gap);
    if (!(gap <= tolerance)) fail(`the energy balance of ${what} is open by ${gap.toPrecision(2)}`);
  };
  const names = (links: readonly Link[]): string[] => links.map((link) => link.stream);
  const products = new Set(plant.streams.keys());
  const allEnergy: number[] = [];
  let allReactions: Reactions;
  for (const { name, unit, inlets, outlets } of plant.units.values()) {
    const energy = plant.hasEnthalpy ? [...(unit.heat?.() ?? []), ...(unit.work ? [unit.work()] : [])] : [];
    const values = energy.map(({ value }) => value);
    check(`\`${name}\``, names(inlets), names(outlets), values, unit.reactions);
    allEnergy.push(...values);
    for (const { stream } of inlets) products.delete(stream);
    if (unit.reactions && allReactions !== "elements") {
      allReactions = unit.reactions === "elements" ? "elements" : plant.settings.reactions;
    }
  }
  if (plant.feeds.size > 0)
    check("the whole flowsheet", [...plant.feeds.keys()], [...products], allEnergy, allReactions);

  for (const { name, distance, isBalanced } of planes) {
    audit.stability = Math.min(audit.stability, distance);
    if (distance < LEAST_DISTANCE) {
      audit.lacksPhase = true;
      fail(`\`${name}\` is unstable: a phase is missing`);
    }
    if (!isBalanced) fail(`the phases of \`${name}\` are not in equilibrium`);
  }
  return audit;
}

type Reactions = readonly Reaction[] | "elements" | undefined;

function emptyTally({ thermo }: Plant): Tally {
  return { net: vector(thermo.size), through: 0, netEnthalpy: 0, enthalpyThrough: 0 };
}

function addTally(tally: Tally, content: Tally, sign: number): void {
  addScaled(tally.net, sign, content.net);
  tally.through += content.through;
  tally.netEnthalpy += sign * content.netEnthalpy;
  tally.enthalpyThrough += content.enthalpyThrough;
}

/** The largest part of a change in flows that the reactions cannot account for. */
function unexplained(plant: Plant, net: Float64Array, reactions: Reactions): number {
  if (reactions === "elements") {
    const gaps = formulaMatrix(plant.thermo).atoms.map(
      (atoms) => Math.abs(dot(clone(atoms), net)) / Math.max(...atoms),
    );
    return Math.max(...gaps);
  }
  const directions: Float64Array[] = [];
  const removeDirections = (values: Float64Array): void =>
    directions.forEach((direction) =>
      addScaled(values, -dot(values, direction) / dot(direction, direction), direction),
    );
  for (const { coefficients } of reactions ?? []) {
    const direction = clone(coefficients);
    removeDirections(direction);
    if (dot(direction, direction) > 1e-16) directions.push(direction);
  }
  removeDirections(net);
  return net.reduce((worst, gap) => Math.max(worst, Math.abs(gap)), 0);
}

type Carrier = { stream: Stream; phases: readonly Phase[] };

/** The streams that have flow, those between a unit's stages too, by the equilibrium that they claim to belong to. */
function streamsByEquilibrium({ streams, makers, states }: Plant): Map<Equilibrium, Carrier[]> {
  const groups = new Map<Equilibrium, Carrier[]>();
  const inner = [...makers.keys()].filter(({ engine, name }) => engine && !streams.has(name));
  for (const stream of [...streams.values(), ...inner]) {
    const state = states.of(stream);
    if (!state) continue;
    if (!groups.has(state.engine)) groups.set(state.engine, []);
    groups.get(state.engine)!.push({ stream, phases: state.phases });
  }
  return groups;
}

/** The phases of one equilibrium, evaluated anew. */
class Plane {
  private readonly phases = new Map<Phase, Phase>();

  constructor(
    private readonly engine: Equilibrium,
    private readonly hasEnthalpy: boolean,
  ) {}

  /** Takes in a stream's phases, and puts what they carry into `content`. */
  add(stream: Stream, phases: readonly Phase[], content: Tally | undefined): void {
    const { engine, hasEnthalpy } = this;
    const through = totalFlow(stream.flow);
    const whole = sum(phases.map((phase) => engine.amount(phase)));
    for (const reported of phases) {
      let phase = this.phases.get(reported);
      if (!phase) {
        this.phases.set(reported, (phase = Phase.take(reported.type)));
        for (let i = 0; i < phase.x.length; i++) phase.x[i] = engine.fraction(reported, i);
        phase.root = reported.root;
        phase.evaluate(engine.T, engine.P, hasEnthalpy ? ENTHALPY : VALUES);
      }
      if (!content) continue;
      const amount = (engine.amount(reported) / whole) * through;
      addScaled(content.net, amount, phase.x);
      if (!hasEnthalpy) continue;
      content.netEnthalpy +=
        amount * (dot(phase.x, engine.thermo.idealGas(engine.T).H) + dot(phase.x, phase.properties.partialH));
    }
    if (!content) return;
    content.through = through;
    content.enthalpyThrough = Math.abs(content.netEnthalpy);
  }

  /** Gives the phases up afterward, so that a large plant's are never all held at once. */
  test(): { distance: number; isBalanced: boolean } {
    const { T, P, types } = this.engine;
    const phases = [...this.phases.values()];
    const lnFugacity = vector(types.thermo.size).fill(NO_FUGACITY);
    let isBalanced = true;
    for (const { x, properties } of phases) {
      for (let i = 0; i < x.length; i++) {
        if (!(x[i] > 1e-80)) continue;
        const own = Math.log(x[i]) + properties.lnPhi[i];
        if (lnFugacity[i] === NO_FUGACITY) lnFugacity[i] = own;
        else if (!(Math.abs(own - lnFugacity[i]) < FUGACITY_TOLERANCE)) isBalanced = false;
      }
    }
    const missing = findMissingPhase(types, { T, P, lnFugacity, phases }, "thorough");
    for (const phase of phases) phase.release();
    return { distance: missing ? -missing.lnSum : 0, isBalanced };
  }
}
