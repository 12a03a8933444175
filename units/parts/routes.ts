import type { Equilibrium } from "../../src/equilibrium/engine.ts";
import { Phase } from "../../src/equilibrium/phase.ts";
import type { Stream } from "../../src/flowsheet/stream.ts";
import type { Site } from "../../src/flowsheet/unit.ts";
import { type Mistake, ProblemError } from "../../src/schema/problem-error.ts";
import { VOLUME } from "../../src/thermo/phase-model.ts";
import type { Route } from "./vessel.ts";

export interface PhaseOutlets {
  vapor: string;
  liquid: string;
  heavy?: string;
  solid?: string;
}

export const isLiquid = (phase: Phase): boolean => phase.kind === "liquid";

/** kg/m³ */
export function density(phase: Phase, { thermo, T, P }: Pick<Equilibrium, "thermo" | "T" | "P">): number {
  if (phase.evaluated < 0 || !(phase.evaluated & VOLUME)) phase.evaluate(T, P, Math.max(phase.evaluated, 0) | VOLUME);
  return phase.x.reduce((mass, x, i) => mass + x * (thermo.components[i].molarMass ?? 0), 0) / phase.properties.volume;
}

/** Halfway between the densities of the lightest and the heaviest pure liquid. */
export function middleDensity(engine: Equilibrium): number {
  const pure = new Phase(engine.types.liquid!);
  const densities: number[] = [];
  pure.type.members.forEach((isMember, i) => {
    if (!isMember || engine.thermo.components[i].dilute) return;
    pure.x.fill(0)[i] = 1;
    pure.evaluate(engine.T, engine.P, VOLUME);
    if (pure.properties.kind === "liquid") densities.push(density(pure, engine));
  });
  return (Math.min(...densities) + Math.max(...densities)) / 2;
}

export function requireDensities({ thermo, name }: Site, alternative: string): void {
  const mistakes: Mistake[] = [...thermo.lacks("volume", ["liquid"])];
  for (const component of thermo.components) {
    if (component.molarMass !== undefined || component.dilute) continue;
    const message = `${component.name} has no molar mass.`;
    mistakes.push({ place: ["components", component.name], message, fix: "Give its `molarMass`." });
  }
  if (mistakes.length === 0) return;
  throw new ProblemError(
    ...mistakes.map(({ place, message, fix }) => ({
      place,
      message: `${message} \`${name}\` must tell which liquid is the denser.`,
      fix: `${fix ?? ""} ${alternative}`.trim(),
    })),
  );
}

/** Vapor, liquid, and where they are named the densest of several liquids and the solids. Otherwise those join the liquid. */
export function phaseOutlets(site: Site, names: PhaseOutlets): { outlets: Stream[]; route: Route } {
  if (names.heavy !== undefined) requireDensities(site, "Or leave out `heavy`.");
  const ports = (["vapor", "liquid", "heavy", "solid"] as const).filter((port) => names[port] !== undefined);
  const heavyAt = ports.indexOf("heavy");
  const solidAt = ports.indexOf("solid");
  const route: Route = (phases, engine) => {
    const routed = ports.map((): Phase[] => []);
    const liquids = heavyAt < 0 ? [] : phases.filter(isLiquid);
    const heavy = liquids.length > 1 && liquids.reduce((a, b) => (density(b, engine) > density(a, engine) ? b : a));
    for (const phase of phases) {
      const isSolid = phase.kind === "solid" && solidAt >= 0;
      routed[phase.kind === "vapor" ? 0 : phase === heavy ? heavyAt : isSolid ? solidAt : 1].push(phase);
    }
    return routed;
  };
  return { outlets: ports.map((port) => site.stream(names[port]!)), route };
}

/**
 * Sorts liquids between two outlets by a score, the highest to the first. A lone liquid goes to the nearer end of the
 * last tie line, so that an outlet's flow is continuous where the other liquid vanishes; before any, by `threshold`.
 */
export class LiquidSorter {
  private tieLine: [Float64Array, Float64Array] | undefined = undefined;

  sort(liquids: readonly Phase[], score: (phase: Phase) => number, threshold: () => number): [Phase[], Phase[]] {
    if (liquids.length === 0) return [[], []];
    if (liquids.length === 1) {
      const [lone] = liquids;
      const distance = (end: Float64Array): number => end.reduce((total, x, i) => total + (x - lone.x[i]) ** 2, 0);
      const isHigh = this.tieLine ? distance(this.tieLine[0]) < distance(this.tieLine[1]) : score(lone) > threshold();
      return isHigh ? [[lone], []] : [[], [lone]];
    }
    const ranked = liquids.map((phase) => ({ phase, score: score(phase) })).sort((a, b) => b.score - a.score);
    const [high, low] = [ranked[0], ranked[ranked.length - 1]];
    this.tieLine = [high.phase.x.slice(), low.phase.x.slice()];
    const cut = Math.max(ranked.filter((entry) => entry.score > (high.score + low.score) / 2).length, 1);
    const sorted = ranked.map(({ phase }) => phase);
    return [sorted.slice(0, cut), sorted.slice(cut)];
  }

  forget(): void {
    this.tieLine = undefined;
  }
}
