// The only module that knows the toolkit, which is no longer maintained and may have to be replaced.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeProgressRing,
} from '@vscode/webview-ui-toolkit';
import { h, type ComponentChildren, type JSX } from 'preact';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeCheckbox(), vsCodeProgressRing());

export interface Option {
  value: string;
  label: string;
  group?: string;
  disabled?: boolean;
}

export function icon(name: string): JSX.Element {
  return h('span', { class: `codicon codicon-${name}`, 'aria-hidden': true });
}

/** From the strokes of an SVG path on 16 by 16 pixels. */
export function drawnIcon(path: string): JSX.Element {
  return h('svg', { viewBox: '0 0 16 16', 'aria-hidden': true }, h('path', { d: path }));
}

export function button(
  label: string,
  onClick: () => void,
  appearance: 'primary' | 'secondary' = 'secondary',
  title?: string,
  disabled = false,
): JSX.Element {
  return h('vscode-button', { appearance, onClick: disabled ? undefined : onClick, title, disabled }, label);
}

/** A plain button, since the toolkit's cannot show that it is pressed. A string names a codicon. */
export function iconButton(
  picture: string | JSX.Element,
  title: string,
  onClick: () => void,
  pressed?: boolean,
): JSX.Element {
  const content = typeof picture === 'string' ? icon(picture) : picture;
  return h(
    'button',
    { class: 'icon', title, 'aria-label': title, 'aria-pressed': pressed, onClick },
    content,
  );
}

export function linkButton(content: ComponentChildren, onClick: () => void, title?: string): JSX.Element {
  return h('button', { class: 'link', onClick, title }, content);
}

export function checkbox(
  label: string,
  checked: boolean,
  onChange: (checked: boolean) => void,
  look: { indeterminate?: boolean; disabled?: boolean; readOnly?: boolean } = {},
): JSX.Element {
  // The toolkit also reports the changes that we make ourselves.
  const report = ({ target }: Event): void => {
    if ((target as HTMLInputElement).checked !== checked) onChange(!checked);
  };
  return h('vscode-checkbox', { checked, ...look, onchange: report }, label);
}

/** The browser's own list, since the toolkit's loses its selection when its options change. */
export function picker(
  label: string,
  options: Option[],
  value: string,
  onChange: (value: string) => void,
): JSX.Element {
  const groups = [...new Set(options.map(({ group }) => group))].map((name) => {
    const items = options
      .filter(({ group }) => group === name)
      .map((option) =>
        h('option', { key: option.value, value: option.value, disabled: option.disabled }, option.label),
      );
    return name ? h('optgroup', { label: name }, items) : items;
  });
  const report = ({ target }: Event): void => onChange((target as HTMLSelectElement).value);
  return h(
    'span',
    { class: 'picker' },
    h('select', { 'aria-label': label, title: label, value, onChange: report }, groups),
    icon('chevron-down'),
  );
}

export function spinner(): JSX.Element {
  return h('vscode-progress-ring', { 'aria-hidden': true });
}

export const VERDICTS = {
  pass: { word: 'Passes', style: 'passed', icon: 'pass' },
  'at risk': { word: 'At risk', style: 'risky', icon: 'warning' },
  fail: { word: 'Fails', style: 'failed', icon: 'error' },
} as const;
