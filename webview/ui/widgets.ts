// Small parts that several panels, and both pages, have in common.
import { h, type ComponentChildren, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ZOOM_STEP } from '../stage/camera';
import { focusMap, useSize } from './browser';
import { drawnIcon, icon, iconButton } from './toolkit';

interface SvgProps {
  name: string;
  /** Markup from `svgOf`, which escapes all text. */
  draw(width: number): string;
  /** It is drawn again when one of these changes. */
  inputs: unknown[];
}

/** A drawing as wide as its place. */
export function Svg({ name, draw, inputs }: SvgProps): JSX.Element {
  const [element, { width }] = useSize<HTMLDivElement>();
  const __html = useMemo(() => (width > 60 ? draw(Math.floor(width)) : ''), [width, ...inputs]);
  return h('div', { ref: element, class: `drawing ${name}`, dangerouslySetInnerHTML: { __html } });
}

export function zoomButtons(zoomBy: (factor: number) => void, fit: () => void): JSX.Element {
  return h(
    'div',
    { class: 'zoom card' },
    iconButton('remove', 'Zoom out (-)', () => zoomBy(1 / ZOOM_STEP)),
    iconButton('add', 'Zoom in (+)', () => zoomBy(ZOOM_STEP)),
    iconButton('screen-full', 'Fit the floor (0)', fit),
  );
}

/** It hands the focus on to the map, where the tool is used. */
export function toolButton(
  drawing: string,
  { title, key }: { title: string; key?: string },
  take: () => void,
  isInHand: boolean,
): JSX.Element {
  const onClick = (): void => {
    take();
    focusMap();
  };
  return iconButton(drawnIcon(drawing), `${title} (${key?.toUpperCase()})`, onClick, isInHand);
}

/** `aside` stands at the other end of the heading. */
export function section(
  title: string,
  aside: ComponentChildren,
  ...content: ComponentChildren[]
): JSX.Element {
  return h('section', { key: title }, h('h2', null, title, aside && h('span', null, aside)), ...content);
}

export function note(...content: ComponentChildren[]): JSX.Element {
  return h('p', { class: 'note' }, ...content);
}

/** A bar that is filled to a share. */
export function meter(share: number): JSX.Element {
  return h('span', { class: 'bar' }, h('span', { style: { width: `${100 * share}%` } }));
}

/** A row of the panel to click on: a requirement, or a change. */
export function entry(
  look: { style: string; icon: string },
  label: string,
  detail: string,
  button: { onClick(): void; title?: string; 'aria-pressed'?: boolean },
): JSX.Element {
  const content = [icon(look.icon), h('span', null, label), h('span', { class: 'muted' }, detail)];
  return h('button', { class: `requirement ${look.style}`, ...button }, ...content);
}

export function problemStrip(
  severity: 'error' | 'warning',
  role: 'alert' | 'status',
  message: ComponentChildren,
  ...more: ComponentChildren[]
): JSX.Element {
  const text = h('span', { class: 'message' }, message);
  return h('div', { class: `problem ${severity}`, role }, icon(severity), text, ...more);
}

/** Why the last action came to nothing, until it is dismissed. */
export function noticeStrip(notice: string, dismiss: () => void): JSX.Element {
  return problemStrip('warning', 'alert', notice, iconButton('close', 'Dismiss', dismiss));
}

export function tableOf(headings: JSX.Element[], rows: JSX.Element[], look?: object): JSX.Element {
  return h('table', look ?? null, h('thead', null, h('tr', null, headings)), h('tbody', null, rows));
}

export function capitalised(words: string): string {
  return words[0].toUpperCase() + words.slice(1);
}
