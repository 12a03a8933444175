import { type Port, totalFlow } from "../../src/flowsheet/stream.ts";
import { Dual, dual } from "../../src/numerics/dual.ts";
import { given } from "../parts/settings.ts";
import type { ColumnSettings } from "./settings.ts";

// Each end of a column divides what reaches it, by a ratio or so as to give a flow. Two specifications that both belong
// to one end become one for each, through the column's overall balance.

/** `complement` is the flow that leaves the other product at its given flow. `free` is varied to meet a target. */
export type Rule = "ratio" | "flow" | "complement" | "free";

const ONE = new Dual(1);
/** While the column fills, an end never sends quite everything one way. */
const LEAST_SHARE = 1e-7;

export const portFlow = ({ inflow, change }: Port): Dual => new Dual(totalFlow(inflow), totalFlow(change));

export class Controls {
  readonly top: Rule | undefined;
  readonly bottom: Rule | undefined;
  /** A flow that no end can hold, since reactions change the number of moles. It becomes a target. */
  readonly looseFlow: "distillateFlow" | "bottomsFlow" | undefined;
  /** The free settings: the reflux ratio, and the odds of distillate to bottoms as a multiple of `firstOdds`. */
  readonly free = { reflux: 2, split: 1 };
  firstOdds: number | undefined = undefined;

  constructor(
    private readonly settings: ColumnSettings,
    private readonly keepsMoles: boolean,
  ) {
    const has = (key: keyof ColumnSettings): boolean => settings[key] !== undefined;
    const [hasCondenser, hasReboiler] = [settings.condenser !== "none", settings.reboiler !== "none"];
    const crosses = (key: "distillateFlow" | "bottomsFlow"): boolean => has(key) && keepsMoles;
    if (hasReboiler) {
      const takesDistillate = crosses("distillateFlow") && !has("boilupRatio");
      this.bottom = has("boilupRatio")
        ? "ratio"
        : has("bottomsFlow")
          ? "flow"
          : takesDistillate
            ? "complement"
            : "free";
    }
    if (hasCondenser) {
      if (has("refluxRatio")) this.top = "ratio";
      else if (has("distillateFlow") && this.bottom !== "complement") this.top = "flow";
      else this.top = crosses("bottomsFlow") && this.bottom !== "flow" ? "complement" : "free";
    }
    if (has("distillateFlow") && this.top !== "flow" && this.bottom !== "complement") this.looseFlow = "distillateFlow";
    if (has("bottomsFlow") && this.bottom !== "flow" && this.top !== "complement") this.looseFlow = "bottomsFlow";
  }

  /** Whether an end needs the column's net feed, which is the feeds less the side draws. */
  watches(end: "top" | "bottom"): boolean {
    return this[end] === "complement" || (end === "bottom" && this.bottom === "free" && this.keepsMoles);
  }

  /** What an end returns to the column over its product, if that is what it holds. */
  ratio(end: "top" | "bottom", setting?: string): Dual | undefined {
    if (this[end] === "ratio") return given(this.settings, end === "top" ? "refluxRatio" : "boilupRatio", setting);
    if (this[end] !== "free" || this.watches(end)) return undefined;
    return given(this.free, end === "top" ? "reflux" : "split", setting);
  }

  /** The product's flow, for an end that holds no ratio. */
  flow(end: "top" | "bottom", netFeed: Dual, setting?: string): Dual {
    const [own, other] =
      end === "top" ? (["distillateFlow", "bottomsFlow"] as const) : (["bottomsFlow", "distillateFlow"] as const);
    if (this[end] === "flow") return given(this.settings, own, setting);
    if (this[end] === "complement") return dual.sub(netFeed, given(this.settings, other, setting));
    const odds = dual.mul(new Dual(this.firstOdds ?? 1), given(this.free, "split", setting));
    return dual.div(netFeed, dual.add(ONE, odds));
  }

  /** The share of what reaches an end that leaves as its product. */
  productShare(end: "top" | "bottom", arriving: Dual, netFeed: () => Dual, setting?: string): Dual {
    const ratio = this.ratio(end, setting);
    if (ratio) return dual.div(ONE, dual.add(ONE, ratio));
    const share = dual.div(this.flow(end, netFeed(), setting), arriving);
    if (share.value > LEAST_SHARE && share.value < 1 - LEAST_SHARE) return share;
    return new Dual(share.value > 0.5 ? 1 - LEAST_SHARE : LEAST_SHARE);
  }
}
