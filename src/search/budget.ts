/** The clock and the user are consulted after this much work: well under a millisecond. */
const WORK_BETWEEN_CHECKS = 200_000;

export interface Allowance {
  work: number;
  /** Replaces `work`, and with it the promise that a seed gives the same result everywhere. */
  seconds?: number;
}

/** How much of its allowance a search has used. */
export class Budget {
  private readonly meters: { work: number }[] = [];
  private readonly startMs = performance.now();
  private nextCheck = 0;
  private fraction = 0;
  private stopped = false;

  /** `keepGoing` is told the fraction used, and answers false to stop the search. */
  constructor(
    private readonly allowance: Allowance,
    private readonly keepGoing: (used: number) => boolean,
  ) {}

  /** Whether `keepGoing` has answered false. */
  get isStopped(): boolean {
    return this.used() === Infinity;
  }

  /** Counts the work of a cost from now on. */
  watch<Meter extends { work: number }>(meter: Meter): Meter {
    this.meters.push(meter);
    return meter;
  }

  /**
   * Starts a stage that may use a share of what is left, and `mostWork` at most. The function that it returns
   * tells how much of the stage has passed: 1 or more once it is over, or the search was stopped.
   */
  stage(share: number, mostWork = Infinity): () => number {
    const [from, fromWork] = [this.used(), this.work()];
    if (from >= 1) return () => 1;
    return () => Math.max((this.used() - from) / (share * (1 - from)), (this.work() - fromWork) / mostWork);
  }

  private work(): number {
    let work = 0;
    for (const meter of this.meters) work += meter.work;
    return work;
  }

  private used(): number {
    const { work: allowedWork, seconds } = this.allowance;
    const work = this.work();
    if (seconds === undefined) this.fraction = work / allowedWork;
    if (work >= this.nextCheck) {
      this.nextCheck = work + WORK_BETWEEN_CHECKS;
      if (seconds !== undefined)
        this.fraction = seconds > 0 ? (performance.now() - this.startMs) / 1000 / seconds : 1;
      this.stopped ||= !this.keepGoing(Math.min(1, this.fraction));
    }
    return this.stopped ? Infinity : this.fraction;
  }
}
