import { byRow, type Placed, type Rows } from '../../plan/contents';
import { DEFAULTS, plainRadio } from '../../plan/defaults';
import type { AccessPoint, Client, Devices, Model, Plan, Radio, Spot } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { bssidsOf, modelNamed, servedBands } from '../../plan/radios';
import { standardIn } from '../../wifi';
import { lengthText, nameText, option, pointText, words } from '../literals';

export const RADIO_INDENT = '  ';

const STATEMENTS: Rows<keyof Devices, string | string[], [Plan]> = {
  spots: spotLine,
  accessPoints: (accessPoint, plan) => accessPointLines(plan, accessPoint),
  clients: clientLine,
};

export function deviceLines(plan: Plan, devices: Placed<keyof Devices>[]): string[] {
  return devices.flatMap((device) => byRow(STATEMENTS, device, plan));
}

function spotLine({ name, at, heightM }: Spot, { units }: Plan): string {
  return words(
    `spot ${nameText(name)} at ${pointText(at, units)}`,
    heightM !== undefined && `height ${lengthText(heightM, units)}`,
  );
}

function clientLine({ name, at, powerDbm, band, demandMbps }: Client, plan: Plan): string {
  const [usualBand = '2.4GHz'] = servedBands(plan);
  return words(
    `client ${nameText(name)} at ${pointText(at, plan.units)}`,
    option('power', powerDbm, DEFAULTS.clientPowerDbm),
    band !== usualBand && `band ${band}`,
    option('demand', demandMbps),
  );
}

export function modelLines(plan: Plan, { name, price, heightM, radios }: Model): string[] {
  const head = words(
    `model ${nameText(name)}`,
    option('price', price),
    heightOption(plan, heightM, DEFAULTS.accessPointHeightM),
  );
  return [head, ...radios.map((radio) => radioLine(radio.band, radioOptions(plan, radio)))];
}

/** With a model, only what differs from it. */
export function accessPointLines(plan: Plan, accessPoint: AccessPoint, toleranceM?: number): string[] {
  const { name, at, heightM, neighbour, radios } = accessPoint;
  const model = modelNamed(plan, accessPoint.model);
  const head = words(
    `${neighbour ? 'neighbour' : 'ap'} ${nameText(name)}`,
    plan.unplaced.includes(accessPoint) ? 'unplaced' : `at ${pointText(at, plan.units, toleranceM)}`,
    model && `model ${nameText(model.name)}`,
    heightOption(plan, heightM, model?.heightM ?? DEFAULTS.accessPointHeightM),
  );
  if (!model && radios.length === 1 && radios[0].band === '2.4GHz')
    return [words(head, radioOptions(plan, radios[0]))];
  const originals = [...(model?.radios ?? [])];
  const lines = radios.map((radio) => {
    const index = originals.findIndex(({ band }) => band === radio.band);
    const original = index < 0 ? undefined : originals.splice(index, 1)[0];
    const options = radioOptions(plan, radio, original);
    const isAsModel = original !== undefined && options === (original.off ? 'off' : '');
    return { band: radio.band, options, isAsModel };
  });
  // Lines pair with a model's radios in turn, so one that is needed brings those before it in its band.
  const needed = lines.filter(({ band }, index) =>
    lines.slice(index).some((later) => later.band === band && !later.isAsModel),
  );
  return [head, ...needed.map(({ band, options }) => radioLine(band, options))];
}

export function radioLine(band: Band, options: string): string {
  return words(`${RADIO_INDENT}radio ${band}`, options);
}

function heightOption({ units }: Plan, heightM: number, usualM: number): string | false {
  return heightM !== usualM && `height ${lengthText(heightM, units)}`;
}

function radioOptions(
  plan: Plan,
  radio: Radio,
  usual: Radio = plainRadio(radio.band, standardIn(radio.band, plan.standard)),
): string {
  const { pattern, gainDbi, directionDeg, tiltDeg } = radio.antenna;
  return words(
    radio.standard !== usual.standard && `standard ${radio.standard}`,
    option('power', radio.powerDbm, usual.powerDbm),
    option('width', radio.widthMhz, usual.widthMhz),
    radio.channel !== usual.channel && `channel ${radio.channel ?? 'auto'}`,
    radio.bond && radio.bond !== usual.bond && `bond ${radio.bond}`,
    radio.locked && !usual.locked && 'locked',
    radio.off && 'off',
    pattern !== usual.antenna.pattern && `antenna ${nameText(pattern)}`,
    option('gain', gainDbi, usual.antenna.gainDbi),
    option('direction', directionDeg % 360, usual.antenna.directionDeg % 360),
    option('tilt', tiltDeg, usual.antenna.tiltDeg),
    radio.bssid && `bssid ${bssidsOf(radio).join(', ')}`,
  );
}
