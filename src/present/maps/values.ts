// The values of maps, for each cell of one floor.
import { toDb } from '../../base';
import type { FieldKind } from '../../evaluation/fields';
import { radiosOf } from '../../plan/radios';
import { areaInUnits } from '../format';
import { JAMMED, UNCOVERED } from './layer';
import { offerFinder } from './offers';
import type { ValueSource } from './row';
import { surveyErrorOfCells } from './survey-error';

type FloorSource = Pick<ValueSource, 'analysis' | 'floor'>;

/** The floor's part of a field of the whole building. */
export function ofFloor({ analysis, floor }: FloorSource, field: Float32Array): Float32Array {
  const { firstCell, cellCount } = analysis.coverage.floors[floor];
  return field.subarray(firstCell, firstCell + cellCount);
}

export function blank({ analysis, floor }: FloorSource): Float32Array {
  return new Float32Array(analysis.coverage.floors[floor].cellCount).fill(NaN);
}

/** One that the evaluation has ready. */
export function field(kind: FieldKind): (source: ValueSource) => Float32Array {
  return (source) => ofFloor(source, source.analysis.band(source.band).field(kind, source.request.channel));
}

/** 0, `JAMMED` or `UNCOVERED`. */
export function jamming(source: ValueSource): Float32Array {
  const jammed = ofFloor(source, source.analysis.band(source.band).field('jammed'));
  return jammed.map((flag) => (Number.isNaN(flag) ? UNCOVERED : flag * JAMMED));
}

/** Of the best server, or of the radio asked for. Blank for a name that the band no longer has. */
export function signal(source: ValueSource): Float32Array {
  const { analysis, band, request } = source;
  if (request.radio === undefined) return field('signal')(source);
  const radio = radiosOf(analysis.plan, band).find((placed) => placed.radio.name === request.radio)?.radio;
  const gains = analysis.coverage.radios.get(request.radio)?.toCells;
  return radio && gains ? ofFloor(source, gains).map((gain) => radio.powerDbm + toDb(gain)) : blank(source);
}

export function surveyError({ analysis, floor, readings = [], request }: ValueSource): Float32Array {
  const { firstCell, cellCount } = analysis.coverage.floors[floor];
  return surveyErrorOfCells(analysis.coverage.cells, firstCell, cellCount, readings, request.radio);
}

/** The area that one more access point would mend, in the plan's units. Blank where none may hang. */
export function gains({ analysis: { plan, coverage }, floor, offers }: ValueSource): Float32Array {
  const { firstCell, cellCount, cellsOfZones } = coverage.floors[floor];
  const { x, y } = coverage.cells;
  const offerAt = offerFinder({ floor, offers });
  const areas = Float32Array.from({ length: cellCount }, (_, cell) =>
    areaInUnits(offerAt({ x: x[firstCell + cell], y: y[firstCell + cell] })?.gainM2 ?? NaN, plan.units),
  );
  plan.floors[floor].zones.forEach(({ noAp }, zone) => {
    if (noAp) for (const cell of cellsOfZones[zone]) areas[cell] = NaN;
  });
  return areas;
}
