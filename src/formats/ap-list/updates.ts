import { LIMITS } from '../../base/limits';
import { addedRadio, channelProblem, cite, either, type AnalysedText } from '../../language';
import type { AccessPointUpdate, RadioUpdate } from '../../plan/change';
import type { Plan, Radio } from '../../plan/plan';
import { BONDS, type WidthMhz } from '../../plan/radio-terms';
import { bssidsOf } from '../../plan/radios';
import { blockCentredOn, blockOf, channelFault, hasChoiceOfBlocks, widthsOf } from '../../wifi';
import { TOO_MANY, type Entry } from './entries';
import { matchRadios, type Match } from './matching';
import type { Notes } from './notes';

/** A plan is written to half a millimetre, and exported to a millimetre and a hundredth of a dB. */
const SAME_M = 6e-4;
const SAME_DB = 0.0051;

/** Turns entries into what differs from the plan, and can be used in it. */
export class Updates {
  private readonly owners = new Map<string, string>();
  private radioCount = 0;

  constructor(
    private readonly analysis: AnalysedText,
    private readonly notes: Notes,
  ) {
    const { accessPoints, unplaced } = analysis.plan;
    for (const radio of [...accessPoints, ...unplaced].flatMap(({ radios }) => radios)) {
      this.radioCount++;
      for (const address of bssidsOf(radio)) this.owners.set(address, radio.name);
    }
  }

  /** Undefined where the plan has no room. */
  of(entry: Entry): AccessPointUpdate | undefined {
    const { name, present, place } = entry;
    const matches = matchRadios(entry, this.notes);
    const added = matches.filter((match) => !match.present).length;
    if (this.radioCount + added > LIMITS.radios) {
      this.notes.add(place.line, `${TOO_MANY} The row is left out.`);
      return undefined;
    }
    this.radioCount += added;
    const radios = matches.flatMap((match) => this.ofRadio(match, entry) ?? []);
    if (!present) return { name, floor: place.floor, at: place.at, heightM: place.heightM, radios };

    const [x, y] = (['x', 'y'] as const).map((axis) => differing(place.at?.[axis], present.at[axis], SAME_M));
    const moved = (x ?? y) === undefined ? undefined : { x: x ?? present.at.x, y: y ?? present.at.y };
    return {
      name,
      floor: differing(place.floor, present.floor, 0),
      at: this.analysis.plan.unplaced.includes(present) ? place.at : moved,
      heightM: differing(place.heightM, present.heightM, SAME_M),
      radios,
    };
  }

  private ofRadio(match: Match, { name, present: accessPoint }: Entry): RadioUpdate | undefined {
    const { band, present, line } = match;
    const radio = present ?? addedRadio(this.analysis, band, accessPoint);
    const tuned = tune(radio, match, this.analysis.plan, (message) => this.notes.add(line, message));
    const values = {
      channel: tuned.channel === radio.channel ? undefined : tuned.channel,
      widthMhz: tuned.widthMhz === radio.widthMhz ? undefined : tuned.widthMhz,
      bond: tuned.bond === radio.bond ? undefined : (tuned.bond ?? null),
      powerDbm: differing(match.powerDbm, radio.powerDbm, SAME_DB),
      off: match.off === Boolean(radio.off) ? undefined : match.off,
    };
    const addresses = match.addresses.filter((address) => {
      const owner = this.owners.get(address);
      if (owner === undefined) this.owners.set(address, name);
      else if (!bssidsOf(radio).includes(address))
        this.notes.add(
          line,
          `The address ${address} belongs to ${cite(owner)}, and is left out. Remove it from one of the two.`,
        );
      return owner === undefined;
    });
    if (match.byMac && addresses.length > 0)
      this.notes.add(
        line,
        "The MAC address was taken as the radio's. A survey sees BSSIDs, which may differ from it.",
      );
    if (present && addresses.length === 0 && Object.values(values).every((value) => value === undefined))
      return undefined;
    return { band, index: present && accessPoint?.radios.indexOf(present), ...values, addresses };
  }
}

function differing(stated: number | undefined, present: number, tolerance: number): number | undefined {
  return stated !== undefined && Math.abs(stated - present) > tolerance ? stated : undefined;
}

/** The radio with the listed channel and width, or else with the one of them that it can have. */
function tune(radio: Radio, match: Match, { region }: Plan, note: (message: string) => void): Radio {
  const { band, standard } = radio;
  let { channel = radio.channel, widthMhz = radio.widthMhz } = match;
  const widths = widthsOf(band, standard);
  if (!widths.includes(widthMhz)) {
    note(
      `${standard} at ${band} has no ${widthMhz} MHz channels. Use ${either(widths)}. The width is left out.`,
    );
    widthMhz = radio.widthMhz;
  }
  const centred = channel === undefined ? undefined : blockCentredOn(band, channel, widthMhz)?.channels;
  if (centred) {
    note(
      'The channel is the centre of a block. Its lowest became the primary, unless the radio was in it already.',
    );
    channel = centred.find((each) => each === radio.channel) ?? centred[0];
  }
  const fitted = (primary: number | undefined, width: WidthMhz): Radio | undefined => {
    const wanted = { ...radio, channel: primary, widthMhz: width };
    const hasChoice = hasChoiceOfBlocks(wanted);
    if (primary === undefined || (!hasChoice && width === radio.widthMhz && primary === radio.channel))
      return { ...wanted, bond: hasChoice ? radio.bond : undefined };
    const bonds = hasChoice ? [match.bond ?? radio.bond, radio.bond, ...BONDS] : [undefined];
    const legal = bonds
      .map((bond) => ({ ...wanted, bond }))
      .filter((each) => !channelFault(each, primary, region));
    // A bond is written only where the block would otherwise be another.
    const [best] = legal.map((each) => blockOf(each, primary, region)?.centreMhz);
    return (
      legal.find((each) => each.bond === radio.bond && blockOf(each, primary, region)?.centreMhz === best) ??
      legal.at(0)
    );
  };
  const tuned =
    fitted(channel, widthMhz) ?? fitted(channel, radio.widthMhz) ?? fitted(radio.channel, widthMhz) ?? radio;
  const lost = [tuned.channel !== channel && 'channel', tuned.widthMhz !== widthMhz && 'width'].filter(
    Boolean,
  );
  if (lost.length > 0 && channel !== undefined) {
    const problem = channelProblem({ band, standard, widthMhz }, channel, region);
    const advice =
      region || channelFault({ band, standard, widthMhz: 20 }, channel) !== 'not-in-region'
        ? ''
        : ' Or give the plan a "region" line.';
    note(`${problem}${advice} The ${lost.join(' and the ')} ${lost.length > 1 ? 'are' : 'is'} left out.`);
  }
  return tuned;
}
