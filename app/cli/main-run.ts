// `tearless run` has a bundle of its own, which is quicker to load without the other commands.
import { startProgram } from "./program.ts";
import { addRun } from "./run.ts";

startProgram([addRun]);
