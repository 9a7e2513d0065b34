import { DEFAULTS } from '../../plan/defaults';
import { DEFAULT_REFLECTION_DB } from '../../plan/materials';
import { BANDS, BONDS, STANDARDS, WIDTHS_MHZ } from '../../plan/radio-terms';
import { perBandText } from '../literals';
import { either } from '../wording';
import { readPoint, readPoints } from './points';
import { length, measure, POWER, readAmount, whole, type Quantity } from './quantities';
import { readAddresses, readChannel, readWidth } from './radio-values';
import type { Key, Slot, SymbolKind, Values } from './statement';
import { readBand, readChoice, readName, readPath, readPerBand } from './values';

type KeyOf<T> = { [K in Key]: T extends Values[K] ? K : never }[Key];

const LOSS = measure('a loss', ['dB'], 0, 200);
const LOSS_PER_METRE = measure('a loss per metre', ['dB/m', 'dB'], 0, 200);
const GAIN = measure('a gain', ['dBi', 'dB'], -30, 50);
const DIRECTION = measure('a direction', ['deg', '°'], -360, 360);
const TILT = measure('a tilt', ['deg', '°'], -90, 90);

export function slot<K extends Key>(
  key: K,
  placeholder: string,
  summary: string,
  read: Slot<K>['read'],
): Slot<K> {
  return { key, placeholder, summary, read };
}

/** A slot that a keyword introduces. Only needed for a fixed part, or where the keyword is not the slot's key. */
export function after(word: string, value: Slot): Slot {
  return { ...value, word };
}

export function amount(key: KeyOf<number>, placeholder: string, quantity: Quantity, summary: string): Slot {
  return slot(key, placeholder, summary, (reader) => readAmount(reader, quantity).value);
}

export function choice<K extends Key>(
  key: K,
  choices: readonly (Values[K] & string)[],
  summary: string,
): Slot {
  return { ...slot(key, choices.join('|'), summary, (reader) => readChoice(reader, choices)), choices };
}

export function name(summary: string, declares?: SymbolKind): Slot {
  return { ...slot('name', 'NAME', summary, (reader) => readName(reader, 'a name')), declares };
}

export function points(placeholder: string, summary: string, most = Infinity): Slot {
  return slot('points', placeholder, summary, (reader) => readPoints(reader, most));
}

export function height(leastM: number, summary: string): Slot {
  return amount('height', 'LENGTH', length('a height', leastM, 300), summary);
}

export function power(defaultDbm: number): Slot {
  const summary = `Transmit power into the antenna, in dBm or mW. Default: ${defaultDbm} dBm.`;
  return amount('power', 'DBM', POWER, summary);
}

export function reference(kind: SymbolKind, noun: string, summary: string): Slot {
  return { ...slot(kind, kind.toUpperCase(), summary, (reader) => readName(reader, noun)), refersTo: kind };
}

function perBandLoss(key: 'loss' | 'reflection', quantity: Quantity, summary: string): Slot {
  const both = `${summary} One number, or one for each band: \`2.4GHz 3 5GHz 4 6GHz 5\`.`;
  return slot(key, 'DB', both, (reader) => readPerBand(reader, quantity));
}

export function flag(key: KeyOf<true>, summary: string, word: string = key): Slot {
  return { ...slot(key, '', summary, () => true), word };
}

export const PATH = slot('path', 'FILE', 'A path relative to the plan.', readPath);
export const MATERIAL = reference(
  'material',
  'a material',
  'A built-in material, or one that the plan declares.',
);
export const BAND: Slot = {
  ...slot('band', 'BAND', `${either(BANDS)}.`, (reader) => readBand(reader)),
  choices: BANDS,
};
export const AT = after(
  'at',
  slot('at', 'POINT', 'The place on the floor: x runs right and y runs up.', readPoint),
);
export const UNPLACED = flag(
  'unplaced',
  'The access point waits for its place, and is left out of all figures. Drop it on the map in the preview.',
);
export const SHAPE = points(
  'POINT POINT...',
  'Two opposite corners of a rectangle, or the corners of a polygon.',
);
export const STANDARD = choice('standard', STANDARDS, 'Decides the data rates and the channel widths.');

export const REPEAT = slot(
  'repeat',
  'N by (DX, DY)',
  'Draws N in all, each one shifted from the one before.',
  (reader) => {
    const times = readAmount(reader, whole('a number of copies', 1, 1e12)).value;
    readChoice(reader, ['by']);
    return { times, by: readPoint(reader) };
  },
);

export const WALL_LOSS = {
  ...perBandLoss('loss', LOSS, 'Loss of one crossing, head on, in dB.'),
  required: true,
};
export const REFLECTION = perBandLoss(
  'reflection',
  LOSS,
  `How many dB weaker the reflected wave is. Default: ${DEFAULT_REFLECTION_DB}.`,
);
const USUAL_SLAB = perBandText(DEFAULTS.slabLossDb);
export const SLAB = after(
  'slab',
  perBandLoss('loss', LOSS, `Loss of the slab under this floor, in dB. Default: ${USUAL_SLAB}.`),
);
export const AREA_LOSS = {
  ...perBandLoss('loss', LOSS_PER_METRE, 'Loss in dB per metre, even in a plan in feet.'),
  required: true,
};

export const ZONE_OPTIONS = [
  amount('weight', 'N', measure('a weight', [], 0, 1e6), 'Its area counts N times. Default: 1.'),
  flag('excluded', 'Leaves the zone out of the figures.'),
  flag('noAp', 'The zone is served, but a design places no access point in it.', 'no-ap'),
];

export const MODEL = reference(
  'model',
  'a model',
  'Brings the height and the radios of a declared model. What is stated here overrides them.',
);
export const PRICE = amount(
  'price',
  'N',
  measure('a price', [], 0, 1e9),
  'Of one, as a bare number, for the bill of materials.',
);

export const RADIO_OPTIONS = [
  power(DEFAULTS.powerDbm),
  { ...STANDARD, placeholder: 'STANDARD' },
  slot('width', 'MHZ', `Channel width in MHz: ${either(WIDTHS_MHZ)}. Default: 20.`, readWidth),
  slot(
    'channel',
    'N',
    'The primary 20 MHz channel. Without it, or with `auto`, the search chooses one.',
    readChannel,
  ),
  choice(
    'bond',
    BONDS,
    'For 40 MHz at 2.4 GHz and for 320 MHz: whether the other half of the block lies above or below the half with the primary channel.',
  ),
  flag('locked', 'Searches keep this channel, width and power.'),
  flag('off', 'The radio neither serves nor interferes.'),
  reference('antenna', 'an antenna', 'A built-in pattern or a declared one. Default: isotropic.'),
  amount('gain', 'DBI', GAIN, "Replaces the antenna's peak gain, in dBi."),
  amount(
    'direction',
    'DEG',
    DIRECTION,
    'Where the antenna points, in degrees clockwise from up on the plan. Default: 0.',
  ),
  amount('tilt', 'DEG', TILT, 'Degrees below the horizon. Default: 0.'),
  slot(
    'bssid',
    'MAC, ...',
    'The addresses by which a survey may name this radio: one for each of its networks.',
    readAddresses,
  ),
];
