import { h, type JSX } from 'preact';
import { counted } from '../../../src/base/counted';
import { formatBand, formatNumber, type Scene } from '../../../src/present/maps';
import type { Properties as Values } from '../../../src/plan/change';
import { BANDS, type Band } from '../../../src/plan/radio-terms';
import { linesOf } from '../../drawing/objects';
import { contentsOf, selectedLines } from '../../drawing/selection';
import { submit } from '../../state/changes';
import { choiceOf } from '../../state/request';
import type { Store } from '../../state/store';
import { floorActions } from '../floor-actions';
import type { Props } from '../props';
import { button, type Option } from '../toolkit';
import {
  choiceField,
  flagField,
  heightField,
  nameField,
  numberField,
  optionalNumberField,
  powerField,
} from './fields';
import { radioFields } from './radio-fields';

type Fields = (JSX.Element | false)[];

export function showProperties(store: Store): void {
  store.set({ inspecting: true });
  store.choose({ panel: true });
}

/** From the least loss up. */
export function materialOptions({ materials }: Pick<Scene, 'materials'>, band: Band): Option[] {
  return materials
    .toSorted((a, b) => a.lossDb[band] - b.lossDb[band])
    .map(({ name, lossDb }) => ({
      value: name.toLowerCase(),
      label: `${name} · ${formatNumber(lossDb[band], 1)} dB`,
    }));
}

/** Of what is selected, kind by kind, or else of the floor. */
export function Properties(props: Props & { scene: Scene }): JSX.Element {
  const { store, scene } = props;
  const lines = selectedLines(store.state);
  // A field that is half typed must not pass to another object.
  const key = `${scene.floorIndex} ${lines.length} ${lines[0]}`;
  return h(
    'div',
    { class: 'properties', key },
    lines.length > 0 ? ofSelection(store, scene, lines) : ofFloor(props),
  );
}

function section(title: string, fields: Fields, ...rest: JSX.Element[]): JSX.Element {
  return h('section', { key: title }, h('h2', null, title), h('div', { class: 'fields' }, ...fields), rest);
}

function ofFloor(props: Props & { scene: Scene }): JSX.Element {
  const { store, scene } = props;
  const { floor, floorIndex, units } = scene;
  const set = (values: { name?: string; heightM?: number }): void =>
    submit(store, { kind: 'setFloor', floor: floorIndex, values });
  return section(
    'Floor',
    [
      nameField(store, floor.name, (name) => set({ name })),
      heightField(store, units, [floor.heightM], (heightM) => set({ heightM })),
    ],
    h(
      'div',
      { class: 'buttons' },
      floorActions(props, scene).map(({ label, run }) => button(label, run)),
    ),
    h('p', { class: 'muted' }, 'Click an access point, a wall or a zone to change it here.'),
  );
}

function ofSelection(store: Store, scene: Scene, lines: number[]): JSX.Element[] {
  const { accessPoints, spots, clients, structures, zones, areas } = contentsOf(scene, lines);
  const { band } = choiceOf(store.state);
  const sections: JSX.Element[] = [];
  const add = (
    noun: string,
    objects: { line: number; name?: string }[],
    fieldsOf: (set: (values: Values) => void) => Fields,
    ...rest: JSX.Element[]
  ): void => {
    const own = linesOf(objects);
    if (own.length === 0) return;
    const set = (values: Values): void => submit(store, { kind: 'setProperties', lines: own, values });
    const [{ name }] = objects;
    const naming =
      own.length === 1 && name !== undefined && nameField(store, name, (text) => set({ name: text }));
    const title = own.length > 1 ? counted(own.length, noun) : noun[0].toUpperCase() + noun.slice(1);
    sections.push(section(title, [naming, ...fieldsOf(set)], ...rest));
  };

  for (const noun of ['access point', 'neighbour']) {
    const devices = accessPoints.filter(({ neighbour }) => neighbour === (noun === 'neighbour'));
    const models = [
      { value: '', label: 'None' },
      ...scene.models.map(({ name }) => ({ value: name, label: name })),
    ];
    const fieldsOf = (set: (values: Values) => void): Fields => [
      choiceField(
        'Model',
        models,
        devices.map(({ model }) => model ?? ''),
        (model) => set({ model: model || null }),
      ),
      heightField(
        store,
        scene.units,
        devices.map(({ heightM }) => heightM),
        (heightM) => set({ heightM }),
      ),
    ];
    add(noun, devices, fieldsOf, ...radioFields(store, scene, devices));
  }
  add('spot', spots, (set) => [
    heightField(
      store,
      scene.units,
      spots.map(({ heightM }) => heightM),
      (heightM) => set({ heightM }),
      {
        label: 'Model’s',
        onChange: () => set({ heightM: null }),
      },
    ),
  ]);
  add('client', clients, (set) => [
    powerField(store, clients, set),
    choiceField(
      'Band',
      BANDS.map((value) => ({ value, label: formatBand(value) })),
      clients.map((client) => client.band),
      (value) => set({ band: value as Band }),
    ),
    optionalNumberField(
      store,
      'Demand (Mb/s)',
      clients.map(({ demandMbps }) => demandMbps),
      'Unlimited',
      (demandMbps) => set({ demandMbps }),
    ),
  ]);
  // Apart, so that a box around a room does not make its door of brick.
  for (const kind of ['outline', 'room', 'wall', 'door', 'window']) {
    const alike = structures.filter((structure) => structure.kind === kind);
    const choose = (material: string): void =>
      submit(store, { kind: 'setMaterial', lines: linesOf(alike), material });
    add(kind, alike, () => [
      choiceField(
        'Material',
        materialOptions(scene, band),
        alike.map(({ material }) => material),
        choose,
        true,
      ),
    ]);
  }
  add('zone', zones, (set) => {
    const excluded = zones.map(({ weight }) => weight === 0);
    return [
      numberField(
        store,
        'Weight',
        zones.map(({ weight }) => weight),
        (weight) => set({ weight, excluded: false }),
        excluded.every(Boolean),
      ),
      h(
        'div',
        { class: 'flags' },
        flagField('Left out of the figures', excluded, (isSet) => set({ excluded: isSet })),
        flagField(
          'No access point here',
          zones.map(({ noAp }) => noAp === true),
          (noAp) => set({ noAp }),
        ),
      ),
    ];
  });
  add('area', areas, (set) => [
    numberField(
      store,
      'Loss (dB/m)',
      areas.flatMap(({ lossDbPerM }) => Object.values(lossDbPerM)),
      (lossDbPerM) => set({ lossDbPerM }),
    ),
  ]);
  return sections;
}
