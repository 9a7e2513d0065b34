import { cached } from '../../src/base';
import type { Point } from '../../src/plan/plan';
import type {
  Box,
  ImageStyle,
  LoadedPicture,
  Painter,
  Raster,
  Style,
  TextStyle,
} from '../../src/present/maps';
import type { PictureFile } from '../state/state';

const canvasesOfRasters = new WeakMap<Raster, HTMLCanvasElement>();

const SIGNATURES: Record<number, string | undefined> = { 0x89: 'image/png', 0xff: 'image/jpeg' };

const images = new WeakMap<LoadedPicture, HTMLImageElement>();

export class CanvasPainter implements Painter {
  private readonly context: CanvasRenderingContext2D;
  private readonly font = getComputedStyle(document.body).fontFamily;

  /** Clears the canvas, and gives it as many pixels as the screen has for it. */
  constructor(canvas: HTMLCanvasElement, { width, height }: Box) {
    const [columns, rows] = [width, height].map((pixels) => Math.round(pixels * devicePixelRatio));
    if (canvas.width !== columns || canvas.height !== rows)
      Object.assign(canvas, { width: columns, height: rows });
    // Stretched by a fraction of a pixel, the canvas would blur.
    canvas.style.width = `${columns / devicePixelRatio}px`;
    canvas.style.height = `${rows / devicePixelRatio}px`;
    this.context = contextOf(canvas);
    this.context.reset();
    this.context.scale(devicePixelRatio, devicePixelRatio);
    this.context.lineJoin = 'round';
    this.context.textBaseline = 'alphabetic';
  }

  lines(lines: Point[][], style: Style): void {
    this.trace(lines, false);
    this.finish(style);
  }

  polygons(polygons: Point[][], style: Style): void {
    this.trace(polygons, true);
    this.finish(style);
  }

  circle({ x, y }: Point, radius: number, style: Style): void {
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.finish(style);
  }

  box({ x, y, width, height }: Box, style: Style, cornerRadius = 0): void {
    this.context.beginPath();
    this.context.roundRect(x, y, width, height, cornerRadius);
    this.finish(style);
  }

  text(text: string, { x, y }: Point, style: TextStyle): void {
    const { context } = this;
    this.setFont(style);
    context.globalAlpha = style.opacity ?? 1;
    context.fillStyle = style.colour;
    context.textAlign = style.anchor === 'middle' ? 'center' : (style.anchor ?? 'start');
    context.fillText(text, x, y + 0.36 * style.size);
  }

  textWidth(text: string, style: TextStyle): number {
    this.setFont(style);
    return this.context.measureText(text).width;
  }

  image(source: Raster | LoadedPicture, { x, y, width, height }: Box, style: ImageStyle): void {
    const { context } = this;
    const image =
      'url' in source ? images.get(source) : cached(canvasesOfRasters, source, () => canvasOf(source));
    if (!image) return;
    context.save();
    context.globalAlpha = style.opacity ?? 1;
    context.globalCompositeOperation = style.multiply ? 'multiply' : 'source-over';
    context.imageSmoothingEnabled = !style.pixelated;
    // Thin lines of a large picture vanish when it is shrunk the quick way.
    context.imageSmoothingQuality = 'url' in source ? 'medium' : 'low';
    context.drawImage(image, x, y, width, height);
    context.restore();
  }

  clipped(polygons: Point[][], paint: () => void): void {
    this.context.save();
    this.trace(polygons, true);
    this.context.clip();
    paint();
    this.context.restore();
  }

  private setFont({ size, bold }: TextStyle): void {
    this.context.font = `${bold ? 600 : 400} ${size}px ${this.font}`;
  }

  private trace(lines: Point[][], closed: boolean): void {
    const { context } = this;
    context.beginPath();
    for (const line of lines) {
      line.forEach(({ x, y }, index) => (index === 0 ? context.moveTo(x, y) : context.lineTo(x, y)));
      if (closed) context.closePath();
    }
  }

  private finish({ fill, stroke, width = 1, dash, opacity = 1 }: Style): void {
    const { context } = this;
    context.globalAlpha = opacity;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (!stroke) return;
    context.strokeStyle = stroke;
    context.lineWidth = width;
    context.lineCap = dash ? 'butt' : 'round';
    context.setLineDash(dash ?? []);
    context.stroke();
  }
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This window cannot draw on a canvas.');
  return context;
}

function canvasOf({ width, height, data }: Raster): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  contextOf(canvas).putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}

/** An SVG that is loaded as an image runs no script and fetches nothing. */
export async function loadImage(blob: Blob): Promise<HTMLImageElement> {
  const src = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
  const image = new Image();
  await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject, src }));
  return image;
}

export async function loadPicture(path: string, bytes: Uint8Array): Promise<PictureFile> {
  try {
    const image = await loadImage(
      new Blob([bytes.slice()], { type: SIGNATURES[bytes[0]] ?? 'image/svg+xml' }),
    );
    const loaded = { url: image.src, aspect: image.naturalHeight / image.naturalWidth || 1 };
    images.set(loaded, image);
    return { loaded };
  } catch {
    return {
      error: `${path} is damaged, or is not a PNG, JPEG or SVG picture. Save it again as one of these.`,
    };
  }
}
