import { lengthInUnits, rounded, type PlanUnits } from '../../base';
import type { Point } from '../../plan/plan';
import type {
  DrawingInspection,
  DrawingLayer,
  DrawingPart,
  ImportSummary,
  Inspection,
  Review,
} from './types';

const FORMAT_NAMES = {
  ekahau: 'Ekahau project',
  dxf: 'DXF drawing',
  pdf: 'PDF document',
  picture: 'Picture',
  openintent: 'OpenIntent document',
};

/** As in `(3.5, -2) m`. */
export function pointText({ x, y }: Point, units: PlanUnits = 'm'): string {
  return `(${[x, y].map((metres) => rounded(lengthInUnits(metres, units), 2)).join(', ')}) ${units}`;
}

/** To three significant digits, because wrong units can make a drawing any size. */
export function sizeText(sidesM: number[], units: PlanUnits = 'm'): string {
  const sides = sidesM.map((metres) => lengthInUnits(metres, units));
  return `${sides.map((side) => Number(side.toPrecision(side < 1 ? 2 : 3))).join(' x ')} ${units}`;
}

function section(title: string, items: string[]): string {
  // Names from the file must not steer a terminal.
  return items.length > 0
    ? `${title}\n${items.map((item) => `  ${item.replace(/\p{Cc}/gu, ' ')}\n`).join('')}`
    : '';
}

export function summaryText({ taken, leftOut, warnings }: ImportSummary): string {
  return section('Taken:', taken) + section('Left out:', leftOut) + section('Check:', warnings);
}

export function inspectionText({ format, drawing, unscaledFloors }: Inspection): string {
  const floors = unscaledFloors.map(
    ({ name, widthPixels, heightPixels }) => `"${name}", ${widthPixels} x ${heightPixels} pixels`,
  );
  return `${FORMAT_NAMES[format]}\n${drawing ? drawingText(drawing) : ''}${section('Floors without a scale (--width):', floors)}`;
}

function drawingText(drawing: DrawingInspection): string {
  const { layers, unitChoices, units, headerUnits, unitsWarning, parts } = drawing;
  const unitLines = unitChoices.map((choice) => {
    const notes = [choice.units === headerUnits && "the header's", !choice.plausible && 'implausible'].filter(
      Boolean,
    );
    return `${choice.units === units ? '*' : ' '} ${choice.units.padEnd(2)}  ${[sizeText([choice.widthM, choice.depthM]), ...notes].join(', ')}`;
  });
  return (
    layersText(layers) +
    section('Units, with the size that they give (--units; * is used):', unitLines) +
    partsText(parts) +
    section('Check:', unitsWarning ? [unitsWarning] : [])
  );
}

/** What a PDF or a picture offers to choose from. Layers and parts are those of the reviewed page. */
export function reviewText({ format, pages, page, layers, parts, problem }: Review): string {
  const pageLines = pages.map(
    ({ number, description }) => `${number === page ? '*' : ' '} ${number}  ${description}`,
  );
  return (
    `${FORMAT_NAMES[format]}\n` +
    section('Pages (--page; * is used):', pageLines) +
    layersText(layers) +
    partsText(parts) +
    section('Check:', problem ? [problem] : [])
  );
}

function layersText(layers: DrawingLayer[]): string {
  const lines = layers.map(
    ({ name, segments, suggested, kind, material }) =>
      `${suggested ? '*' : ' '} ${String(segments).padStart(6)}  ${name}${suggested ? `=${kind}:${material}` : ''}`,
  );
  return section('Layers, with their numbers of objects (--layers; * is suggested):', lines);
}

function partsText(parts: DrawingPart[]): string {
  const lines = parts.map(({ number, description }) => `${number}  ${description}`);
  return section('Plans side by side (--crop, --floors):', lines);
}
