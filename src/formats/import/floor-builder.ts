import { InputError, rounded } from '../../base';
import { DEFAULTS } from '../../plan/defaults';
import { convexHull, polygonArea, polygonContains, rectangle, type Bounds } from '../../plan/geometry';
import type { Floor, Point } from '../../plan/plan';
import type { PerBand } from '../../plan/radio-terms';
import { mappedBox, sidesOf } from '../../tracing/boxes';
import { outlineThrough, structuresOf, type Stretch } from '../../tracing/chains';
import { materialNamedIn } from '../../tracing/wall-materials';
import { encodeText } from '../text/encoding';
import { MEDIA_TYPES, pictureExtension } from '../text/picture-type';
import { losses, type ImportDraft } from './import-draft';
import { flagHint } from './options';
import { LAYER_KINDS, type ImportOptions, type LayerKind, type UnscaledFloor } from './types';

/** Where a floor's own metres lie in the building: turned anticlockwise about their origin, then shifted. */
export interface Placement {
  turnRad: number;
  shift: Point;
}

/** Of a floor that nothing aligns. */
export const IN_PLACE: Placement = { turnRad: 0, shift: { x: 0, y: 0 } };

export interface ProjectWall extends Stretch {
  kind: LayerKind;
}

/** Walls whose hull covers less of the floor than this are only a part of the building. */
const LEAST_HULL_SHARE = 0.2;

const BY_USE: [string, RegExp][] = [
  ['elevator', /elevator|\blift/],
  ['glass', /window/],
  ['wood', /door/],
];

export function placed({ turnRad, shift }: Placement, { x, y }: Point): Point {
  const [cos, sin] = [Math.cos(turnRad), Math.sin(turnRad)];
  return { x: shift.x + x * cos - y * sin, y: shift.y + x * sin + y * cos };
}

/** Planning tools draw doors and windows as walls of a type so named. */
export function kindNamed(typeName: string): LayerKind {
  if (/(?<!in|out)door/i.test(typeName)) return 'door';
  return /window/i.test(typeName) ? 'window' : 'wall';
}

/** Metres per pixel of a floor that its file gives no scale. */
export function askedScale(
  { name, widthPixels, heightPixels }: UnscaledFloor,
  options: ImportOptions,
): number {
  const { widthM } = options;
  const metres = typeof widthM === 'object' ? new Map(Object.entries(widthM)).get(name) : widthM;
  if (metres && metres > 0 && Number.isFinite(metres)) return metres / widthPixels;
  throw new InputError(
    `Floor "${name}" was never given a scale. Say how wide its whole picture (${widthPixels} x ${heightPixels} pixels) is in reality${flagHint(options, '--width 40m')}.`,
  );
}

/** One floor of a planning tool's project. It takes the floor's own metres, y up, and fills a floor of the plan. */
export class FloorBuilder {
  readonly floor: Floor;
  readonly index: number;

  constructor(
    readonly draft: ImportDraft,
    name: string | undefined,
    readonly placement: Placement,
    private readonly decimals: number,
  ) {
    this.index = draft.plan.floors.length;
    this.floor = draft.addFloor(name);
  }

  place(point: Point): Point {
    const { x, y } = placed(this.placement, point);
    return { x: rounded(x, this.decimals), y: rounded(y, this.decimals) };
  }

  /** Turns a direction, clockwise from up, with the floor. */
  direction(degrees: number): number {
    return rounded((((degrees - (this.placement.turnRad * 180) / Math.PI) % 360) + 360) % 360, 2);
  }

  /** A flat model has no heights: what stands between users and access points counts in full, the rest not at all. */
  isInTheWay(noun: string, bottomM = 0, topM = Infinity): boolean {
    const missed = (topM > 0 && topM < DEFAULTS.receiverHeightM) || bottomM >= DEFAULTS.accessPointHeightM;
    if (missed) this.draft.leftOut.add(`${noun} below ${DEFAULTS.receiverHeightM} m or overhead`);
    else if (bottomM > DEFAULTS.receiverHeightM || (topM > 0 && topM < 2)) {
      this.draft.doubts.add(
        `${noun} of partial height will count as reaching the ceiling. Lower the loss if signal passes over.`,
      );
    }
    return !missed;
  }

  addWalls(walls: ProjectWall[]): void {
    const moved = walls.map((wall) => ({ ...wall, from: this.place(wall.from), to: this.place(wall.to) }));
    for (const kind of LAYER_KINDS) {
      const ofKind = moved.filter((wall) => wall.kind === kind);
      this.floor.structures = this.floor.structures.concat(structuresOf(kind, ofKind));
    }
  }

  addOutline(corners: Point[]): void {
    const points = this.polygon(corners);
    if (points) this.floor.structures.unshift(outlineThrough(points));
  }

  /** Returns the zone's name in the plan. */
  addZone(wanted: string | undefined, corners: Point[], weight: number): string | undefined {
    const polygon = this.polygon(corners);
    if (!polygon) return undefined;
    const name = this.draft.name('zone', wanted, weight > 0 ? 'zone' : 'excluded');
    this.floor.zones.push({ name, polygon, weight, line: -1 });
    return name;
  }

  addArea(wanted: string | undefined, corners: Point[], lossDbPerM: PerBand<number>): void {
    const polygon = this.polygon(corners);
    if (!polygon) return;
    const name = this.draft.name('zone', wanted, 'area');
    this.floor.areas.push({ name, polygon, lossDbPerM: losses(lossDbPerM), line: -1 });
  }

  /** Call it last. Where neither an outline nor the walls bound the floor, the project's own frame does. */
  bound(frame: Bounds): void {
    const { structures } = this.floor;
    if (structures.some(({ kind }) => kind === 'outline')) return;
    const hull = convexHull(structures.flatMap(({ points }) => points));
    const ours = this.draft.plan.accessPoints.filter(
      ({ floor, neighbour }) => floor === this.index && !neighbour,
    );
    const enclosed = ours.every(({ at }) => polygonContains(hull, at.x, at.y));
    if (!enclosed || polygonArea(hull) < LEAST_HULL_SHARE * polygonArea(rectangle(frame)))
      this.addOutline(rectangle(frame));
  }

  /** The picture's lower left corner is the floor's origin. */
  addPicture(bytes: Uint8Array | undefined, widthM: number, depthM: number): void {
    if (!bytes) return this.draft.leftOut.add('picture(s) that the file names but does not hold');
    const extension = pictureExtension(bytes);
    if (!extension) return this.draft.leftOut.add('picture(s) in a format other than PNG, JPEG or SVG');
    const frame = { minX: 0, minY: 0, maxX: widthM, maxY: depthM };
    const box = mappedBox(frame, (corner) => placed(this.placement, corner));
    const isUpright = this.placement.turnRad === 0;
    const content = isUpright ? bytes : this.turnedPicture(bytes, MEDIA_TYPES[extension], frame, box);
    const path = this.draft.addFile(this.floor.name, isUpright ? extension : 'svg', content);
    const at = { x: rounded(box.minX, 3), y: rounded(box.minY, 3) };
    this.floor.picture = { path, at, widthM: rounded(box.maxX - box.minX, 3), line: -1 };
  }

  /** A plan's pictures are upright, so a turned one is wrapped in an SVG, where y runs down. */
  private turnedPicture(
    bytes: Uint8Array,
    mediaType: string,
    { maxX, maxY }: Bounds,
    box: Bounds,
  ): Uint8Array {
    const { turnRad, shift } = this.placement;
    const [width, height] = sidesOf(box);
    const transform = `translate(${shift.x} ${-shift.y}) rotate(${(-turnRad * 180) / Math.PI})`;
    const source = `data:${mediaType};base64,${Buffer.from(bytes).toString('base64')}`;
    return encodeText(
      `<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="${Math.round((2000 * height) / width)}" viewBox="${box.minX} ${-box.maxY} ${width} ${height}">` +
        `<image transform="${transform}" y="${-maxY}" width="${maxX}" height="${maxY}" preserveAspectRatio="none" href="${source}"/></svg>\n`,
    );
  }

  private polygon(corners: Point[]): Point[] | undefined {
    const points = corners
      .map((corner) => this.place(corner))
      .filter(
        ({ x, y }, at, all) => x !== all[(at + 1) % all.length].x || y !== all[(at + 1) % all.length].y,
      );
    if (polygonArea(points) > 0) return points;
    this.draft.leftOut.add('area(s) with no extent');
    return undefined;
  }
}

/** For a type of wall that comes with a name and no loss. */
export function guessedMaterial(name: string, draft: ImportDraft): string {
  const words = name.toLowerCase();
  const material =
    materialNamedIn(words) ?? BY_USE.find(([, pattern]) => pattern.test(words))?.[0] ?? 'drywall';
  draft.warn(`The file gives no loss for walls of type "${name.slice(0, 60)}", so they are of ${material}.`);
  return material;
}
