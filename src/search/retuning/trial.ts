import { retuned, type Analysis, type RequirementResult } from '../../evaluation';
import { totalCost, totalsOf } from '../../evaluation/figures';
import type { Retuning } from '../../plan/change';
import type { Plan, Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { installedRadios, ourRadios } from '../../plan/radios';
import type { RadioChange } from '../channels/results';

/** About what judging a band takes, in a `Budget`'s work: once, for each cell, and for each cell and radio. */
const WORK = { band: 2e5, cell: 150, pair: 4 };

const TUNED = ['channel', 'widthMhz', 'powerDbm'] as const;

/** What all trials of one search share. */
interface Origin {
  /** As written. */
  plan: Plan;
  radios: Map<string, Radio>;
  meter: { work: number };
}

/** The plan with other settings for some radios. Its figures are worked out when they are asked for. */
export class Trial {
  private knownCost?: number;

  private constructor(
    private readonly origin: Origin,
    readonly analysis: Analysis,
    /** By radio; only where they differ from the text. */
    private readonly retunings: Map<string, Retuning>,
  ) {}

  /** `meter` counts the work of all trials that come from this one. */
  static written(analysis: Analysis, meter: { work: number }): Trial {
    const { plan } = analysis;
    const radios = new Map(ourRadios(plan).map((radio) => [radio.name, radio]));
    return new Trial({ plan, radios, meter }, analysis, new Map());
  }

  get plan(): Plan {
    return this.analysis.plan;
  }

  /** One for each requirement and band, in the same order in every trial. */
  get verdicts(): RequirementResult[] {
    return this.analysis.verdicts();
  }

  /** By the criteria of all bands. */
  get cost(): number {
    const { analysis } = this;
    return (this.knownCost ??= totalCost(
      analysis.bands.map((band) => totalsOf(analysis.band(band).downlink)),
    ));
  }

  /** The names of the radios that count against a limit on changes. A first channel does not. */
  get changed(): string[] {
    return [...this.retunings.values()].flatMap(({ radio, channel, ...others }) => {
      const isRetuned = channel !== undefined && this.asWritten(radio).channel !== undefined;
      return isRetuned || Object.keys(others).length > 0 ? radio : [];
    });
  }

  /** Against the text, band by band. */
  get changes(): RadioChange[] {
    const now = new Map(installedRadios(this.plan).map(({ radio }) => [radio.name, radio]));
    return this.analysis.bands.flatMap((band) =>
      ourRadios(this.origin.plan, band).flatMap(({ name, channel, widthMhz, powerDbm }) => {
        const retuning = this.retunings.get(name);
        if (!retuning) return [];
        return {
          ...retuning,
          channel: now.get(name)?.channel,
          previous: channel,
          ...(retuning.widthMhz && { previousWidthMhz: widthMhz }),
          ...(retuning.powerDbm !== undefined && { previousPowerDbm: powerDbm }),
        };
      }),
    );
  }

  asWritten(radio: string): Radio {
    return this.origin.radios.get(radio) as Radio;
  }

  isChangedBy(setting: Retuning): boolean {
    const present = { ...this.asWritten(setting.radio), ...this.retunings.get(setting.radio) };
    return (
      !present.off && (setting.off || TUNED.some((key) => (setting[key] ?? present[key]) !== present[key]))
    );
  }

  /** Further settings, on top of this trial's. A radio that is switched off keeps those of the text. */
  with(settings: Retuning[]): Trial {
    const retunings = new Map(this.retunings);
    for (const { radio, ...values } of settings) {
      const written = this.asWritten(radio);
      const { off, ...tuned } = { ...retunings.get(radio), ...values };
      const differing = TUNED.filter((key) => tuned[key] !== undefined && tuned[key] !== written[key]).map(
        (key) => [key, tuned[key]],
      );
      if (off) retunings.set(radio, { radio, off });
      else if (differing.length > 0) retunings.set(radio, { radio, ...Object.fromEntries(differing) });
      else retunings.delete(radio);
    }
    return this.next(
      retunings,
      settings.map(({ radio }) => radio),
    );
  }

  /** With some radios as the text has them. */
  without(radios: string[]): Trial {
    const retunings = new Map(this.retunings);
    for (const radio of radios) retunings.delete(radio);
    return this.next(retunings, radios);
  }

  private next(retunings: Map<string, Retuning>, touched: string[]): Trial {
    if (touched.length === 0) return this;
    const { plan, meter } = this.origin;
    const bands = [...new Set<Band>(touched.map((radio) => this.asWritten(radio).band))];
    const passes = 1 + plan.requirements.length / 3;
    const { count } = this.analysis.coverage.cells;
    for (const band of bands)
      meter.work += passes * (WORK.band + count * (WORK.cell + WORK.pair * ourRadios(plan, band).length));
    const analysis = this.analysis.variant(retuned(plan, [...retunings.values()]), bands);
    return new Trial(this.origin, analysis, retunings);
  }
}
