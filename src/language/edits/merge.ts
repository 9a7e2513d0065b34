import { groupBy } from '../../base/statistics';
import type { AccessPointUpdate, RadioUpdate } from '../../plan/change';
import { DEFAULTS, plainRadio } from '../../plan/defaults';
import type { AccessPoint, Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { setBssids } from '../../plan/radios';
import { standardIn, widthsOf } from '../../wifi';
import { statementAt, type Analysis } from '../meaning/analysis';
import { withUnplaced } from '../meaning/unplaced';
import { accessPointLines } from '../print/devices';
import type { Change } from './additions';
import { TOLERANCE_M, type Draft, type OptionTexts } from './draft';
import { addToFloor } from './placement';
import { flagOption, numberOption, setProperties } from './properties';
import { RadioOptions } from './radio-options';
import { cutOut, setPlace } from './relocation';

export function mergeAccessPoints(draft: Draft, { accessPoints }: Change<'mergeAccessPoints'>): void {
  const byName = new Map(withUnplaced(draft.plan).accessPoints.map((each) => [each.name, each]));
  const arrivals = accessPoints.map((update) => {
    const present = byName.get(update.name);
    const lines = present ? revise(draft, present, update) : newLines(draft, update);
    return { floor: update.floor ?? 0, lines };
  });
  // Last, or they would come between an access point and its new `radio` lines.
  for (const [floor, ofFloor] of groupBy(arrivals, (each) => each.floor)) {
    const lines = ofFloor.flatMap((each) => each.lines);
    if (lines.length > 0) addToFloor(draft, floor, 'ap', lines);
  }
}

/** What `radio BAND` alone would mean under an access point, or under a new one. */
export function addedRadio({ plan, document, models }: Analysis, band: Band, under?: AccessPoint): Radio {
  const { standard, width, power } = {
    ...models.get(under?.model?.toLowerCase() ?? '')?.head.fields,
    ...(under && statementAt(document, under.line)?.fields),
  };
  const radio = plainRadio(band, standardIn(band, standard?.value ?? plan.standard));
  const widthMhz = widthsOf(band, radio.standard).find((each) => each === width?.value) ?? radio.widthMhz;
  return { ...radio, widthMhz, powerDbm: power?.value ?? radio.powerDbm };
}

/** Returns its lines if it leaves its floor. */
function revise(draft: Draft, present: AccessPoint, update: AccessPointUpdate): string[] {
  const { floor = present.floor, at, heightM, radios } = update;
  const head = draft.statement(present.line);
  const editCount = draft.edits.length;
  if (at) setPlace(draft, head, at);
  setProperties(draft, { lines: [head.line], values: { heightM } });
  if (radios.length > 0) reviseRadios(draft, new RadioOptions(draft, head.line), radios);
  return floor === present.floor ? [] : cutOut(draft, head, editCount);
}

function reviseRadios({ analysis }: Draft, options: RadioOptions, updates: RadioUpdate[]): void {
  // All that is handed down comes first, or it would overwrite what is set.
  for (const update of updates) {
    if (update.index === undefined) options.add(update.band, optionTexts(update));
    if (update.channel !== undefined) options.handDown('channel');
    if (update.bond !== undefined) options.handDown('bond');
    if (update.off === false) options.handDown('off');
    if (update.addresses.length > 0) options.handDown('bssid');
  }
  for (const update of updates) {
    if (update.index === undefined) continue;
    const holder = analysis.bssidHolders.get(options.accessPoint.radios[update.index].name);
    const stated = holder?.fields.bssid;
    const typed = stated && analysis.document.lines[holder.line].slice(stated.start, stated.end);
    options.set(update.index, optionTexts(update, typed));
  }
  options.write();
}

function optionTexts(update: RadioUpdate, typedAddresses?: string): OptionTexts {
  const { bond, addresses } = update;
  return {
    power: numberOption(update.powerDbm),
    width: numberOption(update.widthMhz),
    channel: numberOption(update.channel),
    bond: bond === null ? false : bond,
    off: flagOption(update.off),
    bssid: addresses.length > 0 ? [typedAddresses ?? [], addresses].flat().join(', ') : undefined,
  };
}

function newLines({ plan, analysis }: Draft, update: AccessPointUpdate): string[] {
  const { name, floor = 0, at, heightM = DEFAULTS.accessPointHeightM } = update;
  const radios = update.radios.map(({ band, channel, widthMhz, powerDbm, bond, off, addresses }) => {
    const radio: Radio = { ...addedRadio(analysis, band), channel, bond: bond ?? undefined };
    radio.widthMhz = widthMhz ?? radio.widthMhz;
    radio.powerDbm = powerDbm ?? radio.powerDbm;
    if (off) radio.off = true;
    setBssids(radio, addresses);
    return radio;
  });
  const added = { name, line: -1, floor, at: at ?? { x: 0, y: 0 }, heightM, neighbour: false, radios };
  return accessPointLines({ ...plan, unplaced: at ? [] : [added] }, added, TOLERANCE_M);
}
