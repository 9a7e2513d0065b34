import { encode } from 'fast-png';
import { boundsOf, isInside, rectangle, type Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import type { Raster } from '../raster/heat';
import type { Box } from '../viewport';
import type { ImageStyle, LoadedPicture, Painter, Style, TextStyle } from './painter';

type Attributes = Record<string, string | number | undefined>;

const CHUNK_BYTES = 8192;
const FONTS = "Inter, 'Segoe UI', system-ui, sans-serif";
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Several pictures may stand in one HTML page, where they share their ids. */
let clipCount = 0;

/** A whole SVG document. `label` is what a screen reader says of it. */
export function svgOf(
  width: number,
  height: number,
  label: string,
  paint: (painter: Painter) => void,
): string {
  const painter = new SvgPainter();
  paint(painter);
  const viewBox = `0 0 ${round(width)} ${round(height)}`;
  const canvas = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox };
  const look = { 'font-family': FONTS, 'stroke-linejoin': 'round' };
  return element('svg', { ...canvas, role: 'img', 'aria-label': label, ...look }, painter.parts.join('\n'));
}

class SvgPainter implements Painter {
  readonly parts: string[] = [];
  /** Those in force, outermost first. */
  private readonly clips: { url: string; bounds?: Bounds }[] = [];

  lines(lines: Point[][], style: Style): void {
    const cap = { 'stroke-linecap': style.dash ? undefined : 'round' };
    if (lines.length > 0) this.add('path', { d: pathOf(lines, ''), ...attributesOf(style), ...cap });
  }

  polygons(polygons: Point[][], style: Style): void {
    if (polygons.length > 0) this.add('path', { d: pathOf(polygons, 'Z'), ...attributesOf(style) });
  }

  circle({ x, y }: Point, radius: number, style: Style): void {
    this.add('circle', { cx: x, cy: y, r: radius, ...attributesOf(style) });
  }

  box(box: Box, style: Style, cornerRadius?: number): void {
    this.add('rect', { ...box, rx: cornerRadius, ...attributesOf(style) });
  }

  text(text: string, { x, y }: Point, { size, colour, bold, anchor, opacity }: TextStyle): void {
    const font = { 'font-size': size, 'font-weight': bold ? 600 : undefined, 'text-anchor': anchor };
    this.add('text', { x, y: y + 0.36 * size, fill: colour, opacity, ...font }, escapeXml(text));
  }

  /** An estimate for Inter, since no font is at hand. */
  textWidth(text: string, { size, bold }: TextStyle): number {
    return [...text].reduce((sum, character) => sum + emsOf(character), 0) * size * (bold ? 1.04 : 1);
  }

  /**
   * The PNG renderer crashes on, or cuts short, a group whose content reaches far beyond the canvas, as a picture
   * may. So where the innermost clip is enough, the image stands outside the groups with that clip of its own.
   */
  image(source: Raster | LoadedPicture, box: Box, { opacity, multiply, pixelated }: ImageStyle): void {
    const innermost = this.clips.at(-1);
    const left = this.clips.every(({ bounds }) => encloses(bounds, innermost?.bounds)) ? this.clips : [];
    left.forEach(() => this.closeGroup());
    this.add('image', {
      ...box,
      'clip-path': left.at(-1)?.url,
      opacity,
      preserveAspectRatio: 'none',
      'image-rendering': pixelated ? 'optimizeSpeed' : undefined,
      style: multiply ? 'mix-blend-mode:multiply' : undefined,
      href: 'url' in source ? source.url : dataUrlOf(source),
    });
    this.parts.push(...left.map(({ url }) => `<g clip-path="${url}">`));
  }

  clipped(polygons: Point[][], paint: () => void): void {
    const id = `clip${clipCount++}`;
    this.add('clipPath', { id }, element('path', { d: pathOf(polygons, 'Z') }));
    this.parts.push(`<g clip-path="url(#${id})">`);
    this.clips.push({ url: `url(#${id})`, bounds: boundsOf(polygons.flat()) });
    paint();
    this.clips.pop();
    this.closeGroup();
  }

  private closeGroup(): void {
    if (this.parts.at(-1)?.startsWith('<g ')) this.parts.pop();
    else this.parts.push('</g>');
  }

  private add(name: string, attributes: Attributes, content?: string): void {
    this.parts.push(element(name, attributes, content));
  }
}

function encloses(outer?: Bounds, inner?: Bounds): boolean {
  return !!outer && !!inner && rectangle(inner).every((corner) => isInside(outer, corner));
}

function element(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? round(value) : escapeXml(value)}"`,
  );
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

function attributesOf({ fill = 'none', stroke, width, dash, opacity }: Style): Attributes {
  return { fill, stroke, 'stroke-width': width, 'stroke-dasharray': dash?.join(' '), opacity };
}

function pathOf(lines: Point[][], ending: string): string {
  return lines
    .map((line) => `M${line.map(({ x, y }) => `${round(x)} ${round(y)}`).join(' ')}${ending}`)
    .join('');
}

function round(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}

function escapeXml(text: string): string {
  return text
    .replace(NOT_IN_XML, '\ufffd')
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function emsOf(character: string): number {
  if (/[ijlI.,:;'|!· ]/.test(character)) return 0.27;
  if (/[frt1()/-]/.test(character)) return 0.39;
  if (/[mwMW%\u2e80-\u{10ffff}]/u.test(character)) return 0.92;
  return /\p{Lu}/u.test(character) ? 0.68 : 0.6;
}

function dataUrlOf(raster: Raster): string {
  const png = encode({ ...raster, channels: 4, depth: 8 });
  let binary = '';
  for (let start = 0; start < png.length; start += CHUNK_BYTES)
    binary += String.fromCharCode(...png.subarray(start, start + CHUNK_BYTES));
  return `data:image/png;base64,${btoa(binary)}`;
}

/** What painting would return, such as the room that it takes. */
export function dryRun<Result>(paint: (painter: Painter) => Result): Result {
  return paint(new SvgPainter());
}
