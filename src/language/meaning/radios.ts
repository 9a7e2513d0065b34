import { DEFAULTS, ISOTROPIC } from '../../plan/defaults';
import type { Antenna, Plan, Radio } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { modelNamed } from '../../plan/radios';
import {
  BAND_CHANNELS,
  BAND_STANDARDS,
  hasChoiceOfBlocks,
  standardIn,
  widthsOf,
  type RadioKind,
} from '../../wifi';
import { changeTo } from '../diagnostic';
import { RADIO_INDENT, radioLine } from '../print/devices';
import type { Statement } from '../syntax/forms';
import { removeOption, valueOf, wholeOption, type Fields } from '../syntax/statement';
import { inserting, replacing } from '../text';
import { either } from '../wording';
import {
  hasRadios,
  isModel,
  radioLinesOf,
  report,
  type Analysis,
  type Device,
  type RadioLines,
  type StatedRadio,
} from './analysis';
import { checkedChannel } from './channel-rules';
import { reportUnknown } from './definitions';
import { awaitsGain, checkPower, isOverLimit } from './power-rules';

/** An inherited standard or width that the band lacks is replaced without a warning, as in a dual-band product. */
export function radioKindOf(plan: Plan, head: Fields, own: Fields): RadioKind {
  const band = own.band?.value ?? '2.4GHz';
  const standard = standardIn(band, (own.standard ?? head.standard)?.value ?? plan.standard);
  const widthMhz = (own.width ?? head.width)?.value ?? 20;
  const kind: RadioKind = {
    band,
    standard,
    widthMhz: widthsOf(band, standard).includes(widthMhz) ? widthMhz : 20,
  };
  const bond = (own.bond ?? head.bond)?.value;
  return bond && hasChoiceOfBlocks(kind) ? { ...kind, bond } : kind;
}

export function kindOfLines(plan: Plan, head: Statement, lines: RadioLines, model?: Device): RadioKind {
  const own = lines.own?.fields ?? { band: lines.inherited?.fields.band };
  return radioKindOf(plan, defaultsOf(head, lines, model), own);
}

/** Still named after the device, and without addresses. A wrong option costs only that option: the radio stays. */
export function radiosOfDevice(
  analysis: Analysis,
  device: Device,
  antennas: Set<string>,
  model?: Device,
): StatedRadio[] {
  const { plan } = analysis;
  const { head } = device;
  const all = radioLinesOf(device, model);
  for (const statement of new Set([head, ...all.map(({ own }) => own ?? head)]))
    checkAntenna(analysis, statement, antennas);
  const displaced = !hasRadios(model) && reportDisplacedRadio(analysis, device);
  const channelHeir = displaced
    ? all[heirIndex(head, all, 'channel')]
    : heirOf(analysis, head, all, 'channel');
  const bssidHeir = heirOf(analysis, head, all, 'bssid');
  const modelChannelHeir = model && all[heirIndex(model.head, radioLinesOf(model), 'channel')];
  const modelRadios = modelNamed(plan, model?.head.fields.name?.value)?.radios;

  const stated = all.map((lines, index) => {
    const { own, inherited } = lines;
    const fields = { ...defaultsOf(head, lines, model), ...own?.fields };
    const kind = kindOfLines(plan, head, lines, model);
    if (own) checkKind(analysis, own, kind);
    const radio: Radio = {
      name: valueOf(head, 'name'),
      line: (own ?? head).line,
      ...kind,
      powerDbm: fields.power?.value ?? DEFAULTS.powerDbm,
      locked: fields.locked !== undefined,
      ...(fields.off && { off: true }),
      antenna: antennaOf(fields, antennas),
    };
    // Without a line of its own, a radio must not take what the head holds for another.
    const unheld = own ?? { ...head, fields: {} };
    const holders = [
      own,
      lines === channelHeir && head,
      inherited,
      lines === modelChannelHeir && model?.head,
    ];
    const channelHolder = holders.find((holder) => holder && holder.fields.channel) || unheld;
    const typed = channelHolder.fields.channel?.value;
    const channel =
      channelHolder === head && displaced ? undefined : checkedChannel(analysis, head, channelHolder, radio);
    const isOwn = !isModel(head) && (channelHolder === own || channelHolder === head);
    if (channel !== undefined) radio.channel = channel;
    else if (typeof typed === 'number' && isOwn) radio.faultyChannel = true;

    const original = inherited && modelRadios?.[index];
    const isModelsFault = original?.powerDbm === radio.powerDbm && isOverLimit(plan, original);
    // With a pattern from a file, the gain is known only once that is read.
    if (head.form.keyword !== 'neighbour' && !radio.off && !isModelsFault && !awaitsGain(plan, radio))
      checkPower(analysis, own ?? head, radio);
    return { radio, channelHolder, bssidHolder: lines === bssidHeir ? head : unheld, isInherited: !own };
  });
  if (device.radios.every(({ complete }) => complete)) checkSharedWidth(analysis, head, all, stated);
  checkBonds(analysis, device, stated);
  if (device.radios.length > 0 || hasRadios(model)) checkBandOfHead(analysis, device);
  return stated;
}

/** What holds unless the radio's own line says otherwise. Such a line also switches on what the model has off. */
function defaultsOf(head: Statement, { own, inherited }: RadioLines, model?: Device): Fields {
  const { off, ...ofModel } = { ...model?.head.fields, ...inherited?.fields };
  return { ...ofModel, ...((!own || own === head) && { off }), ...head.fields };
}

/** A channel or an address cannot be shared. It goes to the first radio without one, in a band that can have it. */
function heirIndex(head: Statement, all: RadioLines[], key: 'channel' | 'bssid'): number {
  if (!head.fields[key]) return -1;
  const channel = key === 'channel' && head.fields.channel?.value;
  const isFree = ({ own }: RadioLines): boolean => own === head || !own?.fields[key];
  const suits = ({ own, inherited }: RadioLines): boolean =>
    BAND_CHANNELS[(own ?? inherited)?.fields.band?.value ?? '2.4GHz'].some((each) => each === channel);
  const suited = all.findIndex((lines) => isFree(lines) && suits(lines));
  return suited >= 0 ? suited : all.findIndex(isFree);
}

function heirOf(
  analysis: Analysis,
  head: Statement,
  all: RadioLines[],
  key: 'channel' | 'bssid',
): RadioLines | undefined {
  const field = head.fields[key];
  const heir: RadioLines | undefined = all[heirIndex(head, all, key)];
  if (field && !heir && all.length > 0) {
    const message = `This ${key} is not used: each "radio" line below has its own, and there is no other radio.`;
    report(analysis, 'warning', head, field, message, removeOption(head.line, field, `Remove the ${key}`));
  }
  return heir;
}

function antennaOf({ antenna, gain, direction, tilt }: Fields, known: Set<string>): Antenna {
  const pattern = antenna?.value.toLowerCase() ?? '';
  return {
    pattern: known.has(pattern) ? pattern : ISOTROPIC.pattern,
    ...(gain && { gainDbi: gain.value }),
    directionDeg: direction?.value ?? 0,
    tiltDeg: tilt?.value ?? 0,
  };
}

function checkAntenna(analysis: Analysis, statement: Statement, known: Set<string>): void {
  const { antenna } = statement.fields;
  if (antenna && !known.has(antenna.value.toLowerCase())) reportUnknown(analysis, statement, antenna, known);
}

function checkKind(analysis: Analysis, own: Statement, { band, standard, widthMhz }: RadioKind): void {
  const { fields, line } = own;
  const otherBand = fields.band ? '' : ' For another band, add a "radio" line below.';
  // An access point sold as 802.11ac has a 2.4 GHz radio too.
  const asSold = !fields.band && fields.standard?.value === '802.11ac';
  if (fields.standard && fields.standard.value !== standard && !asSold) {
    const message = `${fields.standard.value} does not exist at ${band}. Use ${either(BAND_STANDARDS[band])}.${otherBand}`;
    report(analysis, 'error', own, fields.standard, message, changeTo(line, fields.standard, standard));
  }
  if (fields.width && fields.width.value !== widthMhz) {
    const widths = widthsOf(band, standard);
    const message = `${standard} at ${band} has no ${fields.width.value} MHz channels. Use ${either(widths)}.${otherBand}`;
    const fix = changeTo(line, fields.width, String(widths.at(-1)));
    report(analysis, 'error', own, fields.width, message, fix);
  }
}

function checkSharedWidth(
  analysis: Analysis,
  head: Statement,
  all: RadioLines[],
  stated: StatedRadio[],
): void {
  const { width } = head.fields;
  if (!width || all.every(({ own }) => own?.fields.width)) return;
  if (stated.some(({ radio }) => radio.widthMhz === width.value)) return;
  const message = `No radio below can be ${width.value} MHz wide in its band and standard, so they are 20 MHz wide.`;
  report(analysis, 'warning', head, width, message);
}

function checkBonds(analysis: Analysis, { head, radios }: Device, stated: StatedRadio[]): void {
  for (const statement of [head, ...radios]) {
    const { bond } = statement.fields;
    const meant = stated.filter(({ radio }) => statement === head || radio.line === statement.line);
    if (!bond || meant.length === 0 || meant.some(({ radio }) => radio.bond)) continue;
    const message = '"bond" has no effect here: only 40 MHz at 2.4GHz and 320 MHz leave a choice of blocks.';
    report(analysis, 'warning', statement, bond, message, removeOption(statement.line, bond));
  }
}

function checkBandOfHead(analysis: Analysis, { head, radios }: Device): void {
  const { band } = head.fields;
  if (!band) return;
  const { lines, lineEnd } = analysis.document;
  const edits = [replacing(head.line, wholeOption(band), '')];
  const isMissing = radios.every(({ fields }) => fields.band?.value !== band.value);
  if (isMissing)
    edits.push(inserting(head.line, lines[head.line].length, `${lineEnd}${RADIO_INDENT}radio ${band.value}`));
  const fix = { title: isMissing ? `Make it: radio ${band.value}` : 'Remove "band"', edits };
  const message = `"band" stands for a "radio" line only where there is no other. ${isMissing ? `Give ${band.value} a line of its own.` : 'Remove it.'}`;
  report(analysis, isMissing ? 'error' : 'warning', head, band, message, fix);
}

/** The options that can be meant for one radio only. */
const PERSONAL = ['channel', 'bond', 'locked', 'bssid'] as const;

/**
 * The first `radio` line takes the place of a device's 2.4 GHz radio, where most people mean to add to it. The
 * channel on the device's own line gives that away. Returns whether this was reported.
 */
function reportDisplacedRadio(analysis: Analysis, { head, radios }: Device): boolean {
  const { channel, band } = head.fields;
  const isIn = (each: Band): boolean => BAND_CHANNELS[each].some((number) => number === channel?.value);
  if (!channel || band || !isIn('2.4GHz') || radios.some(({ complete }) => !complete)) return false;
  const bands = radios.flatMap(({ fields }) => fields.band?.value ?? []);
  const untuned = radios.flatMap(({ fields }) => (fields.channel ? [] : (fields.band?.value ?? [])));
  if (bands.length === 0 || bands.includes('2.4GHz') || untuned.some(isIn)) return false;

  const { lines, lineEnd } = analysis.document;
  const text = lines[head.line];
  const moved = PERSONAL.flatMap((key) => head.fields[key] ?? []);
  const options = moved.map(({ wordStart, end }) => text.slice(wordStart, end)).join(' ');
  const indent = lines[radios[0].line].slice(0, radios[0].start);
  const named = [...new Set(bands)];
  const message = `A "radio" line replaces the 2.4GHz radio, so channel ${channel.value} is lost, and this sends at ${named.join(' and ')} only. To keep that radio, add "radio 2.4GHz".`;
  const edits = [
    ...moved.map((field) => replacing(head.line, wholeOption(field), '')),
    inserting(head.line, text.length, lineEnd + indent + radioLine('2.4GHz', options).trimStart()),
  ];
  const keep = { title: named.length > 1 ? 'Make tri-band' : 'Make dual-band', edits };
  const drop = removeOption(head.line, channel, 'Remove the channel');
  report(analysis, untuned.length > 0 ? 'error' : 'warning', head, channel, message, keep, drop);
  return true;
}
