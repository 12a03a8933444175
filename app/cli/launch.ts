#!/usr/bin/env node
// Starts a bundle with the bytecode that the build saved: compiling it would take longer than most solves.
// Under another version of Node, or on another platform, the bundle is compiled as usual.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const bundle = join(import.meta.dirname, process.argv[2] === "run" ? "main-run" : "main");
const filename = `${bundle}.cjs`;
const cache = `${bundle}-${process.version}-${process.platform}-${process.arch}.cache`;

/** A module that few runs need is loaded when something of it is first used. Commander imports `child_process`. */
function requireOnUse(name: string): unknown {
  if (!name.startsWith("./deferred/") && name !== "node:child_process") return require(name);
  return new Proxy({}, { get: (_, key) => require(name)[key] });
}

const clock = { now: (): number => 1000 * process.uptime() };

const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
if (process.env.TEARLESS_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
// Node 20 starts to optimize so early that a short run ends by waiting for code that it never uses. Bytecode is tied
// to the flags, so this comes after it is read, and not when it is written.
else if (process.versions.v8.startsWith("11.3."))
  require("node:v8").setFlagsFromString(process.env.FL ?? "--interrupt-budget=2000000");
script.runInThisContext()(requireOnUse, import.meta.dirname, clock);
