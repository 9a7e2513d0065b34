import { counted } from '../../base';
import { DEFAULTS, RECEIVER_LOSSES_DB } from '../../plan/defaults';
import type { Plan } from '../../plan/plan';
import type { PerBand } from '../../plan/radio-terms';
import { formatLength, formatNumber, lengthNumber, receiverName, unbrokenBand } from '../format';
import type { ReportContent } from './content';
import { html, section, table, type Column, type Part } from './html';

const THROUGHPUT = html`<li>
  <b>Throughput</b> is the downlink of each user while all are active, after the overhead of the standard.
  Radios that hear each other take turns, each for as long as its users need, and a neighbour always sends.
  <b>Airtime</b> is the share of time in which a radio sends or waits for others. Uplink traffic, beacons,
  fading and the limits of the wired network are left out, so allow a margin.
</li>`;

const ON_SITE = html`<li>
  <b>What to expect on site</b> allows for the errors that surveys of real buildings show. It is a rough
  figure. A requirement is <b>at risk</b> where it passes on the map, but is expected to miss by more than two
  points.
</li>`;

const APART =
  'Buildings that stand apart are solved each on its own grid, and signal between them travels as a plane wave.';

export function assumptions(content: ReportContent): Part {
  const { plan } = content;
  return section(
    'The model and its assumptions',
    html`<ul>
        <li>
          <b>Signal</b> comes from a wave solver (MR-FDPF) that follows reflection and diffraction on each
          floor in two dimensions, at a wavelength set by its grid. Levels are local means at a height of
          ${formatLength(DEFAULTS.receiverHeightM, plan.units)}. Between floors, each slab takes its stated
          loss. ${content.stepsM.some(({ length }) => length > 1) && APART}
        </li>
        <li>
          <b>Interference</b>, in SINR and rates, is the worst case, in which every radio sends at once,
          weighted by how far the channels overlap. Noise is ${formatNumber(plan.noiseDbm, 1)} dBm in 20 MHz,
          and carrier sense is at ${formatNumber(plan.carrierSenseDbm, 1)} dBm.
        </li>
        <li>
          A place is <b>covered</b> where the signal carries the lowest rate without interference, and
          <b>jammed</b> where interference costs it at least one rate step. Radios from 802.11n on have so
          many steps that most of a floor may count as jammed; <b>throughput lost</b>, the mean share of the
          rate that interference takes, says more there.
        </li>
        <li>${receiverText(plan)}</li>
        ${content.requirements.some(({ onSite }) => onSite) && ON_SITE}
        <li>
          <b>Rates</b> are those of the physical layer for
          ${counted(plan.receiver.streams, 'spatial stream')}. Applications get less.
        </li>
        ${(content.users || plan.clients.length > 0) && THROUGHPUT}
        <li>
          Furniture and people count only where the plan describes them.
          ${plan.surveys.length === 0 && 'The plan names no survey, so this report does not check the prediction against measurements.'}
        </li>
      </ul>
      ${materialsTable(content)}${floorsTable(content)}${calibrationTable(content)}`,
  );
}

function receiverText({ receiver, calibration, measurements }: Plan): Part {
  if (measurements?.anchors.length)
    return html`<b>Levels</b> in an anchored band are those at the device that took the survey.`;
  if (receiver.lossDb) {
    const loss = receiver.kind && `, which loses ${receiver.lossDb} dB against an ideal one`;
    return html`<b>Levels</b> are those at ${receiverName(receiver)}${loss}.`;
  }
  const { laptop, phone } = RECEIVER_LOSSES_DB;
  return Object.values(calibration).some(({ offsetDb }) => offsetDb !== 0)
    ? html`<b>Levels</b> in a calibrated band are those at the device that took the survey.`
    : html`<b>Levels</b> are those at an ideal receiver. Laptops read about ${laptop} dB less, and phones
        about ${phone}.`;
}

function bandColumns<Row>(
  { bands }: ReportContent,
  title: string,
  valuesOf: (row: Row) => PerBand<number> | undefined,
): Column<Row>[] {
  return bands.map(({ band }) => [
    `${title} at ${unbrokenBand(band)}`,
    (row) => {
      const values = valuesOf(row);
      return values && formatNumber(values[band], 1);
    },
  ]);
}

function materialsTable(content: ReportContent): Part {
  const { floors, materials } = content.plan;
  const used = new Set(floors.flatMap(({ structures }) => structures.map(({ material }) => material)));
  const rows = [...used].flatMap((name) => (name !== 'none' && materials.get(name)) || []);
  return table(rows, [
    ['Material', ({ name }) => name, 'left'],
    ['Values', ({ line }) => (line < 0 ? 'built in' : 'stated in the plan'), 'left'],
    ...bandColumns<(typeof rows)[number]>(content, 'Loss dB', ({ lossDb }) => lossDb),
  ]);
}

function floorsTable(content: ReportContent): Part {
  const { plan, stepsM } = content;
  const rows = plan.floors.map((floor, index) => ({ ...floor, index }));
  const stepsOf = (floor: number): string[] =>
    [...new Set(stepsM[floor])].sort((a, b) => a - b).map((stepM) => lengthNumber(stepM, plan.units, 4));
  return table(rows, [
    ['Floor', ({ name }) => name, 'left'],
    [`Grid step ${plan.units}`, ({ index }) => stepsOf(index).join(', ')],
    [`Height ${plan.units}`, ({ heightM }) => lengthNumber(heightM, plan.units)],
    ...bandColumns<(typeof rows)[number]>(content, 'Slab loss dB', ({ index, slabLossDb }) =>
      index > 0 ? slabLossDb : undefined,
    ),
  ]);
}

function calibrationTable({ plan, bands }: ReportContent): Part {
  const rows = bands.map(({ band }) => ({ band, ...plan.calibration[band] }));
  return table(
    rows.filter(({ offsetDb, decayDb }) => offsetDb !== 0 || decayDb !== 0),
    [
      ['Calibration', ({ band }) => unbrokenBand(band), 'left'],
      ['Offset dB', ({ offsetDb }) => formatNumber(offsetDb, 1)],
      ['Extra decay, dB for ten times the distance', ({ decayDb }) => formatNumber(decayDb, 1)],
    ],
  );
}
