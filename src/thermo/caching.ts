const SLOTS = 6;

/** What depends on T alone, kept for the last few temperatures, since the units of a flowsheet take turns. */
export class TemperatureCache<State> {
  private readonly temperatures: number[] = [];
  private readonly states: State[] = [];
  private latest = 0;
  private oldest = 0;

  constructor(
    private readonly create: () => State,
    private readonly fill: (T: number, state: State) => void,
  ) {}

  at(T: number): State {
    const { temperatures, states } = this;
    if (temperatures.length > 0 && temperatures[this.latest] === T) return states[this.latest];
    let slot = 0;
    while (slot < temperatures.length && temperatures[slot] !== T) slot++;
    if (slot === temperatures.length) {
      slot = this.oldest;
      this.fill(T, (states[slot] ??= this.create()));
      temperatures[slot] = T;
      this.oldest = (slot + 1) % SLOTS;
    }
    this.latest = slot;
    return states[slot];
  }
}
