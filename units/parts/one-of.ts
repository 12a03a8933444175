import type * as z from "zod/mini";
import { complain } from "./settings.ts";

/** Complains unless exactly one of the keys, each of which would fix `what`, is given. */
export function requireOneOf<Key extends string>(
  settings: { [K in Key]?: unknown },
  keys: readonly Key[],
  what: string,
  context: z.core.$RefinementCtx,
): void {
  const quote = (key: Key): string => `\`${key}\``;
  const found = keys.filter((key) => settings[key] !== undefined);
  if (found.length === 0)
    complain(context, [], `Too few settings: nothing gives ${what}.`, `Give one of ${keys.map(quote).join(", ")}.`);
  if (found.length > 1)
    complain(
      context,
      [found[1]],
      `Too many settings: ${found.map(quote).join(" and ")} each fix ${what}.`,
      "Keep one.",
    );
}
