import { h, type JSX } from 'preact';
import { ZOOM_STEP } from '../stage/camera';
import { iconButton } from './toolkit';

export function zoomButtons(zoomBy: (factor: number) => void, fit: () => void): JSX.Element {
  return h(
    'div',
    { class: 'zoom card' },
    iconButton('remove', 'Zoom out (-)', () => zoomBy(1 / ZOOM_STEP)),
    iconButton('add', 'Zoom in (+)', () => zoomBy(ZOOM_STEP)),
    iconButton('screen-full', 'Fit the floor (0)', fit),
  );
}
