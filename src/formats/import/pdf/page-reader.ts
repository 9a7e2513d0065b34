import { throwIfCancelled, type Control } from '../../../base';
import { isInside, type Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { chosenLayers, leaveOutOthers } from '../dxf/layers';
import { withoutDropped } from '../dxf/strokes';
import { checkSpan, mendingOf, statedWidthM } from '../picture/answers';
import { inMetres, untraced, type TracedPage } from '../sheets/reader';
import { BY_THICKNESS, type ImportOptions } from '../types';
import { labelsOf, type SizedLabel } from './labels';
import { layeringOf } from './optional-content';
import type { Page } from './page';
import { judgePaths, PathWalls, PIXELS, type Judgement } from './path-walls';
import { MOST_POINTS, pathsOf, type Path } from './paths';
import { PixelWalls } from './pixel-walls';
import { checkScale, drawnDoors, ratioText, sheetScale, type ChosenScale, type DrawnDoor } from './scale';

type Result = Omit<TracedPage, 'backdrop'>;

const MOST_NAMES = 20;

/** Traces one page, and keeps all that is slow to work out. */
export class PageReader {
  private readonly frame: Bounds;
  private readonly number: number;
  private readonly labels: SizedLabel[];
  private readonly hiddenLayers: string[];
  private readonly paths?: Path[];
  private readonly doors: DrawnDoor[];
  private pixels?: PixelWalls;
  private lines?: PathWalls;
  private judged?: Judgement;

  constructor(private readonly page: () => Page) {
    const { shown, hiddenLayers } = layeringOf(page());
    ({ frame: this.frame, number: this.number } = page());
    this.hiddenLayers = hiddenLayers;
    this.labels = labelsOf(page(), [...shown.keys()]);
    this.paths = pathsOf(page(), shown);
    this.doors = drawnDoors(this.paths ?? []);
  }

  trace(options: ImportOptions, control: Control): Result {
    const { frame, labels, hiddenLayers } = this;
    const crop = typeof options.crop === 'object' ? options.crop : undefined;
    const doorsMm = this.doors
      .filter(({ hinge }) => isInside(crop ?? frame, hinge))
      .map(({ widthMm }) => widthMm);
    const { ratio, origin, warnings } =
      this.givenScale(options) ?? sheetScale(labels, frame, doorsMm, options);
    const result: Result = { ...untraced(frame, labels), warnings };
    const names = hiddenLayers.slice(0, MOST_NAMES).map((name) => `"${name}"`);
    result.leftOut.add(`hidden layer(s): ${names.join(', ')}`, hiddenLayers.length);
    if (ratio === undefined) return result;

    const metresPerMm = (result.metresPerUnit = ratio / 1000);
    checkSpan(frame, metresPerMm, options);
    result.facts.push(`scale ${ratioText(ratio)}, ${origin}`);
    throwIfCancelled(control);
    this.findWalls(metresPerMm, options, result, control);
    const swingsM = doorsMm.map((mm) => mm * metresPerMm);
    checkScale(ratio, swingsM, result, options);
    return result;
  }

  private givenScale(options: ImportOptions): ChosenScale | undefined {
    const widthM = options.scale === undefined ? statedWidthM(options) : undefined;
    const ratio = widthM === undefined ? options.scale : (1000 * widthM) / this.frame.maxX;
    return ratio === undefined ? undefined : { ratio, origin: 'as given', warnings: [] };
  }

  private findWalls(metresPerMm: number, options: ImportOptions, result: Result, control: Control): void {
    const toMetres = (place: Point): Point => inMetres(result, place);
    const pixels = (this.pixels ??= new PixelWalls(this.page));
    if (this.lines?.metresPerMm !== metresPerMm) {
      this.lines = new PathWalls(this.paths ?? [], pixels.wanted({}), metresPerMm, toMetres);
      this.judged = undefined;
    }
    if (!this.paths)
      result.warnings.push(
        `The page's paths were not read: they have over ${MOST_POINTS / 1e6} million points.`,
      );
    const { lines } = this;
    const box = pixels.wanted(options);
    if (pixels.skipsBorder && typeof options.crop !== 'object')
      result.facts.push('without the border of the sheet and the small drawings near it');

    if (!options.layers) {
      this.judged ??= judgePaths(lines, pixels, options, control);
      result.warnings.push(...this.judged.warnings);
    }
    const trusted = this.judged?.trusted ?? false;
    result.layers = lines.layers.map((layer) => ({ ...layer, suggested: layer.suggested && trusted }));
    const wantsPixels = options.layers?.length === 1 && options.layers[0].name.toLowerCase() === PIXELS;
    const layers = wantsPixels ? [] : chosenLayers(result.layers, options.layers);
    if (layers.length === 0 || !box) {
      result.facts.push('walls found in its pixels');
      result.structures = pixels.walls(metresPerMm, options, result.leftOut, control);
      if (box) result.warnings.push(...pixels.warnings);
      return;
    }
    const { take = [], drop = [] } = mendingOf(options, this.number, (place) => place);
    const clicked = new Set(take.map((place) => lines.layerAt(place)));
    for (const layer of result.layers) {
      if (!clicked.has(layer.name) || layers.some(({ name }) => name === layer.name)) continue;
      layer.suggested = true;
      layers.push(layer);
    }
    result.fromPixels = false;
    const traced = lines.walls(layers, box, result.leftOut);
    result.structures = withoutDropped(traced, drop.map(toMetres), result.leftOut);
    for (const { name, kind, material } of layers) {
      const made = material === BY_THICKNESS ? 'drywall or brick, by thickness' : material;
      result.facts.push(`paths of "${name}" as ${kind}s of ${made}`);
    }
    leaveOutOthers(layers, result);
  }
}
