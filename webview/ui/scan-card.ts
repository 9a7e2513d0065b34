import { h, type JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { counted } from '../../src/base';
import { SCAN_COMMANDS } from '../../src/formats/scans/commands';
import { centreOf } from '../../src/plan/geometry';
import { formatPlace } from '../../src/present/maps';
import { amendSurvey, deleteScanPoint } from '../drawing/scan-points';
import type { Props, ScanPoint } from '../state/state';
import { cameraOf } from '../state/views';
import { focusMap, useFocus } from './browser';
import { button, iconButton, picker } from './toolkit';

type System = keyof typeof SCAN_COMMANDS;

const SYSTEMS = Object.entries(SCAN_COMMANDS).map(([value, { system }]) => ({ value, label: system }));

/** The one in the user's hands, which need not be the one that the extension runs on. */
function ownSystem(): System {
  const { userAgent } = navigator;
  return userAgent.includes('Windows') ? 'windows' : userAgent.includes('Mac') ? 'macos' : 'linux';
}

/** Asks for the scan of the place that was clicked. It lies on the other half of the map. */
export function ScanCard({ store, pen, point }: Props & { point: ScanPoint }): JSX.Element {
  const { scene, settings, amending } = store.state;
  const { floor, at, readings, refusal } = point;
  const system = settings.system ?? ownSystem();
  const { command, note } = SCAN_COMMANDS[system];
  const field = useFocus<HTMLTextAreaElement>(at);
  const [isCopied, setCopied] = useState(false);

  const add = (): void =>
    amendSurvey(store, { kind: 'addScan', floor, at, scan: field.current?.value ?? '' });
  const close = (): void => {
    pen.cancel();
    focusMap();
  };
  const copy = (): void => {
    store.post({ type: 'copy', text: command });
    setCopied(true);
    field.current?.focus();
  };
  const choose = (value: string): void => {
    store.choose({ system: value as System });
    setCopied(false);
  };
  // What was refused must not stay in front of the next paste.
  useLayoutEffect(() => (refusal ? field.current?.select() : undefined), [point]);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') close();
    else if (key === 'Delete' && !field.current?.value) deleteScanPoint(store);
  };
  return h(
    'section',
    { class: `scan card ${at.y > centreOf(cameraOf(store.state)).y ? 'low' : 'high'}`, 'aria-label': 'Scan' },
    h(
      'header',
      null,
      h('strong', null, `${readings > 0 ? 'Point' : 'Scan'} at (${formatPlace(at, scene?.units ?? 'm')})`),
      h('span', { class: 'hint' }, readings > 0 && counted(readings, 'reading')),
      readings > 0 && iconButton('trash', 'Delete the point', () => deleteScanPoint(store)),
      iconButton('close', 'Close (Escape)', close),
    ),
    h(
      'div',
      { class: 'command' },
      picker('System', SYSTEMS, system, choose),
      h('code', null, command),
      iconButton(isCopied ? 'check' : 'copy', 'Copy the command', copy),
    ),
    h('p', { class: 'hint' }, note),
    h(
      'div',
      { class: 'paste' },
      h('textarea', {
        ref: field,
        key: `${at.x} ${at.y}`,
        rows: 2,
        spellcheck: false,
        placeholder: `Run it in a terminal, and paste its output here${readings > 0 ? ' to add to this point' : ''}`,
        'aria-label': 'Output of the scan',
        'aria-invalid': refusal !== undefined,
        onInput: ({ inputType }: InputEvent) => inputType === 'insertFromPaste' && add(),
        onKeyDown,
      }),
      button('Add', add, 'primary', undefined, amending > 0),
    ),
    refusal && h('p', { class: 'refusal', role: 'alert' }, refusal),
  );
}
