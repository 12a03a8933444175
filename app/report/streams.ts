import type { RunResult, StreamResult, Structure } from "../../src/flowsheet/result.ts";
import type { Dimension } from "../../src/schema/dimensions.ts";
import { own } from "../../src/schema/records.ts";
import { scaleOf, type Display } from "./display.ts";
import type { Table, TableCell } from "./table.ts";

const PHASES = [
  ["Vapor", "vapor", 0],
  ["Liquid", "liquid", 0],
  ["Second liquid", "liquid", 1],
  ["Third liquid", "liquid", 2],
] as const;

const PHASE_ROWS = [
  ["density", "Density", "density"],
  ["cp", "Heat capacity", "molarEntropy"],
  ["viscosity", "Viscosity", "viscosity"],
  ["thermalConductivity", "Thermal conductivity", "thermalConductivity"],
  ["surfaceTension", "Surface tension", "surfaceTension"],
] as const;

function phaseLabel({ phases }: StreamResult): string {
  if (phases.length === 0) return "empty";
  return phases.length === 1 ? phases[0].kind : phases.map(({ kind }) => kind[0].toUpperCase()).join("+");
}

/** The feeds, and then each unit's outlets, as the file has them. */
function inOrderOfMaking(names: readonly string[], { units, streams }: Structure): string[] {
  const positions = new Map<string | undefined, number>(Object.keys(units).map((unit, k) => [unit, k]));
  const makers = names.map((name) => positions.get(own(streams, name)?.from) ?? -1);
  return [...names.keys()].sort((a, b) => makers[a] - makers[b]).map((k) => names[k]);
}

/** A column for each stream. The terminal asks for text alone, which is a third as much to keep. */
export function streamTable(
  { streams: byName, structure }: RunResult,
  display: Display,
  isText = false,
): Table | undefined {
  const names = inOrderOfMaking(Object.keys(byName), structure);
  const streams = names.map((name) => byName[name]);
  if (streams.length === 0) return undefined;
  const row = (
    label: string,
    dimension: Dimension,
    pick: (stream: StreamResult, index: number) => number | undefined,
  ): TableCell[][] => {
    const { unit, read, format } = scaleOf(dimension, display);
    const values = streams.map(pick);
    return values.every((value) => value === undefined)
      ? []
      : [([label, unit] as TableCell[]).concat(values.map<TableCell>(isText ? format : read))];
  };
  const byMass = display.basis === "mass" && streams.every((stream) => stream.massFlows);
  const components = Object.keys(streams[0].flows);
  const componentRows = (dimension: Dimension, key: "flows" | "massFlows" | "x" | "w"): TableCell[][] =>
    components.flatMap((name) => row(`  ${name}`, dimension, (stream) => stream[key]?.[name]));
  const rows = [
    ["Stream", "", ...names],
    ["From", "", ...names.map((name) => own(structure.streams, name)?.from ?? "-")],
    ["To", "", ...names.map((name) => own(structure.streams, name)?.to ?? "-")],
    ["Phases", "", ...streams.map(phaseLabel)],
    ...row("Temperature", "temperature", (stream) => stream.T),
    ...row("Pressure", "pressure", (stream) => stream.P),
    ...row("Vapor fraction", "dimensionless", (stream) => stream.vaporFraction),
    ...row("pH", "dimensionless", (stream) => stream.pH),
    ...row("Enthalpy flow", "power", (stream) => stream.enthalpyFlow),
    ...row("Density", "density", (stream) => stream.density),
    ...row("Volume flow", "volumeFlow", (stream) => stream.volumeFlow),
    ...row("Mass flow", "massFlow", (stream) => stream.massFlow),
    ...(byMass ? componentRows("massFlow", "massFlows") : []),
    ...row("Molar flow", "molarFlow", (stream) => stream.flow),
    ...(byMass ? [] : componentRows("molarFlow", "flows")),
    [byMass ? "Mass fractions" : "Mole fractions"],
    ...componentRows("dimensionless", byMass ? "w" : "x"),
    ...PHASES.flatMap(([title, kind, rank]) => {
      const ofKind = streams.map(({ phases }) => phases.filter((phase) => phase.kind === kind).at(rank));
      const found = PHASE_ROWS.flatMap(([key, label, dimension]) =>
        row(`  ${label}`, dimension, (_, k) => ofKind[k]?.[key]),
      );
      return found.length === 0 ? [] : [[title], ...found];
    }),
  ];
  return { title: "Streams", rows, labels: 2 };
}
