import type { Review } from '../../src/formats/import/types';
import { toPlan, toScreen, viewportOf, type Box, type Viewport } from '../../src/present/maps';
import { boundsOf, longerSide, rectangle, type Bounds } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';

/** The longer side of any sheet, so that one range of zoom suits pixels, millimetres and miles. */
const SPAN = 100;

/** A sheet, laid out for the screen. Its viewport and camera have y upward, as those of a plan have. */
export class Table {
  readonly camera: Bounds;
  readonly viewport: Viewport;
  /** The length of a pixel of the screen, on the sheet. */
  readonly pixel: number;
  /** Without a scale, a unit of the sheet stands for a metre. */
  readonly pixelsPerM: number;
  private readonly unit: Point;

  constructor({ frame, yDown, metresPerUnit = 1 }: Review, box: Box, camera?: Bounds) {
    const length = longerSide(frame) / SPAN || 1;
    this.unit = { x: length, y: yDown ? -length : length };
    this.camera = camera ?? boundsOf(rectangle(frame).map((corner) => this.laid(corner))) ?? frame;
    this.viewport = viewportOf(this.camera, box);
    this.pixel = length / this.viewport.pixelsPerM;
    this.pixelsPerM = 1 / (this.pixel * metresPerUnit);
  }

  /** In the coordinates of the camera. */
  laid({ x, y }: Point): Point {
    return { x: x / this.unit.x, y: y / this.unit.y };
  }

  toScreen(point: Point): Point {
    return toScreen(this.viewport, this.laid(point));
  }

  toSheet(onScreen: Point): Point {
    const { x, y } = toPlan(this.viewport, onScreen);
    return { x: x * this.unit.x, y: y * this.unit.y };
  }

  linesToScreen(lines: Point[][]): Point[][] {
    return lines.map((line) => line.map((point) => this.toScreen(point)));
  }

  boxOf({ minX, minY, maxX, maxY }: Bounds): Box {
    const corner = this.toScreen({ x: minX, y: this.unit.y < 0 ? minY : maxY });
    return { ...corner, width: (maxX - minX) / this.pixel, height: (maxY - minY) / this.pixel };
  }
}
