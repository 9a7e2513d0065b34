import { h, type JSX } from 'preact';
import { counted, mean, rootMeanSquare } from '../../src/base';
import { errorFacts } from '../../src/present/format';
import {
  errorDbOf,
  formatBand,
  MAP_KINDS,
  MAPS,
  readingsOfLayer,
  scatterSvg,
  spectrumSvg,
  verdictOf,
  type MapFrame,
  type Scene,
  type Theme,
} from '../../src/present/maps';
import { choiceOf } from '../state/request';
import { statusOf, type Props } from '../state/state';
import { RadioTable } from './radio-table';
import { tiles } from './tiles';
import { linkButton, VERDICTS } from './toolkit';
import { entry, note, section, Svg } from './widgets';

type PanelProps = Props & { scene: Scene; frame: MapFrame; theme: Theme };

const MET = { area: 'met in ', users: 'met for ' };

export function FiguresOfBand(props: PanelProps): JSX.Element {
  const { store, scene, frame, theme } = props;
  const { radios, band, layers } = frame;
  const written = layers.find(({ request }) => !request.channels);
  const before =
    choiceOf(store.state).layout === 'before-after' && written !== layers[0] ? layers[0] : undefined;
  const untuned = radios.filter(({ channel, neighbour }) => channel === undefined && !neighbour).length;
  const scope = [formatBand(band), scene.floorNames.length > 1 && 'all floors', frame.coarse && 'coarse'];
  const spectrum = (width: number): string =>
    spectrumSvg(radios, band, { width, theme, region: scene.region });

  return h(
    'div',
    { class: `results ${statusOf(store.state)}` },
    written && tiles(scene.units, written.figures, before?.figures),
    h(
      'div',
      { class: 'sections' },
      h(
        'div',
        null,
        untuned > 0 &&
          note(
            `${untuned === 1 ? 'One radio has' : `${untuned} radios have`} no channel yet, so the figures leave out that interference. `,
            linkButton('Optimize', () => store.run('optimize')),
          ),
        written?.figures.load?.isRough &&
          note('So many radios take turns that throughput and airtime are rough estimates.'),
        frame.measured?.notes.map((text) => note(text)),
        frame.readings?.length || frame.readingsLeftOut ? surveySection(props) : undefined,
        frame.requirements.length > 0 && section('Requirements', '', requirementList(props)),
        radios.some(({ channel }) => channel !== undefined) &&
          section(
            'Spectrum',
            scope.filter(Boolean).join(' · '),
            h(Svg, { name: 'spectrum', draw: spectrum, inputs: [radios, theme] }),
          ),
      ),
      h('div', null, h(RadioTable, { store, radios })),
    ),
  );
}

function requirementList({ store, scene, frame }: PanelProps): JSX.Element[] {
  return frame.requirements.map((row) => {
    const { line, band, mapBand = frame.band, demand, outcome, shareOf, onSite, margin } = row;
    const verdict = VERDICTS[verdictOf(row)];
    const index = scene.requirements.findIndex((requirement) => requirement.line === line);
    const shown =
      index >= 0 && index === store.state.settings.requirement && (band ?? frame.band) === frame.band;
    const kind = MAP_KINDS.find(
      (each) => each === scene.requirements[index]?.metric && MAPS[each].needs === 'load',
    );
    const onClick = (): void =>
      store.choose(
        shown ? { requirement: undefined } : { requirement: index, band: mapBand, ...(kind && { kind }) },
      );
    return entry(
      verdict,
      band && scene.bands.length > 1 ? `${demand} at ${formatBand(band)}` : demand,
      `${verdict.word}: ${shareOf ? MET[shareOf] : ''}${outcome}${margin ? `, ${margin}` : ''}${onSite ? `; ${onSite}` : ''}`,
      { 'aria-pressed': shown, title: 'Show where it fails', onClick },
    );
  });
}

function surveySection({ store, scene, frame, theme }: PanelProps): JSX.Element {
  const radio = frame.layers.at(0)?.request.radio;
  const readings = readingsOfLayer(frame, { radio }).filter(({ heard }) => heard);
  const errorsDb = readings.map(errorDbOf);
  const rmseDb = rootMeanSquare(errorsDb);
  const leftOut = frame.readingsLeftOut ?? 0;
  const summary = `${counted(readings.length, 'reading')} here`;
  const draw = (width: number): string => scatterSvg(readings, { width: Math.min(width, 320), theme });
  return section(
    'Survey',
    linkButton('Calibrate', () => store.run('calibrate')),
    h(
      'p',
      { class: 'muted' },
      summary,
      readings.length > 0 &&
        ` · ${scene.isAnchored ? 'model alone: ' : ''}${errorFacts({ biasDb: mean(errorsDb), rmseDb }).join(' · ')}`,
    ),
    leftOut > 0 &&
      note(`${counted(leftOut, 'reading')} left out. The warning on the survey's line says why.`),
    readings.length > 0 && h(Svg, { name: 'scatter', draw, inputs: [frame, radio, theme] }),
  );
}
