import { h, type JSX } from 'preact';
import type { LengthUnit } from '../../src/base';
import { UNIT_NAMES } from '../../src/formats/import/dxf/units';
import { parseScale } from '../../src/formats/import/options';
import type { DrawingInspection, Review } from '../../src/formats/import/types';
import type { Plan } from '../../src/plan/plan';
import { formatLength, formatNumber, lengthInUnits } from '../../src/present/maps';
import { parseLengthM } from '../drawing/sketch';
import { TypedField } from '../ui/properties/fields';
import { picker } from '../ui/toolkit';
import { PAPER_MM_PER_M, scaleOf, setScale } from './answers';
import type { ReviewStore } from './store';

export function lengthField(
  look: { label: string; shown: string; placeholder: string },
  units: Plan['units'],
  onChange: (lengthM: number) => void,
): JSX.Element {
  const read = (text: string): number | undefined => parseLengthM(text, units);
  return h(TypedField<number>, { ...look, read, advice: 'Type a length such as 12.5 m or 40 ft.', onChange });
}

/** Each format states its scale in its own way. */
export function scaleFields(store: ReviewStore, review: Review, units: Plan['units']): JSX.Element[] {
  if (review.drawing) return [unitsField(store, review.drawing, units)];
  const metres = scaleOf(store.state, review);
  const width = review.frame.maxX - review.frame.minX;
  const label = `Width of the whole ${review.format === 'pdf' ? 'page' : 'picture'}`;
  const shown = metres ? formatLength(metres * width, units) : '';
  const widthField = lengthField({ label, shown, placeholder: `Such as 40 ${units}` }, units, (widthM) =>
    setScale(store, review, widthM / width),
  );
  if (review.format !== 'pdf') return [widthField];
  const ratioField = h(TypedField<number>, {
    label: 'Scale',
    shown: metres ? `1:${formatNumber(metres * PAPER_MM_PER_M, 1)}` : '',
    placeholder: 'Such as 1:100',
    read: readScale,
    advice: 'Type a ratio such as 1:100. For 1/8" = 1\', type 1:96.',
    onChange: (scale) => setScale(store, review, scale / PAPER_MM_PER_M),
  });
  return [ratioField, widthField];
}

function readScale(text: string): number | undefined {
  try {
    return parseScale(text);
  } catch {
    return undefined;
  }
}

function unitsField(
  store: ReviewStore,
  { unitChoices, units: guessed, headerUnits }: DrawingInspection,
  units: Plan['units'],
): JSX.Element {
  const options = unitChoices.map(({ units: value, widthM, depthM }) => {
    const size = [widthM, depthM]
      .map((metres) => Number(lengthInUnits(metres, units).toPrecision(3)))
      .join(' × ');
    return {
      value,
      label: `${UNIT_NAMES[value]}: ${size} ${units}${value === headerUnits ? ', as its header says' : ''}`,
    };
  });
  const choose = (value: string): void => store.answer({ units: value as LengthUnit });
  return h(
    'label',
    { class: 'field' },
    h('span', null, 'Drawn in'),
    picker('Drawn in', options, store.state.answers.units ?? guessed, choose),
  );
}
