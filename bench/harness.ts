/** One measured figure beside its target. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
}

/** A group of figures. `full` asks for a stress run at its whole size, in place of a sample. */
export type Benchmark = (full: boolean) => Figure[] | Promise<Figure[]>;

export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const BATCHES = 15;
const BATCH_SECONDS = 0.03;
/** Code that runs once in a solve is compiled only after some thousands of solves. */
const WARM_UP_SECONDS = 4;

/**
 * The CPU seconds that one call of each job takes with warm code: the median over batches. The jobs take turns, so
 * that a busy machine slows them alike and their ratios hold.
 */
export function secondsEach(...jobs: (() => unknown)[]): number[] {
  const timeBatch = (job: () => unknown, seconds: number): number => {
    const start = cpuSeconds();
    let calls = 0;
    // Reading the clock costs as much as a flash, so it is read ever less often.
    do {
      for (let more = calls >> 1; more >= 0; more--, calls++) job();
    } while (cpuSeconds() - start < seconds);
    return (cpuSeconds() - start) / calls;
  };
  for (const job of jobs) timeBatch(job, WARM_UP_SECONDS);
  const batches = Array.from({ length: BATCHES }, () => jobs.map((job) => timeBatch(job, BATCH_SECONDS)));
  return jobs.map((_, k) => batches.map((batch) => batch[k]).sort((a, b) => a - b)[BATCHES >> 1]);
}

export const milliseconds = (name: string, seconds: number, atMost?: number): Figure => ({
  name,
  value: 1000 * seconds,
  unit: "ms",
  atMost,
});

export function meetsTarget({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean {
  return value >= atLeast && value <= atMost;
}
