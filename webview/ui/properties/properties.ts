import { h, type JSX } from 'preact';
import { counted, groupBy } from '../../../src/base';
import type { Properties as Values } from '../../../src/plan/change';
import { LISTS, placedIn, type Item, type Kind, type ListOf } from '../../../src/plan/contents';
import type { AccessPoint, Client, Structure, Zone } from '../../../src/plan/plan';
import { BANDS, type Band } from '../../../src/plan/radio-terms';
import { formatBand, formatNumber, type Scene } from '../../../src/present/maps';
import { contentsOn, linesOf } from '../../drawing/objects';
import { selectedLines } from '../../drawing/selection';
import { submit } from '../../state/changes';
import { choiceOf } from '../../state/request';
import type { Props, Store } from '../../state/state';
import { floorActions } from '../floor-actions';
import { button, type Option } from '../toolkit';
import { capitalised } from '../widgets';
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
    [nameField(store, floor.name, set), heightField(store, units, [floor], set)],
    h(
      'div',
      { class: 'buttons' },
      floorActions(props, scene).map(({ label, run }) => button(label, run)),
    ),
    h('p', { class: 'muted' }, 'Click an access point, a wall or a zone to change it here.'),
  );
}

interface Context {
  store: Store;
  scene: Scene;
  /** Sets values on all the objects of the section. */
  set(values: Values): void;
}

/** The fields of some objects of one kind, after that of the name. */
type FieldsOf<Each> = (items: Each[], context: Context) => Fields;

/** A section for each kind, so that a box around a room does not make its door of brick. */
const FIELDS: { [Each in Kind]: FieldsOf<Item<ListOf<Each>>> } = {
  ap: accessPointFields,
  neighbour: accessPointFields,
  spot: (spots, { store, scene, set }) => [
    heightField(store, scene.units, spots, set, { label: 'Model’s', onChange: () => set({ heightM: null }) }),
  ],
  client: clientFields,
  outline: structureFields,
  room: structureFields,
  wall: structureFields,
  door: structureFields,
  window: structureFields,
  zone: zoneFields,
  area: (areas, { store, set }) => {
    const losses = areas.flatMap(({ lossDbPerM }) => Object.values(lossDbPerM));
    return [numberField(store, 'Loss (dB/m)', losses, (lossDbPerM) => set({ lossDbPerM }))];
  },
};

function ofSelection(store: Store, scene: Scene, selected: number[]): JSX.Element[] {
  const byKind = groupBy(placedIn(contentsOn(scene, selected), LISTS), ({ kind }) => kind);
  return (Object.keys(FIELDS) as Kind[]).flatMap((kind) => {
    const items = byKind.get(kind)?.map(({ item }) => item) ?? [];
    const lines = linesOf(items);
    if (lines.length === 0) return [];
    const set = (values: Values): void => submit(store, { kind: 'setProperties', lines, values });
    const [{ name }] = items;
    const naming = lines.length === 1 && name !== undefined && nameField(store, name, set);
    const fields = (FIELDS[kind] as FieldsOf<Item>)(items, { store, scene, set });
    const noun = kind === 'ap' ? 'access point' : kind;
    const title = lines.length > 1 ? counted(lines.length, noun) : capitalised(noun);
    const accessPoints = items.filter((item) => 'radios' in item);
    const radios = accessPoints.length > 0 ? radioFields(store, scene, accessPoints) : [];
    return section(title, [naming, ...fields], ...radios);
  });
}

function accessPointFields(accessPoints: AccessPoint[], { store, scene, set }: Context): Fields {
  const models = [
    { value: '', label: 'None' },
    ...scene.models.map(({ name }) => ({ value: name, label: name })),
  ];
  const chosen = accessPoints.map(({ model }) => model ?? '');
  return [
    choiceField('Model', models, chosen, (model) => set({ model: model || null })),
    heightField(store, scene.units, accessPoints, set),
  ];
}

function clientFields(clients: Client[], { store, set }: Context): Fields {
  const bands = BANDS.map((value) => ({ value, label: formatBand(value) }));
  const chosen = clients.map(({ band }) => band);
  const demands = clients.map(({ demandMbps }) => demandMbps);
  return [
    powerField(store, clients, set),
    choiceField('Band', bands, chosen, (band) => set({ band: band as Band })),
    optionalNumberField(store, 'Demand (Mb/s)', demands, 'Unlimited', (demandMbps) => set({ demandMbps })),
  ];
}

function structureFields(structures: Structure[], { store, scene }: Context): Fields {
  const materials = materialOptions(scene, choiceOf(store.state).band);
  const chosen = structures.map(({ material }) => material);
  const choose = (material: string): void =>
    submit(store, { kind: 'setMaterial', lines: linesOf(structures), material });
  return [choiceField('Material', materials, chosen, choose, true)];
}

function zoneFields(zones: Zone[], { store, set }: Context): Fields {
  const weights = zones.map(({ weight }) => weight);
  const excluded = weights.map((weight) => weight === 0);
  const barred = zones.map(({ noAp }) => noAp === true);
  const weigh = (weight: number): void => set({ weight, excluded: false });
  return [
    numberField(store, 'Weight', weights, weigh, excluded.every(Boolean)),
    h(
      'div',
      { class: 'flags' },
      flagField('Left out of the figures', excluded, (isSet) => set({ excluded: isSet })),
      flagField('No access point here', barred, (noAp) => set({ noAp })),
    ),
  ];
}
