// A databank in YAML or JSON, with a way back from its data to its lines.
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from "yaml";
import type * as z from "zod/mini";
import type { Mistake, Place } from "../../schema/problem-error.ts";
import { validate } from "../../schema/validate.ts";
import { DatabankError } from "../databank.ts";
import type { TextFile } from "./text.ts";

export interface YamlFile {
  label: string;
  data: unknown;
  refuse(mistake: Mistake): never;
  /** The schema's output for the part at `place`. Throws its first mistake. */
  read<T>(schema: z.ZodMiniType<T>, input: unknown, place: Place): T;
}

/** Where the deepest part of `place` that exists begins. */
function offsetOf(document: Document, place: Place): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of place) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const start = pair ? pair.key : node;
    if (isNode(start)) offset = start.range?.[0] ?? offset;
  }
  return offset;
}

export function readYaml({ text, label }: TextFile): YamlFile {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  let document: Document;
  let data: unknown;
  try {
    document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: "silent" });
    if (document.errors.length === 0) data = document.toJS();
  } catch (error) {
    throw new DatabankError(label, 1, `The YAML cannot be read: ${(error as Error).message}.`);
  }
  const [fault] = document.errors;
  if (fault) throw new DatabankError(label, lineAt(fault.pos[0]), `The YAML is broken: ${fault.message}.`);
  const refuse = ({ place, message, fix }: Mistake): never => {
    const path = place.length > 0 ? `${place.join(".")}: ` : "";
    throw new DatabankError(label, lineAt(offsetOf(document, place)), path + message, fix);
  };
  const read = <T>(schema: z.ZodMiniType<T>, input: unknown, place: Place): T => {
    const mistakes: Mistake[] = [];
    const value = validate(schema, input, place, mistakes);
    return mistakes.length > 0 ? refuse(mistakes[0]) : value!;
  };
  return { label, data, refuse, read };
}
