// Labelled controls for a value that several objects may share. Each takes the values of all of them.
import { h, type JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { METRES_PER, plainCharacters, rounded } from '../../../src/base';
import type { Plan } from '../../../src/plan/plan';
import { parseLengthM } from '../../drawing/sketch';
import type { Store } from '../../state/state';
import { checkbox, picker, type Option } from '../toolkit';

const MIXED = 'Mixed';

interface TypedProps<Value> {
  /** While it has changes on their way, the field keeps its text. */
  store?: Store;
  label: string;
  /** Empty where the objects differ. */
  shown: string;
  /** Undefined for a text that will not do; `advice` then says what would. */
  read(text: string): Value | undefined;
  advice: string;
  onChange(value: Value): void;
  placeholder?: string;
  wide?: boolean;
  disabled?: boolean;
}

function common<Value>(values: Value[]): Value | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

/** Takes its text on Enter or when it is left, and then shows what the plan has. */
export function TypedField<Value>(props: TypedProps<Value>): JSX.Element {
  const { store, label, shown, read, advice, onChange, placeholder = MIXED, wide, disabled } = props;
  const input = useRef<HTMLInputElement>(null);
  const isEdited = useRef(false);
  const [refused, setRefused] = useState(false);
  const restore = (): void => {
    if (input.current) input.current.value = shown;
    isEdited.current = false;
    setRefused(false);
  };
  useLayoutEffect(() => {
    if (!isEdited.current && !store?.state.pending.length && input.current?.value !== shown) restore();
  });
  const take = (): void => {
    if (!isEdited.current) return;
    const value = read(input.current?.value ?? '');
    setRefused(value === undefined);
    if (value === undefined) return;
    isEdited.current = false;
    onChange(value);
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') restore();
    else if (key === 'Enter') take();
  };
  return h(
    'label',
    { class: `field ${wide || refused ? 'wide' : ''}` },
    h('span', null, label),
    h('input', {
      ref: input,
      placeholder,
      spellcheck: false,
      disabled,
      'aria-invalid': refused,
      onInput: () => (isEdited.current = true),
      onBlur: take,
      onKeyDown,
    }),
    refused && h('span', { class: 'refusal', role: 'alert' }, advice),
  );
}

export function nameField(store: Store, shown: string, set: (values: { name: string }) => void): JSX.Element {
  return h(TypedField<string>, {
    store,
    label: 'Name',
    shown,
    read: (text) => text.trim() || undefined,
    advice: 'Type a name.',
    onChange: (name) => set({ name }),
    wide: true,
  });
}

function readNumber(text: string): number | undefined {
  const plain = plainCharacters(text).trim();
  return /^[-+]?(\d*\.?\d+|\d+,\d\d?)$/.test(plain) ? Number(plain.replace(',', '.')) : undefined;
}

/** Left empty, it gives `null`, which means `absent`. */
export function optionalNumberField(
  store: Store,
  label: string,
  values: (number | undefined)[],
  absent: string,
  onChange: (value: number | null) => void,
): JSX.Element {
  return h(TypedField<number | null>, {
    store,
    label,
    shown: String(common(values) ?? ''),
    placeholder: values.every((value) => value === undefined) ? absent : MIXED,
    read: (text) => (text.trim() === '' ? null : readNumber(text)),
    advice: 'Type a number, or leave it empty.',
    onChange,
  });
}

export function numberField(
  store: Store,
  label: string,
  values: number[],
  onChange: (value: number) => void,
  disabled = false,
): JSX.Element {
  const shown = String(common(values) ?? '');
  const advice = 'Type a number, such as 12.5.';
  return h(TypedField<number>, { store, label, shown, read: readNumber, advice, onChange, disabled });
}

export function powerField(
  store: Store,
  senders: { powerDbm: number }[],
  set: (values: { powerDbm: number }) => void,
): JSX.Element {
  const powersDbm = senders.map(({ powerDbm }) => powerDbm);
  return numberField(store, 'Power (dBm)', powersDbm, (powerDbm) => set({ powerDbm }));
}

export function heightField(
  store: Store,
  units: Plan['units'],
  objects: { heightM?: number }[],
  set: (values: { heightM: number }) => void,
  unstated?: { label: string; onChange(): void },
): JSX.Element {
  const shown = objects.map(({ heightM }) => heightM && rounded(heightM / METRES_PER[units], 2));
  return h(TypedField<number | null>, {
    store,
    label: `Height (${units})`,
    shown: String(common(shown) ?? ''),
    placeholder: shown.every((each) => each === undefined) ? unstated?.label : MIXED,
    read: (text) => (unstated && !text.trim() ? null : text.trim() === '0' ? 0 : parseLengthM(text, units)),
    advice: 'Type a length, such as 2.7 m or 9 ft.',
    onChange: (heightM) => (heightM === null ? unstated?.onChange() : set({ heightM })),
  });
}

export function choiceField(
  label: string,
  options: Option[],
  values: string[],
  onChange: (value: string) => void,
  wide = false,
): JSX.Element {
  const value = common(values);
  const isListed = options.some((option) => option.value === value);
  // A line end is in no name, so it can stand for what is not among the options.
  const listed = isListed ? options : [{ value: '\n', label: value ?? MIXED, disabled: true }, ...options];
  return h(
    'label',
    { class: `field ${wide ? 'wide' : ''}` },
    h('span', null, label),
    picker(label, listed, (isListed ? value : undefined) ?? '\n', onChange),
  );
}

export function flagField(
  label: string,
  values: boolean[],
  onChange: (isSet: boolean) => void,
  disabled = false,
): JSX.Element {
  const indeterminate = common(values) === undefined;
  return checkbox(label, values.every(Boolean), onChange, { indeterminate, disabled });
}
