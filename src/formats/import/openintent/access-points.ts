import { metresPer, toDb } from '../../../base';
import { peakGainDbi } from '../../../plan/antennas';
import { DEFAULTS, ISOTROPIC } from '../../../plan/defaults';
import type { Antenna } from '../../../plan/plan';
import { BANDS, BONDS, STANDARDS, WIDTHS_MHZ, type Band, type WidthMhz } from '../../../plan/radio-terms';
import { setBssids } from '../../../plan/radios';
import { blockOf, hasChoiceOfBlocks } from '../../../wifi';
import { BAND_NAMES, EXTRAS } from '../../openintent-terms';
import type { FloorBuilder } from '../floor-builder';
import type { ImportDraft, ImportedRadio } from '../import-draft';
import { Json } from '../json';
import { bandOfChannel } from '../radio-settings';
import { positionOf, type Frame } from './frame';

const IDLE_FUNCTIONS = new Map<string | undefined, string>([
  ['MONITORING', 'monitoring radio(s)'],
  ['BACKHAUL', 'backhaul radio(s)'],
]);

/** A whole number of dBm is off by half a decibel at most. */
const ROUNDING_DB = 0.55;
const SAME_DB = 0.02;

export function addAccessPoint(
  accessPoint: Json,
  neighbour: boolean,
  frame: Frame,
  builder: FloorBuilder,
): void {
  const { draft } = builder;
  const position = positionOf(accessPoint, frame);
  if (!position) return draft.leftOut.add('access point(s) not placed on a floor');
  const stated = accessPoint.list('dot11_radios');
  if (stated.length === 0) draft.doubts.add('access point(s) came without radios, and got one at 2.4 GHz.');
  const radios = (stated.length > 0 ? stated : [new Json()]).flatMap((radio) => {
    const idle = IDLE_FUNCTIONS.get(radio.text('radio_function'));
    if (idle) draft.leftOut.add(idle);
    return idle ? [] : [radioOf(radio, accessPoint, builder)];
  });
  if (radios.length === 0) return draft.leftOut.add('access point(s) with no radio for clients');
  const device = {
    floor: builder.index,
    at: builder.place(position),
    heightM: position.z ?? DEFAULTS.accessPointHeightM,
    neighbour,
  };
  draft.addAccessPoint(accessPoint.text('name'), device, radios);
}

function radioOf(radio: Json, accessPoint: Json, builder: FloorBuilder): ImportedRadio {
  const { draft } = builder;
  const extras = radio.at(EXTRAS);
  const channel = radio.number('channel') || undefined;
  const band =
    BANDS.find((one) => BAND_NAMES[one] === radio.text('band')?.toUpperCase()) ??
    bandOfChannel(channel) ??
    '2.4GHz';
  const stated = antennaIn(band, accessPoint);
  const cableDb = cableLossDb(stated, band);
  const conductedDbm = conductedPower(radio, draft);
  const fedDbm = conductedDbm === undefined ? undefined : conductedDbm - cableDb;
  const eirpDbm = radio.number('transmit_eirp');
  const impliedDbi =
    eirpDbm === undefined || conductedDbm === undefined ? undefined : eirpDbm - conductedDbm + cableDb;
  const gainDbi = bandOf(stated, band)?.number('gain') ?? impliedDbi;
  const antenna = ownAntenna(extras.at('antenna'), builder) ?? standIn(stated, gainDbi, accessPoint, builder);

  // A tool that changes the power in an export of ours may leave the EIRP as we wrote it.
  const exportedDbm = (extras.number('power_dbm') ?? NaN) + peakGainDbi(draft.plan, antenna);
  const wantedDbm = Math.abs((eirpDbm ?? NaN) - exportedDbm) < SAME_DB ? undefined : eirpDbm;

  const tuned: ImportedRadio = {
    band,
    channel,
    standard: extras.oneOf('standard', STANDARDS) ?? '802.11ax',
    widthMhz: widthOf(radio, draft),
    bond: extras.oneOf('bond', BONDS),
    powerDbm: powerOf(fedDbm, wantedDbm, antenna, draft),
    locked: radio.text('channel_assignment') === 'MANUAL',
    ...(radio.text('radio_function') === 'DISABLED' && { off: true }),
    antenna,
  };
  setBssids(tuned, [extras.text('bssid') ?? [], extras.texts('other_bssids')].flat());
  const blocks = BONDS.filter((bond) => channel !== undefined && blockOf({ ...tuned, bond }, channel));
  if (!extras.present && hasChoiceOfBlocks(tuned) && blocks.length > 1) {
    draft.doubts.add(
      'radio(s) could bond either way, which OpenIntent does not say, and got the usual block. Add "bond" if it is the other.',
    );
  }
  return tuned;
}

function widthOf(radio: Json, draft: ImportDraft): WidthMhz {
  const width = radio.text('channel_width') ?? '20';
  const widthMhz = WIDTHS_MHZ.find((each) => each === parseInt(width));
  if (width.includes('+')) draft.doubts.add('radio(s) on a split channel kept only the primary half.');
  if (!widthMhz) draft.doubts.add('radio(s) had a width that is none of Wi-Fi, and got 20 MHz.');
  return widthMhz ?? 20;
}

/** The power of all chains together. The schema's `transmit_power` is that of each, and a whole number. */
function conductedPower(radio: Json, draft: ImportDraft): number | undefined {
  const [wholeDbm, chains] = [radio.number('transmit_power'), radio.number('mimo_chains')];
  if (wholeDbm === undefined) return undefined;
  const exactDbm = radio.at(EXTRAS).number('power_dbm');
  if (!chains && exactDbm === undefined && !radio.at('transmit_eirp').present)
    draft.doubts.add('radio(s) gave the power of a chain but not the number of chains. One was assumed.');
  const chainDbm = exactDbm !== undefined && Math.round(exactDbm) === wholeDbm ? exactDbm : wholeDbm;
  return chainDbm + toDb(Math.max(1, chains ?? 1));
}

/** The power into the antenna. Where the file states the EIRP, that holds, since it decides the signal. */
function powerOf(
  fedDbm: number | undefined,
  eirpDbm: number | undefined,
  antenna: Antenna,
  draft: ImportDraft,
): number {
  if (eirpDbm === undefined) {
    if (fedDbm === undefined)
      draft.doubts.add(`radio(s) came without a power, and got ${DEFAULTS.powerDbm} dBm.`);
    return fedDbm ?? DEFAULTS.powerDbm;
  }
  const neededDbm = eirpDbm - peakGainDbi(draft.plan, antenna);
  const apartDb = Math.abs(neededDbm - (fedDbm ?? neededDbm));
  if (apartDb > ROUNDING_DB)
    draft.doubts.add(
      'radio(s) stated an EIRP that the power and the gain do not add up to. The power was set to give it.',
    );
  return fedDbm !== undefined && apartDb < SAME_DB ? fedDbm : neededDbm;
}

function bandOf(antenna: Json, band: Band): Json | undefined {
  return antenna.list('bands').find((each) => each.text('band')?.toUpperCase() === BAND_NAMES[band]);
}

function antennaIn(band: Band, accessPoint: Json): Json {
  const antennas = accessPoint.list('antennas');
  const found =
    antennas.find((one) => bandOf(one, band)) ?? antennas.find((one) => one.list('bands').length === 0);
  return found ?? new Json();
}

/** The schema spells it `extention`, and gives the loss for 100 m. */
function cableLossDb(antenna: Json, band: Band): number {
  const cable = antenna.at('extention');
  if (cable.flag('is_extended') === false) return 0;
  const lossDb = cable
    .list('losses')
    .find((each) => each.text('frequency') === BAND_NAMES[band])
    ?.number('loss');
  const lengthM = (cable.number('length') ?? 0) * (metresPer(cable.text('unit_length') ?? 'm') ?? 1);
  return ((lossDb ?? 0) * lengthM) / 100;
}

/** The antenna from the extra fields of a WILDE export. */
function ownAntenna(own: Json, builder: FloorBuilder): Antenna | undefined {
  const pattern = own.text('pattern') ?? '';
  if (!builder.draft.plan.antennaPatterns.has(pattern)) return undefined;
  const directionDeg = builder.direction(own.number('direction') ?? 0);
  return { pattern, gainDbi: own.number('gain_dbi'), directionDeg, tiltDeg: own.number('tilt') ?? 0 };
}

/** OpenIntent names antennas without their patterns, so a built-in one of the same kind and gain stands in. */
function standIn(
  antenna: Json,
  gainDbi: number | undefined,
  accessPoint: Json,
  builder: FloorBuilder,
): Antenna {
  const { doubts } = builder.draft;
  const directional = antenna.text('antenna_type') === 'DIRECTIONAL';
  const orientation = (antenna.at('orientation').present ? antenna : accessPoint).at('orientation');
  const pattern = directional ? 'patch' : gainDbi ? 'omni' : ISOTROPIC.pattern;
  doubts.add(`radio(s) got the built-in ${pattern} antenna, since OpenIntent carries no patterns.`);
  if (gainDbi === undefined)
    doubts.add('radio(s) came without an antenna gain or an EIRP. Add "gain" from the data sheet.');
  return {
    pattern,
    gainDbi: pattern === ISOTROPIC.pattern ? undefined : gainDbi,
    directionDeg: orientation.present ? builder.direction(orientation.number('rotation') ?? 0) : 0,
    // OpenIntent's tilt is positive upward.
    tiltDeg: -(orientation.number('tilt') ?? 0),
  };
}
