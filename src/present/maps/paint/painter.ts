import type { Point } from '../../../plan/plan';
import type { Raster } from '../raster/heat';
import type { Box } from '../viewport';

export interface LoadedPicture {
  /** A data URL. */
  url: string;
  /** Height over width. */
  aspect: number;
}

export interface Style {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface TextStyle {
  size: number;
  colour: string;
  bold?: boolean;
  /** `start` unless given. Text is always centred vertically. */
  anchor?: 'start' | 'middle' | 'end';
  opacity?: number;
}

export interface ImageStyle {
  opacity?: number;
  /** Only darkens what is beneath. */
  multiply?: boolean;
  pixelated?: boolean;
}

/** What maps are drawn with, in screen pixels: SVG for files, and a canvas in the preview. */
export interface Painter {
  lines(lines: Point[][], style: Style): void;
  /** Filled by the non-zero rule. */
  polygons(polygons: Point[][], style: Style): void;
  circle(centre: Point, radius: number, style: Style): void;
  box(box: Box, style: Style, cornerRadius?: number): void;
  text(text: string, at: Point, style: TextStyle): void;
  textWidth(text: string, style: TextStyle): number;
  image(source: Raster | LoadedPicture, box: Box, style: ImageStyle): void;
  clipped(polygons: Point[][], paint: () => void): void;
}

/** The colours of what surrounds a map. */
export interface Theme {
  background: string;
  foreground: string;
  muted: string;
  accent: string;
}

/** For pictures that leave the editor. */
export const PAPER: Theme = {
  background: '#ffffff',
  foreground: '#1f2430',
  muted: '#667085',
  accent: '#0969da',
};

/** The colours of what lies on a map, which looks the same in every theme. */
export const INK = '#14171f';
export const CHALK = '#ffffff';
export const ALARM = '#ff5470';
export const CAUTION = '#ffb020';
