import type { CheckResult, CompareResult, RunResult, Structure } from "../../src/flowsheet/result.ts";
import { dimensionOf } from "../input/path-dimension.ts";
import { counted, formatQuantity, formatSeconds, reading, type Display } from "./display.ts";
import { flowsheetProof } from "./proof.ts";
import { sensitivityTable } from "./sensitivities.ts";
import { streamTable } from "./streams.ts";
import { joinParts, showTable, wrap, type Table } from "./table.ts";
import { trajectorySummary } from "./trajectory.ts";
import { unitReports } from "./units.ts";

export function formatGap(gap: number): string {
  return !Number.isFinite(gap) ? "-" : gap === 0 ? "0" : gap.toExponential(1);
}

export function systemSize({ equations, loopEquations, loops }: Structure): string {
  const inLoops = loops.length === 0 ? "no loop" : `${loopEquations} of them in ${counted(loops.length, "loop")}`;
  return `${counted(equations, "equation")}, ${inLoops}`;
}

export function tearingSummary({ tears, finish }: RunResult): string[] {
  const lines = tears?.length ? [`Torn: ${tears.join(", ")}.`] : [];
  if (finish)
    lines.push(
      `Finished by ${counted(finish.steps, "step")} of the default method, which moved a flow by at most ${formatGap(finish.moved)} of the feed.`,
    );
  return lines;
}

/** The sentences that close a report. */
export function runSummary(result: RunResult, display: Display): string[] {
  const { totals, audit, inputs = {} } = result;
  const lines = Object.entries(inputs).map(
    ([path, value]) => `${path} = ${formatQuantity(value, dimensionOf(path.split(".")), display)}`,
  );
  const used = Object.entries(totals ?? {}).filter(([, value]) => value !== 0);
  if (used.length > 0)
    lines.push(`Total ${used.map(([key, value]) => `${key} ${formatQuantity(value, "power", display)}`).join(", ")}.`);
  if (audit) {
    const energy = audit.energy === undefined ? "" : ` and ${formatGap(audit.energy)} in energy`;
    lines.push(
      `Balances close to ${formatGap(audit.material)} in material${energy}; the audit ${audit.passed ? "passed" : "FAILED"}.`,
    );
  }
  lines.push(...flowsheetProof(result), ...tearingSummary(result), ...trajectorySummary(result.trajectories));
  const effort = `${counted(result.iterations, "step")} of ${result.method}, ${formatSeconds(result.solveSeconds)}`;
  lines.push(`${result.converged ? "Converged" : "NOT CONVERGED"}: ${systemSize(result.structure)}; ${effort}.`);
  return lines;
}

export function runReport(result: RunResult, display: Display): string {
  return joinParts([
    result.name && wrap(result.name, display.width),
    !result.converged && Object.keys(result.streams).length > 0 && "NOT CONVERGED: these figures are not a solution.",
    showTable(streamTable(result, display, true), display.width),
    ...unitReports(result, display),
    ...Object.entries(result.sensitivities ?? {}).map(([path, slopes]) => {
      const table = sensitivityTable(result, path, slopes, display);
      return wrap(table.title, display.width) + (table.rows.length > 0 ? `\n${showTable(table, display.width)}` : "");
    }),
    runSummary(result, display)
      .map((line) => wrap(line, display.width))
      .join("\n"),
  ]);
}

export const DIFFERENCE_NOTE =
  "The difference is the largest gap in a flow or an amount from the default method's answer, over the total feed.";

export function methodTable({ methods }: Pick<CompareResult, "methods">): Table {
  const rows = methods.map(({ method, converged, iterations, solveSeconds, difference }) => [
    method,
    converged ? "yes" : "NO",
    reading(iterations, String),
    reading(1000 * solveSeconds, (time) => (time < 999.5 ? time.toPrecision(3) : time.toFixed(0))),
    reading(difference, formatGap),
  ]);
  return { title: "Methods", rows: [["Method", "Converged", "Iterations", "Time, ms", "Difference"], ...rows] };
}

export function compareReport(result: CompareResult, { width }: Display): string {
  return joinParts([
    showTable(methodTable(result), width),
    wrap(DIFFERENCE_NOTE, width),
    result.methods.flatMap(({ method, failure }) => (failure ? [wrap(`${method}: ${failure}`, width)] : [])).join("\n"),
  ]);
}

export function structureSummary({ structure, tears, varied, degreesOfFreedom }: CheckResult): string[] {
  const streams = Object.entries(structure.streams);
  const ends = (end: "from" | "to"): string =>
    streams.flatMap(([name, stream]) => (stream[end] === undefined ? [name] : [])).join(", ") || "none";
  if (streams.length === 0) return [];
  return [
    `${counted(Object.keys(structure.units).length, "unit")}, ${counted(streams.length, "stream")}; ${systemSize(structure)}.`,
    `Feeds: ${ends("from")}.`,
    `Products: ${ends("to")}.`,
    ...structure.loops.map((units, k) => `Loop ${k + 1}: ${units.join(", ")}.`),
    `Tearing would cut: ${tears.join(", ") || "nothing"}.`,
    ...(varied.length > 0 ? [`Varied by specifications: ${varied.join(", ")}.`] : []),
    `Degrees of freedom left: ${degreesOfFreedom}.`,
  ];
}

export function checkReport(result: CheckResult, { width }: Display): string {
  const details = structureSummary(result)
    .map((line) => wrap(line, width))
    .join("\n");
  return joinParts([
    result.converged ? "The file is valid." : "The file is well formed, but cannot be solved.",
    details,
  ]);
}
