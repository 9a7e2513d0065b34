import { counted } from '../base/counted';
import { formatNumber, formatShare, receiverName } from '../maps/format';
import { ourAccessPoints } from '../plan/radios';
import { REGION_NAMES } from '../wifi';
import type { ReportBand, ReportContent } from './content';
import { html, Html, section, table, type Part } from './html';
import { areaIn, bandName } from './wording';

export function heading({ title, date, plan, bands }: ReportContent): Html {
  const ours = ourAccessPoints(plan).length;
  const neighbours = plan.accessPoints.length - ours;
  const facts = [
    counted(plan.floors.length, 'floor'),
    bands.length > 0 && `${areaIn(plan, bands[0].areaM2)} ${plan.units}²`,
    counted(ours, 'access point'),
    neighbours > 0 && counted(neighbours, 'neighbour'),
    plan.region && REGION_NAMES.get(plan.region),
    plan.receiver && `levels at ${receiverName(plan.receiver)}`,
  ];
  return html`<header>
    <p class="kicker">Wi-Fi plan · ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}</p>
    <h1>${title}</h1>
    <p class="facts">${facts.filter(Boolean).join(' · ')}</p>
  </header>`;
}

export function summary({ bands, problems }: ReportContent): Part {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return section('Summary', [
    errors > 0 &&
      html`<p class="alert">
        The plan has ${counted(errors, 'error')}, listed at the end. The figures leave out what those lines
        describe.
      </p>`,
    bands.length > 0 ? bands.map(bandSummary) : html`<p>The plan has no access point.</p>`,
  ]);
}

function bandSummary(band: ReportBand): Html {
  const figures = [
    [formatShare(1 - band.uncovered), 'covered'],
    [formatShare(band.sinrAbove10), 'SINR above 10 dB'],
    [formatShare(band.jammed), 'jammed'],
    [formatShare(band.throughputLoss), 'throughput lost'],
    [formatNumber(band.meanRateMbps, band.meanRateMbps < 100 ? 1 : 0), 'Mb/s mean rate'],
  ];
  const channels = [...new Set(band.radios.flatMap(({ channel }) => channel ?? []))].sort((a, b) => a - b);
  const tuned = channels.length > 0 && ` on channel${channels.length > 1 ? 's' : ''} ${channels.join(', ')}`;
  return html`<div class="band">
    <h3>${bandName(band.band)} <small>${counted(band.radios.length, 'radio')}${tuned}</small></h3>
    <dl class="figures">
      ${figures.map(
        ([value, name]) =>
          html`<div>
            <dt>${name}</dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>
    ${
      band.unassigned.length > 0 &&
      html`<p class="alert">
        Without a channel, and so left out of the interference: ${band.unassigned.join(', ')}.
      </p>`
    }
  </div>`;
}

export function requirements(content: ReportContent): Part {
  const rows = content.requirements;
  const met = rows.filter(({ passed }) => passed).length;
  return section(
    `Requirements: ${met} of ${rows.length} met`,
    table(rows, [
      [
        'Verdict',
        ({ passed }) =>
          html`<span class="verdict ${passed ? 'pass' : 'fail'}">${passed ? 'Pass' : 'Fail'}</span>`,
        'left',
      ],
      ['Requirement', ({ demand }) => demand, 'left'],
      ['Band', ({ band }) => band && bandName(band), 'left'],
      ['Result', ({ outcome }) => outcome, 'left'],
      ['Margin', ({ margin }) => margin, 'left'],
    ]),
  );
}
