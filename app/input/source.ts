import { isMap, isScalar, isSeq, type ParsedNode } from "yaml";
import { nameFinder } from "../../src/schema/nearest.ts";
import type { Mistake, Place } from "../../src/schema/problem-error.ts";
import { cleanText } from "./decode.ts";
import { InputError, type InputIssue } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import type { Source } from "./problem.ts";
import { readPlain } from "./yaml-plain.ts";
import { readSyntaxTree, type TextMistake } from "./yaml-syntax.ts";
import { readValues, scalarValue } from "./yaml-values.ts";

function issueAt({ file, text }: Source, { offset, message, fix }: TextMistake, path = ""): InputIssue {
  const start = offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
  const end = text.indexOf("\n", start);
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < start; at = text.indexOf("\n", at + 1)) line++;
  const excerpt = text.slice(start, end < 0 ? undefined : end);
  return { file, line, column: offset - start + 1, path, message, fix, excerpt };
}

function errorOf(issues: InputIssue[], total: number): InputError {
  issues.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  if (total > issues.length) issues.push({ path: "", message: `There are ${total - issues.length} more mistakes.` });
  return new InputError(issues);
}

function occursMoreThan(limit: number, pattern: RegExp, text: string): boolean {
  let count = 0;
  while (count <= limit && pattern.test(text)) count++;
  return count > limit;
}

/** What can be refused without the cost of parsing. */
function refusalOnSight(text: string): string | undefined {
  if (text.length > LIMITS.fileBytes) return `A file is limited to ${LIMITS.fileBytes / 2 ** 20} MB.`;
  if (text.includes("\0")) return "This is not a text file.";
  if (occursMoreThan(LIMITS.entries, /[,\n]|\r(?!\n)/g, text))
    return `A file is limited to ${LIMITS.entries} lines and commas.`;
  if (occursMoreThan(LIMITS.units, /\btype["']?:/g, text)) return `A file is limited to ${LIMITS.units} units.`;
  return undefined;
}

/** Text to plain data. `faults` are those that leave the rest of the file worth checking, such as a repeated key. */
export function readSource(raw: string, file?: string): { source: Source; data: unknown; faults: TextMistake[] } {
  const refusal = refusalOnSight(raw);
  if (refusal) throw new InputError([{ file, path: "", message: refusal }]);
  const source = { file, text: cleanText(raw) };
  const faults: TextMistake[] = [];
  const data = readPlain(source.text);
  if (data !== undefined) return { source, data, faults };
  const root = readSyntaxTree(source.text, faults);
  if (faults.length > 0) throw locate(source, [], faults);
  return { source, data: root && readValues(root, faults), faults };
}

/** The offset of the deepest part of a place that the file has. */
function offsetOf(root: ParsedNode | undefined, place: Place): number {
  let node = root;
  let offset = root?.range[0] ?? 0;
  for (const key of place) {
    if (isMap(node)) {
      const keys = node.items.map((pair) => (isScalar(pair.key) ? String(scalarValue(pair.key)).trim() : ""));
      const index = keys.indexOf(String(key));
      const pair = node.items[index >= 0 ? index : keys.indexOf(nameFinder(keys)(String(key))!)];
      if (!pair) break;
      [offset, node] = [pair.key.range[0], pair.value ?? undefined];
    } else if (isSeq(node)) {
      // A list of names stands for the map from those names.
      const isNamed = (item: ParsedNode): boolean => isScalar(item) && String(item.value) === key;
      node = node.items.find(isNamed) ?? node.items[Number(key)];
      offset = node?.range[0] ?? offset;
    } else break;
  }
  return offset;
}

/** Gives each mistake its line. One under a place in `overridden` came from `set`, and has none. */
export function locate(
  source: Source,
  mistakes: readonly Mistake[],
  faults: readonly TextMistake[] = [],
  overridden: readonly Place[] = [],
): InputError {
  const root = mistakes.length > 0 ? readSyntaxTree(source.text, []) : undefined;
  const issues = faults.slice(0, LIMITS.mistakes).map((fault) => issueAt(source, fault));
  for (const { place, message, fix } of mistakes.slice(0, LIMITS.mistakes - issues.length)) {
    const path = place.join(".");
    const isSet = overridden.some((keys) => keys.every((key, k) => String(key) === String(place[k])));
    issues.push(
      isSet ? { path, message, fix } : issueAt(source, { offset: offsetOf(root, place), message, fix }, path),
    );
  }
  return errorOf(issues, faults.length + mistakes.length);
}
