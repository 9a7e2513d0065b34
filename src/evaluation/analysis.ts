import { cached } from '../base';
import type { Coverage } from '../plan/coverage';
import type { Plan, Requirement } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { ourRadios, servedBands } from '../plan/radios';
import { BandAnalysis } from './band-analysis';
import { crowdOf } from './load/crowd';
import { Load } from './load/load';
import { checkAirtime, checkThroughput, checkUsers } from './load/requirements';
import { checkArea, INTERFERED, withOutlook, type Check } from './requirements';
import type { BandFigures, Explanation, RequirementResult } from './results';
import { atLegalPower, isOverLimit, retuned } from './with-channels';

/** A plan's figures, maps and requirements. A band is worked out when first asked for, and kept. */
export class Analysis {
  /** The bands in which we have a radio. */
  readonly bands: Band[];
  private readonly known = new Map<Band, BandAnalysis>();
  private knownRequirements?: RequirementResult[];
  private knownVerdicts?: RequirementResult[];
  private knownLoad?: Load;
  private knownLawful?: Analysis;
  private readonly throughputChecks = new Map<Requirement, Check>();

  constructor(
    readonly plan: Plan,
    readonly coverage: Coverage,
  ) {
    this.bands = servedBands(plan);
  }

  /** Of a plan that differs in its users, its requirements, or the settings of its radios in the `changed` bands. */
  variant(plan: Plan, changed: Band[] = []): Analysis {
    const variant = new Analysis(plan, this.coverage);
    for (const band of this.bands) if (!changed.includes(band)) variant.known.set(band, this.band(band));
    return variant;
  }

  /** A band that we do not serve is uncovered throughout. */
  band(band: Band): BandAnalysis {
    return cached(this.known, band, () => new BandAnalysis(this.plan, this.coverage, band));
  }

  figures(): BandFigures[] {
    return this.bands.map((band) => this.band(band).figures());
  }

  /** What the users and clients get while all are active, each at its stated demand. */
  load(): Load {
    if (this.knownLoad) return this.knownLoad;
    const downlinks = this.bands.map((band) => this.band(band).downlink);
    return (this.knownLoad = new Load(crowdOf(this.plan, this.coverage, downlinks)));
  }

  /** With each radio that is over its limit turned down to it. */
  lawful(): Analysis {
    if (this.knownLawful) return this.knownLawful;
    const { plan } = this;
    const bands = this.bands.filter((band) =>
      ourRadios(plan, band).some((radio) => isOverLimit(plan, radio)),
    );
    return (this.knownLawful = bands.length > 0 ? this.variant(atLegalPower(plan), bands) : this);
  }

  requirements(): RequirementResult[] {
    return (this.knownRequirements ??= this.verdicts().map((result) =>
      result.band ? withOutlook(this.judgeOf(result).band(result.band), result) : result,
    ));
  }

  /** The same without the margins and the expected shares, which take longest. Each must hold at legal power too. */
  verdicts(): RequirementResult[] {
    return (this.knownVerdicts ??= this.asWritten().map((own, index) => {
      const lawful = this.lawful() === this ? own : this.lawful().verdicts()[index];
      const isAlike = lawful === own || (own.band && this.lawful().band(own.band) === this.band(own.band));
      return isAlike || own.shortfall > lawful.shortfall ? own : { ...lawful, isAtLegalPower: true };
    }));
  }

  /** The analysis that a verdict came from: this one, or that at legal power. */
  private judgeOf(result?: RequirementResult): Analysis {
    return result?.isAtLegalPower ? this.lawful() : this;
  }

  private asWritten(): RequirementResult[] {
    return this.plan.requirements.flatMap((requirement) => {
      const bands = requirement.band ? [requirement.band] : this.bands;
      if (bands.length === 0)
        return { requirement, passed: false, achieved: 0, areaM2: 0, failingAreaM2: 0, shortfall: 1 };
      const isOfAllBands = requirement.metric === 'throughput' || requirement.metric === 'users';
      return (isOfAllBands ? [bands[0]] : bands).map((band) => this.check(requirement, band).result);
    });
  }

  /** By cell: 1 where it fails, 0 where it passes, NaN where the requirement does not apply. */
  failingField(requirement: Requirement, band: Band): Float32Array {
    // If no radio is over its limit, this analysis applies, and the verdicts need not be worked out.
    const verdicts = this.lawful() === this ? [] : this.verdicts();
    const judge = this.judgeOf(
      verdicts.find((each) => each.requirement === requirement && (each.band ?? band) === band),
    );
    return judge === this ? this.check(requirement, band).failing() : judge.failingField(requirement, band);
  }

  /** Undefined for a neighbour or an unknown name. `mayTake` rules out channels as the best one. */
  explain(radio: string, mayTake: (channel: number) => boolean = () => true): Explanation | undefined {
    const band = ourRadios(this.plan).find(({ name }) => name === radio)?.band;
    if (!band) return undefined;
    const met = this.verdicts().filter(
      ({ passed, requirement }) => passed && INTERFERED.has(requirement.metric),
    );
    // A requirement on throughput is about the users of all bands together.
    const requirements = met.map(({ requirement, band: tested }) =>
      requirement.metric === 'throughput' ? requirement : { ...requirement, band: tested },
    );
    const keepsThem = (channel: number): boolean =>
      this.variant({ ...retuned(this.plan, [{ radio, channel }]), requirements }, [band])
        .verdicts()
        .every(({ passed }) => passed);
    return this.band(band).explain(
      radio,
      (channel) => mayTake(channel) && (met.length === 0 || keepsThem(channel)),
    );
  }

  private check(requirement: Requirement, band: Band): Check {
    if (requirement.metric === 'throughput')
      return cached(this.throughputChecks, requirement, () => checkThroughput(this.load(), requirement));
    if (requirement.metric === 'users') return checkUsers(this.load(), requirement);
    if (requirement.metric === 'airtime') return checkAirtime(this.load(), requirement, band);
    return checkArea(this.band(band), requirement);
  }
}
