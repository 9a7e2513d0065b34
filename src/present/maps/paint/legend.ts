import type { Point } from '../../../plan/plan';
import { formatNumber, multiplesOf, roundStep } from '../../format';
import { legendHeading } from '../captions';
import type { Ramp } from '../scale';
import { MAPS } from '../table';
import { boxAt, cornersOf, type Box } from '../viewport';
import { stylesIn } from './changes';
import { FAILING_HATCH, JAMMED_HATCH, paintHatch, type Hatch } from './hatch';
import { showsMaterials, type ColouredLayer, type MapView } from './map-view';
import { GRAPH_CASES, LINK_STYLE, paintCased, paintNextPlace } from './overlays';
import { ALARM, CHALK, INK, type Painter, type Style, type Theme } from './painter';
import { dryRun } from './svg-painter';
import { materialColours } from './walls';

interface Key {
  label: string;
  paint(painter: Painter, swatch: Box): void;
}

const ROW_HEIGHT = 20;
const RAMP_HEIGHT = 30;
const SWATCH = { width: 20, height: 12 };
const SWATCH_GROUND = '#3b528b';
const GAP = 16;
/** An SVG is lettered in the viewer's font, which may be this much wider. */
const FONT_SLACK = 1.15;

/** One legend serves all the views, which show the same kind of map. Returns the height that it took. */
export function paintLegend(painter: Painter, views: MapView[], corner: Point, width: number): number {
  const { coloured, theme, scene } = views[0];
  const keys = [...(coloured ? keysOf(views, coloured) : []), ...materialKeys(views[0])];
  if (!coloured && keys.length === 0) return 0;
  const style = { size: 11, colour: theme.foreground };
  const heading = coloured ? legendHeading(coloured.layer.request, scene) : 'Walls';
  let y = corner.y + ROW_HEIGHT / 2;
  painter.text(heading, { x: corner.x, y }, { ...style, bold: true });
  let x = corner.x + FONT_SLACK * painter.textWidth(heading, { ...style, bold: true }) + GAP;
  let bottom = corner.y + ROW_HEIGHT;

  if (coloured?.scale.type === 'ramp' && !coloured.scale.steps) {
    const bar = { x, y: y - 5, width: Math.max(60, Math.min(270, corner.x + width - x - GAP)), height: 10 };
    paintRamp(painter, coloured.scale, bar, theme);
    x += bar.width + 1.5 * GAP;
    bottom = corner.y + RAMP_HEIGHT + 2;
  }
  for (const { label, paint } of keys) {
    const keyWidth = SWATCH.width + 6 + painter.textWidth(label, style);
    if (x + keyWidth > corner.x + width) {
      [x, y] = [corner.x, bottom + ROW_HEIGHT / 2];
      bottom += ROW_HEIGHT;
    }
    paint(painter, { x, y: y - SWATCH.height / 2, ...SWATCH });
    painter.text(label, { x: x + SWATCH.width + 6, y }, style);
    x += keyWidth + GAP;
  }
  return bottom - corner.y;
}

export function legendHeight(views: MapView[], width: number): number {
  return dryRun((painter) => paintLegend(painter, views, { x: 0, y: 0 }, width));
}

function paintRamp(painter: Painter, ramp: Ramp, bar: Box, theme: Theme): void {
  const slices = 90;
  for (let slice = 0; slice < slices; slice++) {
    const left = (slice / slices) * bar.width;
    // Slices overlap, or the background would show in the seams.
    const width = Math.min(bar.width - left, bar.width / slices + 1);
    painter.box({ ...bar, x: bar.x + left, width }, { fill: ramp.colourAt((slice + 0.5) / slices) });
  }
  const xOf = (value: number): number =>
    bar.x + (bar.width * (value - ramp.least)) / (ramp.most - ramp.least);
  const round = multiplesOf(roundStep((ramp.most - ramp.least) / 4), ramp.least, ramp.most);
  const labelled: number[] = [];
  for (const value of [...ramp.thresholds, ramp.least, ramp.most, ...round]) {
    const x = xOf(value);
    const bold = ramp.thresholds.includes(value);
    const mark = [bar.y - 2, bar.y + bar.height + 2].map((y) => ({ x, y }));
    if (bold) paintCased(painter, [mark], { width: 1.5 });
    if (labelled.some((other) => Math.abs(other - x) < 25)) continue;
    labelled.push(x);
    const colour = bold ? theme.foreground : theme.muted;
    painter.text(
      (ramp.signed && value > 0 ? '+' : '') + formatNumber(value, ramp.most - ramp.least < 2 ? 2 : 1),
      { x, y: bar.y + bar.height + 10 },
      { size: 10, colour, bold, anchor: 'middle' },
    );
  }
}

function keysOf(views: MapView[], { layer, scale }: ColouredLayer): Key[] {
  const [{ frame, overlays }] = views;
  const { hatch, measured } = MAPS[layer.request.kind];
  const keys: Key[] = [];
  const classes = scale.type === 'classes' ? scale.classes : scale.steps;
  for (const { colour, label } of classes ?? []) {
    if (label) keys.push({ label, paint: (painter, swatch) => painter.box(swatch, { fill: colour }, 2) });
  }
  const outlines = (which: 'jammed' | 'failing'): boolean =>
    views.some((view) => view.coloured?.heats.some((heat) => heat[which].length > 0));
  if (overlays.jammed && hatch && outlines('jammed') && keys.every(({ label }) => label !== hatch.legend))
    keys.push(hatchKey(hatch.legend, JAMMED_HATCH));
  if (outlines('failing')) keys.push(hatchKey('Fails requirement', FAILING_HATCH));
  if (overlays.links && frame?.links.length) keys.push(lineKey('Client link', LINK_STYLE));
  if (frame?.graph) {
    for (const { label, style } of Object.values(GRAPH_CASES).reverse()) keys.push(lineKey(label, style));
    keys.push(lineKey('Channels clash', { stroke: ALARM, width: 2 }));
  }
  for (const { label, style } of stylesIn(frame?.change?.marks ?? []))
    keys.push(lineKey(label, style, CHALK));
  if (frame?.nextPlaces?.length)
    keys.push({
      label: 'Measure next',
      paint: (painter, swatch) => paintNextPlace(painter, middleOf(swatch), 6),
    });
  if (frame?.readings?.length || frame?.points?.length) {
    const radius = measured || frame.points ? 5 : 2.5;
    keys.push({
      label: measured ? 'Survey reading' : 'Survey point',
      paint: (painter, swatch) =>
        painter.circle(middleOf(swatch), radius, { fill: CHALK, stroke: INK, width: 1 }),
    });
  }
  return keys;
}

function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

function materialKeys(view: MapView): Key[] {
  return [...(showsMaterials(view) ? materialColours(view.scene).values() : [])].map(({ name, colour }) => ({
    label: name,
    paint: (painter, swatch) =>
      painter.box(boxAt(middleOf(swatch), swatch.width, 5), { fill: colour, stroke: INK, width: 0.6 }, 2.5),
  }));
}

function hatchKey(label: string, hatch: Hatch): Key {
  const paint: Key['paint'] = (painter, swatch) => {
    painter.box(swatch, { fill: SWATCH_GROUND });
    paintHatch(painter, [cornersOf(swatch)], swatch, hatch);
  };
  return { label, paint };
}

function lineKey(label: string, style: Style, ground = SWATCH_GROUND): Key {
  const paint: Key['paint'] = (painter, swatch) => {
    painter.box(swatch, { fill: ground }, 2);
    const { y } = middleOf(swatch);
    const ends = [swatch.x + 1, swatch.x + swatch.width - 1].map((x) => ({ x, y }));
    painter.lines([ends], { stroke: CHALK, ...style });
  };
  return { label, paint };
}
