import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../input/input-error.ts";
import { print, printMessage } from "./terminal.ts";

const BAD_INPUT = 2;
/** EX_SOFTWARE of sysexits.h: neither the input's fault nor a failure to converge. */
const INTERNAL_ERROR = 70;

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof InputError) {
    printMessage(`${error.message}\n`);
    return BAD_INPUT;
  }
  if (error instanceof Error && "syscall" in error) {
    printMessage(`${error.message}\n`);
    return BAD_INPUT;
  }
  const detail = process.env.TEARLESS_DEBUG && error instanceof Error ? error.stack : String(error);
  printMessage(
    `A fault in Tearless stopped the command: ${detail}\nPlease report it, with the input. TEARLESS_DEBUG=1 shows where.\n`,
  );
  return INTERNAL_ERROR;
}

export function startProgram(commands: readonly ((program: Command) => void)[]): void {
  const program = new Command("tearless")
    .description(manifest.description)
    .version(manifest.version)
    .configureOutput({ writeOut: print, writeErr: printMessage })
    .showHelpAfterError("(--help lists the commands and options)")
    .addHelpText("after", "\nTo begin:\n  tearless example methanol-loop > plant.yaml\n  tearless run plant.yaml")
    .exitOverride();
  for (const add of commands) add(program);

  program.parseAsync().catch((error: unknown) => {
    process.exitCode = explain(error);
  });
}
