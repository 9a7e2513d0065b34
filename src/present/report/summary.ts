import { counted } from '../../base';
import { accuracyLoss } from '../../plan/grids';
import { heardRadios, ourAccessPoints } from '../../plan/radios';
import { REGION_NAMES } from '../../wifi';
import {
  formatArea,
  formatLength,
  formatMbps,
  formatNumber,
  formatPart,
  formatShare,
  receiverName,
  unbrokenBand,
} from '../format';
import { verdictOf } from '../maps/frame';
import { channelsOf } from '../maps/scene';
import type { ReportBand, ReportContent } from './content';
import { html, Html, section, table, type Part } from './html';

export function heading({ title, date, plan, bands }: ReportContent): Html {
  const ours = ourAccessPoints(plan).length;
  const neighbours = plan.accessPoints.length - ours;
  const facts = [
    counted(plan.floors.length, 'floor'),
    bands.length > 0 && formatArea(bands[0].areaM2, plan.units, 'whole'),
    counted(ours, 'access point'),
    neighbours > 0 && counted(neighbours, 'neighbour'),
    heardRadios(plan).length > 0 && `${counted(heardRadios(plan).length, 'other radio')} heard`,
    plan.region && REGION_NAMES.get(plan.region),
    plan.receiver.lossDb > 0 && `levels at ${receiverName(plan.receiver)}`,
  ];
  return html`<header>
    <p class="kicker">Wi-Fi plan · ${date.toLocaleDateString('en-GB', { dateStyle: 'long' })}</p>
    <h1>${title}</h1>
    <p class="facts">${facts.filter(Boolean).join(' · ')}</p>
  </header>`;
}

export function summary(content: ReportContent): Part {
  const { plan, bands, problems } = content;
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const stepM = Math.max(0, ...content.stepsM.flat());
  const loss = accuracyLoss(stepM);
  return section('Summary', [
    errors > 0 &&
      html`<p class="alert">
        The plan has ${counted(errors, 'error')}, listed at the end. The figures leave out what those lines
        describe.
      </p>`,
    loss &&
      html`<p class="alert">The grid's step of ${formatLength(stepM, plan.units, 4)} is coarse. ${loss}</p>`,
    bands.length > 0 ? bands.map(bandSummary) : html`<p>The plan has no access point.</p>`,
    bands.length > 0 && usersSummary(content),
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
  const channels = channelsOf(band.radios);
  const tuned = channels.length > 0 && ` on channel${channels.length > 1 ? 's' : ''} ${channels.join(', ')}`;
  return html`<div class="band">
    <h3>${unbrokenBand(band.band)} <small>${counted(band.radios.length, 'radio')}${tuned}</small></h3>
    ${figureList(figures)}
    ${
      band.unassigned.length > 0 &&
      html`<p class="alert">
        Without a channel, and so left out of the interference: ${band.unassigned.join(', ')}.
      </p>`
    }
  </div>`;
}

function usersSummary({ users: all, groups, bands }: ReportContent): Part {
  if (!all) return undefined;
  const airtimes = bands.flatMap(({ radios }) => radios.map(({ airtime }) => airtime));
  const figures = [
    [String(all.users), 'active at once'],
    [formatMbps(all.typicalMbps), 'each, typically'],
    [formatPart(all.short, all.users), 'short of their demand'],
    [formatMbps(all.totalMbps), 'in all'],
    [formatShare(Math.max(...airtimes)), 'airtime, at the busiest'],
  ];
  const byBand = bands.map(({ band, users }) => `${users?.users ?? 0} at ${unbrokenBand(band)}`);
  return html`<div class="band">
    <h3>Users <small>${byBand.join(', ')}</small></h3>
    ${figureList(figures)}
    ${all.isRough && html`<p class="alert">So many radios take turns that these are rough estimates.</p>`}
    ${table(groups, [
      ['Where', ({ zone }) => zone ?? 'Everywhere', 'left'],
      ['Band', ({ band }) => band && unbrokenBand(band), 'left'],
      ['Users', ({ count }) => count],
      ['Demand', ({ demandMbps }) => (demandMbps === undefined ? 'unlimited' : formatMbps(demandMbps))],
      ['Each gets, typically', ({ typicalMbps }) => formatMbps(typicalMbps)],
      ['Short', ({ short }) => short],
    ])}
  </div>`;
}

function figureList(figures: string[][]): Html {
  return html`<dl class="figures">
    ${figures.map(
      ([value, name]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

const VERDICTS = {
  pass: html`<span class="verdict pass">Pass</span>`,
  'at risk': html`<span class="verdict risk">At risk</span>`,
  fail: html`<span class="verdict fail">Fail</span>`,
};

export function requirements(content: ReportContent): Part {
  const rows = content.requirements;
  const met = rows.filter(({ passed }) => passed).length;
  const atRisk = rows.filter(({ isAtRisk }) => isAtRisk).length;
  return section(
    `Requirements: ${met} of ${rows.length} met${atRisk > 0 ? `, ${atRisk} at risk` : ''}`,
    table(rows, [
      ['Verdict', (row) => VERDICTS[verdictOf(row)], 'left'],
      ['Requirement', ({ demand }) => demand, 'left'],
      ['Band', ({ band }) => band && unbrokenBand(band), 'left'],
      ['Result', ({ outcome }) => outcome, 'left'],
      ['Margin', ({ margin }) => margin, 'left'],
      ['Outlook', ({ onSite }) => onSite, 'left'],
    ]),
  );
}
