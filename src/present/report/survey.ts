import { counted } from '../../base';
import { countLeftOut } from '../../survey';
import { fixed, unbrokenBand } from '../format';
import { MOST_SPOTS } from '../maps/survey-error';
import type { ReportContent } from './content';
import { html, Html, section, table, type Part } from './html';

export function survey(content: ReportContent): Part {
  const { plan, survey: comparison, problems } = content;
  const lines = new Set(plan.surveys.map(({ line }) => line));
  const faults = problems
    .filter(({ line }) => lines.has(line))
    .map(({ message }) => html`<p class="alert">${message}</p>`);
  if (!comparison?.overall.count) {
    const cause = comparison ? 'has no reading that can be used' : 'cannot be read';
    const verdict = html`<p>
      The survey ${cause}, so this report does not check the prediction against measurements.
    </p>`;
    return (
      lines.size > 0 && section('Survey', [plan.measurements ? false : verdict, additions(content), faults])
    );
  }
  const { overall, radios, readings, unusable, scatterSvg } = comparison;
  const errors = table(radios, [
    ['Radio', ({ radio }) => radio, 'left'],
    ['Readings', ({ count }) => count],
    ['Not heard', ({ notHeard }) => notHeard > 0 && notHeard],
    ['Bias dB', ({ count, biasDb }) => count > 0 && fixed(biasDb)],
    ['RMSE dB', ({ count, rmseDb }) => count > 0 && fixed(rmseDb)],
  ]);
  return section(
    'Survey',
    html`<p>
        Against ${counted(overall.count, 'reading')}, the
        ${plan.measurements?.anchors.length ? 'model alone' : 'prediction'} has an RMSE of
        <b>${fixed(overall.rmseDb)} dB</b> and a bias of <b>${fixed(overall.biasDb)} dB</b>; a positive bias
        means that it is too strong. If the plan was calibrated on these readings, expect a somewhat larger
        error elsewhere. ${unusable.length > 0 && `Left out: ${counted(countLeftOut(unusable), 'reading')}.`}
        ${readings.length > MOST_SPOTS && 'The figures count every reading; the chart shows a sample, and the maps merge places that crowd each other.'}
      </p>
      ${additions(content)}${faults}
      <div class="beside">
        <figure class="chart">${new Html(scatterSvg)}</figure>
        ${errors}
      </div>
      ${radios.map(({ suspicion }) => suspicion && html`<p class="alert">${suspicion.message}</p>`)}`,
  );
}

/** What the survey does to the figures, beside checking them. */
function additions({ plan, measured }: ReportContent): Part {
  const { bands = [], notes = [] } = measured ?? {};
  const { scans = [], neighbours = [] } = plan.measurements ?? {};
  const offsets = bands.map(({ band, offsetDb }) => `${fixed(offsetDb)} dB at ${unbrokenBand(band)}`);
  return [
    bands.length > 0 &&
      html`<p>
        The maps and figures are <b>anchored</b>: the readings correct the prediction near them, and all
        levels by about ${offsets.join(' and ')}. So they are those at the device that took the survey.
      </p>`,
    neighbours.length > 0 &&
      html`<p>
        Other networks, from <b>${counted(neighbours.length, 'radio')}</b>, interfere as they were heard at
        ${counted(scans.length, 'place')}. Between those, their levels are interpolated.
      </p>`,
    notes.map((note) => html`<p>${note}</p>`),
  ];
}
