import {
  antennaText,
  areaNumber,
  areaUnit,
  fixed,
  formatNumber,
  formatPart,
  formatPlace,
  formatShare,
  lengthNumber,
  unbrokenBand,
} from '../format';
import type { Plan, Radio } from '../../plan/plan';
import { heardRadios, radiosOf, type PlacedRadio } from '../../plan/radios';
import { hasChoiceOfBlocks, occupiedBlock } from '../../wifi';
import type { ReportBand, ReportContent } from './content';
import { html, Html, section, table, type Column, type Part } from './html';

export function radios({ plan, bands }: ReportContent): Part {
  return section(
    'Radios',
    bands.map((band) => radiosOfBand(plan, band)),
    'new-page',
  );
}

function radiosOfBand(plan: Plan, band: ReportBand): Html {
  const all = radiosOf(plan, band.band);
  const figures = new Map(band.radios.map((radio) => [radio.name, radio]));
  const servedM2 = ({ radio }: PlacedRadio): number => figures.get(radio.name)?.servedAreaM2 ?? 0;
  const jammedM2 = ({ radio }: PlacedRadio): number => figures.get(radio.name)?.jammedAreaM2 ?? 0;
  const ours = table(
    all.filter(({ accessPoint }) => !accessPoint.neighbour),
    [
      ...settingColumns(plan, 'Access point'),
      [`Serves ${areaUnit(plan.units)}`, (row) => areaNumber(servedM2(row), plan.units, 'whole')],
      ['Jammed', (row) => formatPart(jammedM2(row), servedM2(row))],
      ['Users', ({ radio }) => band.users && String(figures.get(radio.name)?.users ?? 0)],
      ['Airtime', ({ radio }) => band.users && formatShare(figures.get(radio.name)?.airtime ?? 0)],
    ],
  );
  const neighbours = table(
    all.filter(({ accessPoint }) => accessPoint.neighbour),
    settingColumns(plan, 'Neighbour'),
  );
  const heard = table(heardRadios(plan, band.band), [
    ['Neighbour, as heard', ({ radio }) => radio.name, 'left'],
    ['Channel', ({ radio }) => radio.channel],
    ['Width MHz', ({ radio }) => radio.widthMhz],
    ['Loudest dBm', ({ levelsDbm }) => fixed(levelsDbm.reduce((a, b) => Math.max(a, b)))],
  ]);
  const clients = table(band.clients, [
    ['Client', ({ name }) => name, 'left'],
    ['Server', ({ server }) => server ?? 'none', 'left'],
    ['Signal dBm', ({ signalDbm }) => fixed(signalDbm)],
    ['Downlink SINR dB', ({ downlinkSinrDb }) => fixed(downlinkSinrDb)],
    ['Downlink Mb/s', ({ downlinkMbps }) => fixed(downlinkMbps)],
    ['Uplink SINR dB', ({ uplinkSinrDb }) => fixed(uplinkSinrDb)],
    ['Uplink Mb/s', ({ uplinkMbps }) => fixed(uplinkMbps)],
    ['Demand Mb/s', ({ demandMbps = NaN }) => fixed(demandMbps)],
    ['Gets Mb/s', ({ throughputMbps }) => fixed(throughputMbps)],
  ]);
  return html`<h3>${unbrokenBand(band.band)}</h3>
    <figure class="chart">${new Html(band.spectrumSvg)}</figure>
    ${ours}${neighbours}${heard}${clients}`;
}

function settingColumns(plan: Plan, title: string): Column<PlacedRadio>[] {
  return [
    [
      title,
      ({ radio, accessPoint: { name } }) => (radio.name === `${name}/${radio.band}` ? name : radio.name),
      'left',
    ],
    ['Floor', ({ accessPoint }) => plan.floors.length > 1 && plan.floors[accessPoint.floor].name, 'left'],
    [`Place ${plan.units}`, ({ accessPoint: { at } }) => formatPlace(at, plan.units)],
    [`Height ${plan.units}`, ({ accessPoint }) => lengthNumber(accessPoint.heightM, plan.units)],
    ['Standard', ({ radio }) => radio.standard],
    [
      'Channel',
      ({ radio }) => html`${radio.locked && html`<small>locked</small> `}<b>${radio.channel ?? 'none'}</b>`,
    ],
    ['Width MHz', ({ radio }) => radio.widthMhz],
    ['Block', ({ radio }) => blockText(plan, radio)],
    ['Power dBm', ({ radio }) => formatNumber(radio.powerDbm, 1)],
    ['Antenna', ({ radio }) => antennaText(plan, radio.antenna), 'left'],
  ];
}

/** Only where the channel and the width leave it open. */
function blockText({ region }: Plan, radio: Radio): string | undefined {
  if (radio.channel === undefined || !hasChoiceOfBlocks(radio)) return undefined;
  const { channels } = occupiedBlock(radio, radio.channel, region);
  return `${channels[0]}${channels.length > 2 ? ' to ' : ' + '}${channels.at(-1)}`;
}
