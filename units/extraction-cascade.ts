import * as z from "zod/mini";
import { componentNames } from "../src/equilibrium/mixture.ts";
import type { Phase } from "../src/equilibrium/phase.ts";
import { LEAST_FLOW } from "../src/flowsheet/outlet.ts";
import { type Port, pressureAt, type Stream, totalFlow } from "../src/flowsheet/stream.ts";
import type { Node, Site, Unit, UnitType } from "../src/flowsheet/unit.ts";
import { Dual, dual } from "../src/numerics/dual.ts";
import { evaluate } from "../src/numerics/expression.ts";
import { addScaled, clear, copy, dot, vector } from "../src/numerics/vector.ts";
import { byStream, count, quantity, streamName } from "../src/schema/fields.ts";
import { lazy } from "../src/schema/lazy.ts";
import {
  checkComponents,
  checkExtraction,
  extractionFields,
  numberOrExpression,
  readStageCost,
  replacesModel,
} from "./parts/extraction-settings.ts";
import { isLiquid, LiquidSorter } from "./parts/routes.ts";
import { complain, connections, given, listOf, streamsField, type Thermal } from "./parts/settings.ts";
import { finishing, Settler, SurrogateCore } from "./parts/settler.ts";
import { MAX_STAGES, nameStages, stageValues } from "./parts/stages.ts";
import { Vessel } from "./parts/vessel.ts";

const fields = lazy(() =>
  z.strictObject({
    type: z.string(),
    in: z.strictObject({ feed: streamsField(), solvent: streamsField() }),
    out: z.strictObject({ raffinate: streamName(), extract: streamName() }),
    stages: count(1, MAX_STAGES),
    sideFeeds: z.optional(byStream(count(1, MAX_STAGES))),
    T: z.optional(quantity("temperature")),
    P: z.optional(quantity("pressure")),
    ...extractionFields(),
    stageCost: z.optional(numberOrExpression()),
  }),
);
type Settings = z.infer<ReturnType<typeof fields>>;

/**
 * Where a stage with one liquid sends it. `nearest` keeps the flows continuous, but two neighbors can then trap liquid
 * between them, so later attempts use rules that cannot: all one way, or both ways.
 */
type LoneRule = "nearest" | "both" | "raffinate" | "extract";
const RULE_BY_ATTEMPT: readonly LoneRule[] = ["nearest", "nearest", "both", "raffinate", "extract", "nearest"];
/** Stages that pinch near a plait point overshoot it from the usual start, so this attempt starts from fewer of them. */
const LENGTHENING_ATTEMPT = 5;

/** What the stages of a cascade have in common. */
interface Contact {
  rule: LoneRule;
  /** The composition that marks the extract, and the score above which a lone liquid counts as one. */
  marker(): { weights: Float64Array; threshold: number };
}

class Stage extends Vessel {
  readonly sorter: LiquidSorter;

  /** The outlets are the extract and the raffinate. */
  constructor(
    site: Site,
    settings: Thermal,
    port: Port,
    outlets: readonly Stream[],
    private readonly contact: Contact,
  ) {
    const sorter = new LiquidSorter();
    const route = (phases: readonly Phase[]): Phase[][] => {
      const liquids = phases.filter(isLiquid);
      const { weights, threshold } = contact.marker();
      const [extract, raffinate] =
        liquids.length === 1 && contact.rule !== "nearest"
          ? contact.rule === "extract"
            ? [liquids, []]
            : [[], liquids]
          : sorter.sort(
              liquids,
              (phase) => dot(phase.x, weights),
              () => threshold,
            );
      for (const phase of phases) if (!isLiquid(phase)) (phase.kind === "vapor" ? extract : raffinate).push(phase);
      return [extract, raffinate];
    };
    super(site, settings, port, outlets, { route });
    this.sorter = sorter;
  }

  get liquids(): number {
    return this.isEmpty ? 0 : this.engine.phases.filter(isLiquid).length;
  }

  get isDivided(): boolean {
    return this.contact.rule === "both" && this.liquids === 1 && this.engine.phases.length === 1;
  }

  override evaluate(thorough: boolean): void {
    super.evaluate(thorough);
    if (!this.isDivided) return;
    this.divide("flow");
    this.outlets[0].phases = this.outlets[1].phases;
  }

  override differentiate(setting?: string): void {
    super.differentiate(setting);
    if (this.isDivided) this.divide("change");
  }

  private divide(field: "flow" | "change"): void {
    const [extract, raffinate] = this.outlets;
    for (let i = 0; i < pressureAt(extract.flow); i++) extract[field][i] = raffinate[field][i] /= 2;
  }
}

function build(settings: Settings, site: Site): Unit {
  const { stages: stageCount, sideFeeds = {} } = settings;
  checkComponents(settings, site);
  const size = site.thermo.size;
  const [feed, solvent] = [settings.in.feed, settings.in.solvent].map((streams) => site.port(listOf(streams)));
  const weights = vector(size);
  const contact: Contact = {
    rule: "nearest",
    marker() {
      feed.collect("flow", feed.inflow);
      solvent.collect("flow", solvent.inflow);
      const [feedFlow, solventFlow] = [totalFlow(feed.inflow), totalFlow(solvent.inflow)];
      // Before a recycled solvent has any flow, the extract is the liquid less like the feed.
      clear(weights);
      if (solventFlow >= LEAST_FLOW) addScaled(weights, 1 / solventFlow, solvent.inflow, size);
      else if (feedFlow >= LEAST_FLOW) addScaled(weights, -1 / feedFlow, feed.inflow, size);
      const ofFeed = dot(weights, feed.inflow) / (feedFlow || 1);
      return { weights, threshold: solventFlow >= LEAST_FLOW ? (ofFeed + dot(weights, weights)) / 2 : Infinity };
    },
  };
  const indices = [...Array(stageCount).keys()];
  const last = stageCount - 1;
  const { surrogate } = settings;
  const isReplaced = replacesModel(settings);
  const products = [site.stream(settings.out.extract), site.stream(settings.out.raffinate)];
  const extracts = indices.map((k) => (k === 0 && !isReplaced ? products[0] : site.innerStream(`extract ${k + 1}`)));
  const raffinates = indices.map((k) =>
    k === last && !isReplaced ? products[1] : site.innerStream(`raffinate ${k + 1}`),
  );
  const stages: Stage[] = [];
  const stageOn = (port: Port, outlets: Stream[]): Stage =>
    (stages[stages.length] = new Stage(site, settings, port, outlets, contact));
  const coreOn = (port: Port, outlets: Stream[]): Stage | SurrogateCore =>
    surrogate
      ? new SurrogateCore(site, surrogate, port, outlets, (x) => dot(x, contact.marker().weights))
      : stageOn(port, outlets);
  const chain = indices.map((k) => {
    const port = site.port([
      ...(k === 0 ? feed.sources : [raffinates[k - 1]]),
      ...(k === last ? solvent.sources : [extracts[k + 1]]),
      ...Object.keys(sideFeeds).filter((name) => sideFeeds[name] === k + 1),
    ]);
    const outlets = [extracts[k], raffinates[k]];
    return isReplaced ? new Settler(site, settings, port, outlets, coreOn) : stageOn(port, outlets);
  });
  const everything = site.port([...feed.sources, ...solvent.sources, ...Object.keys(sideFeeds)]);
  const settlers = chain.filter((node) => node instanceof Settler);
  const liquids = [extracts[0], raffinates[last]];
  const unit: Unit = isReplaced
    ? finishing(site, settings, settlers, { inlets: everything.sources, liquids, products })
    : {
        nodes: stages,
        heat: () => [settings.T === undefined ? new Dual(0) : stages.map((stage) => stage.heat()).reduce(dual.add)],
      };
  const stageCost =
    settings.stageCost === undefined
      ? undefined
      : readStageCost(settings.stageCost, componentNames(site.thermo), site.place);
  const costOf = ({ ports: [{ inflow, change }] }: Node, setting?: string): Dual => {
    if (typeof settings.stageCost === "number") return new Dual(settings.stageCost, +(setting === "stageCost"));
    const flows = site.thermo.components.map((_, i) => new Dual(inflow[i], change[i]));
    return evaluate(stageCost!, dual, [...flows, flows.reduce(dual.add)]);
  };
  const stagesWhere = (test: (stage: Stage) => boolean): number[] => [...stages.keys()].filter((k) => test(stages[k]));
  const solveShorter = (solveAlone: (unit: Unit) => boolean): readonly Node[] | undefined => {
    if (stageCount < 4 || isReplaced || settings.sideFeeds) return undefined;
    const apart: Site = { ...site, stream: (name) => site.innerStream(name) };
    const shorter = build({ ...settings, stages: Math.floor(0.9 * stageCount) }, apart);
    return solveAlone(shorter) ? shorter.nodes : undefined;
  };
  return {
    ...unit,
    start(attempt, solveAlone) {
      const model = attempt === LENGTHENING_ATTEMPT ? solveShorter(solveAlone) : undefined;
      contact.rule = RULE_BY_ATTEMPT[attempt % RULE_BY_ATTEMPT.length];
      everything.collect("flow", everything.inflow);
      for (const { core } of settlers) if (core instanceof SurrogateCore) core.split.forget();
      unit.nodes.forEach((node, k) => {
        const [port] = node.ports;
        // The pinch is at the feed's end, so the model's second stage is the one to repeat.
        if (model) copy(model[Math.max(Math.min(k, 1), k - stageCount + model.length)].ports[0].inflow, port.inflow);
        else if (k <= last) copy(everything.inflow, port.inflow);
        else port.collect("flow", port.inflow);
        stages[k]?.sorter.forget();
        if (k > 0) stages[k]?.engine.startFrom(stages[0].engine);
        else stages[k]?.engine.reset();
        node.evaluate(attempt > 0);
      });
    },
    results(setting) {
      const within = isReplaced ? { ...site, temperature: () => given(settings, "T", setting) } : site;
      return {
        cost: stageCost && chain.map((node) => costOf(node, setting)).reduce(dual.add),
        stages: indices.map((k) => stageValues(within, raffinates[k], extracts[k])),
      };
    },
    warnings() {
      const findings: [number[], string][] = [
        [stagesWhere((stage) => stage.liquids === 1 && !stage.isDivided), "only one liquid"],
        [
          stagesWhere((stage) => stage.isDivided),
          "one liquid, past the plait point, which is divided equally between the outlets",
        ],
        [stagesWhere((stage) => stage.liquids > 2), "three liquids, two of which share an outlet"],
        [
          stagesWhere((stage) => stage.outlets[0].phases.some(({ kind }) => kind === "vapor")),
          "vapor, which leaves with the extract",
        ],
      ];
      return findings
        .filter(([found]) => found.length > 0)
        .map(([found, what]) => `On ${nameStages(found)}, \`${site.name}\` has ${what}.`)
        .concat(unit.warnings?.() ?? []);
    },
  };
}

export const extractionCascade: UnitType<Settings> = {
  type: "extraction-cascade",
  description: "Counter-current liquid-liquid equilibrium stages.",
  schema: lazy(() =>
    fields().check(
      z.superRefine(checkExtraction),
      z.superRefine(({ stages, sideFeeds = {} }, context) => {
        for (const [name, stage] of Object.entries(sideFeeds)) {
          if (stage > stages)
            complain(context, ["sideFeeds", name], `There is no stage ${stage}.`, `Choose 1 to ${stages}.`);
        }
      }),
    ),
  ),
  connections(settings) {
    const { inlets, outlets } = connections(settings);
    const side = Object.keys(settings.sideFeeds ?? {}).map((stream) => ({
      stream,
      place: ["sideFeeds", stream],
      port: "side",
    }));
    return { inlets: [...inlets, ...side], outlets };
  },
  build,
};
