import { addBinodal } from "./binodal.ts";
import { addCheck } from "./check.ts";
import { addCompare } from "./compare.ts";
import { addComponents } from "./components.ts";
import { addDiagram } from "./diagram.ts";
import { addEquilibrium } from "./equilibrium.ts";
import { addExample } from "./example.ts";
import { addFit } from "./fit.ts";
import { addOptimize } from "./optimize.ts";
import { startProgram } from "./program.ts";
import { addProperties } from "./properties.ts";
import { addReactions } from "./reactions.ts";
import { addRun } from "./run.ts";
import { addStability } from "./stability.ts";
import { addSweep } from "./sweep.ts";
import { addUi } from "./ui.ts";

// In the order of `--help`.
startProgram([
  addRun,
  addCheck,
  addOptimize,
  addSweep,
  addCompare,
  addEquilibrium,
  addStability,
  addProperties,
  addDiagram,
  addBinodal,
  addReactions,
  addFit,
  addComponents,
  addExample,
  addUi,
]);
