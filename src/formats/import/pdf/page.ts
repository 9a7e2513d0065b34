import { applyToPoint, compose, inverse, type Matrix } from 'transformation-matrix';
import { InputError, LIMITS } from '../../../base';
import type { Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { boxOf } from '../../../tracing/boxes';
import type { Raster } from '../../../tracing/pixels';
import type { Pdfium } from './pdfium';

export const MM_PER_POINT = 25.4 / 72;
const KINDS = [undefined, 'text', 'path', 'picture', 'shading', 'form'] as const;
const WHITE = 0xffffffff;
const RGBA_ORDER = 0x10;

/** Something that is drawn, or a form, which holds others. */
export interface PageObject {
  handle: number;
  kind: (typeof KINDS)[number];
  /** From the space that it stands in to the sheet. */
  toSheet: Matrix;
  form?: PageObject;
}

/** A part of the sheet as pixels. */
export interface Rendering {
  raster: Raster;
  /** What was asked for, widened to whole pixels. */
  box: Bounds;
}

/** The sheet is the page as a viewer shows it, cropped and turned, in millimetres from its upper left corner. */
export class Page {
  readonly frame: Bounds;
  readonly toSheet: Matrix;
  /** In the order of drawing, with those in forms, but without the forms themselves. */
  readonly objects: PageObject[] = [];
  private switchedOn = this.objects;

  constructor(
    readonly pdfium: Pdfium,
    readonly handle: number,
    readonly number: number,
    [widthMm, heightMm]: [number, number],
  ) {
    const { api, out } = pdfium;
    this.frame = { minX: 0, minY: 0, maxX: widthMm, maxY: heightMm };
    const onPage = (x: number, y: number): number[] => {
      api.FPDF_DeviceToPage(handle, 0, 0, 1, 1, 0, x, y, out, out + 8);
      return [pdfium.double(0), pdfium.double(2)];
    };
    const [e, f] = onPage(0, 0);
    const axis = ([x, y]: number[], mm: number): [number, number] => [(x - e) / mm, (y - f) / mm];
    const [[a, b], [c, d]] = [axis(onPage(1, 0), widthMm), axis(onPage(0, 1), heightMm)];
    this.toSheet = inverse({ a, b, c, d, e, f });
    this.collect(api.FPDFPage_CountObjects(handle), (at) => api.FPDFPage_GetObject(handle, at), this.toSheet);
  }

  /** From an object's own space to the sheet. */
  matrixOf({ handle, toSheet }: PageObject): Matrix {
    const { pdfium } = this;
    pdfium.api.FPDFPageObj_GetMatrix(handle, pdfium.out);
    const [a, b, c, d, e, f] = [0, 1, 2, 3, 4, 5].map((at) => pdfium.float(at));
    return compose(toSheet, { a, b, c, d, e, f });
  }

  boxOf({ handle, toSheet }: PageObject): Bounds {
    const { api, out } = this.pdfium;
    api.FPDFPageObj_GetBounds(handle, out, out + 4, out + 8, out + 12);
    return this.givenBox(toSheet);
  }

  /** The rectangle that PDFium has just put out, on the sheet. */
  givenBox(toSheet = this.toSheet): Bounds {
    const corner = (x: number, y: number): Point =>
      applyToPoint(toSheet, { x: this.pdfium.float(x), y: this.pdfium.float(y) });
    return boxOf([corner(0, 1), corner(2, 3), corner(0, 3), corner(2, 1)]);
  }

  /** On white paper. Hidden layers stay hidden. */
  render(box: Bounds, pixelsPerMm: number, objects = this.objects): Rendering {
    const { api } = this.pdfium;
    this.switchOn(objects);
    const [across, down] = [this.frame.maxX, this.frame.maxY].map((mm) => Math.ceil(mm * pixelsPerMm));
    const [stepX, stepY] = [this.frame.maxX / across, this.frame.maxY / down];
    const [left, top] = [Math.floor(box.minX / stepX), Math.floor(box.minY / stepY)];
    const width = Math.max(1, Math.min(across, Math.ceil(box.maxX / stepX)) - left);
    const height = Math.max(1, Math.min(down, Math.ceil(box.maxY / stepY)) - top);
    const bitmap = api.FPDFBitmap_Create(width, height, 0);
    if (!bitmap) throw new RangeError('Out of memory');
    api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
    api.FPDF_RenderPageBitmap(bitmap, this.handle, -left, -top, across, down, 0, RGBA_ORDER);
    const rgba = new Uint8Array(this.pdfium.bytes(api.FPDFBitmap_GetBuffer(bitmap), 4 * width * height));
    api.FPDFBitmap_Destroy(bitmap);
    return {
      raster: { width, height, rgba },
      box: {
        minX: left * stepX,
        minY: top * stepY,
        maxX: (left + width) * stepX,
        maxY: (top + height) * stepY,
      },
    };
  }

  /** Only these are then drawn, or read as text. */
  switchOn(objects: PageObject[]): void {
    const { api } = this.pdfium;
    if (objects === this.switchedOn) return;
    for (const { handle } of this.switchedOn) api.FPDFPageObj_SetIsActive(handle, 0);
    for (const { handle } of objects) api.FPDFPageObj_SetIsActive(handle, 1);
    this.switchedOn = objects;
  }

  private collect(count: number, handleAt: (at: number) => number, toSheet: Matrix, form?: PageObject): void {
    const { api } = this.pdfium;
    for (let at = 0; at < count; at++) {
      const handle = handleAt(at);
      const object = { handle, kind: KINDS[api.FPDFPageObj_GetType(handle)], toSheet, form };
      if (object.kind === 'form') {
        const inner = (index: number): number => api.FPDFFormObj_GetObject(handle, index);
        this.collect(api.FPDFFormObj_CountObjects(handle), inner, this.matrixOf(object), object);
      } else if (this.objects.push(object) > LIMITS.pdfObjects) {
        throw new InputError(
          `Page ${this.number} has more than ${LIMITS.pdfObjects.toLocaleString('en')} objects, which is the limit. Print it without hatching and furniture, or save it as PNG.`,
        );
      }
    }
  }
}
