import { h, type ComponentChildren, type JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Band } from '../../src/plan/radio-terms';
import {
  formatBand,
  hasRadios,
  JAMMING,
  MAPS,
  takes,
  type MapKind,
  type Overlays,
  type Scene,
} from '../../src/present/maps';
import type { PreviewCommand } from '../../src/present/preview-protocol';
import { saveView } from '../stage/save';
import { design } from '../state/needs';
import { showFloor } from '../state/receive';
import { choiceOf, kindsOf } from '../state/request';
import { statusOf, type Layout, type Props, type Settings, type Store } from '../state/state';
import { floorActions } from './floor-actions';
import { button, checkbox, drawnIcon, icon, iconButton, picker, type Option } from './toolkit';

const DETAILS: Option[] = [
  { value: 'smooth', label: 'Smooth' },
  { value: 'cells', label: 'Cells' },
  { value: 'pixels', label: 'Pixels' },
];

export function Toolbar({ store, pen, scene }: Props & { scene: Scene }): JSX.Element {
  const { settings } = store.state;
  const { floor, band, layer, layout } = choiceOf(store.state);
  const run = (command: PreviewCommand) => () => store.run(command);
  const toggle = (wanted: Layout, patch?: Partial<Settings>) => () =>
    store.choose(layout === wanted ? { layout: 'single' } : { layout: wanted, ...patch });
  const floors = scene.floorNames.map((label, index) => ({ value: String(index), label })).reverse();
  const bands = scene.bands.map((value) => ({ value, label: formatBand(value) }));
  const kinds = kindsOf(scene, layout).map((value) => ({ value, label: MAPS[value].title }));
  const stale = ['working', 'failed'].includes(statusOf(store.state));

  return h(
    'header',
    { class: 'toolbar' },
    h(
      'div',
      { class: 'pickers', role: 'group', 'aria-label': 'What the map shows' },
      floors.length > 1 && picker('Floor', floors, String(floor), (value) => showFloor(store, Number(value))),
      bands.length > 1 && picker('Band', bands, band, (value) => store.choose({ band: value as Band })),
      picker('Map', kinds, layer.kind, (value) => store.choose({ kind: value as MapKind })),
      layout === 'single' && channelPicker(store, scene),
    ),
    h(
      'div',
      { class: 'actions' },
      scene.channels[band].length > 1 &&
        iconButton(
          drawnIcon('M2 2h5v5H2zM9 2h5v5H9zM2 9h5v5H2zM9 9h5v5H9z'),
          'A map for each channel',
          toggle('channels', { kind: takes(layer.kind, 'channel') ? layer.kind : 'sinr' }),
          layout === 'channels',
        ),
      settings.before &&
        iconButton(
          'split-horizontal',
          'Before and after optimising',
          toggle('before-after'),
          layout === 'before-after',
        ),
      layout === 'changes' &&
        iconButton('git-compare', 'Stop comparing with the last commit', toggle('changes'), true),
      h(Menu, { picture: 'layers', title: 'Layers' }, layerChoices(store, scene)),
      h(
        Menu,
        { picture: 'ellipsis', title: 'More' },
        menuItem('Save View as PNG…', () => void saveView(store, 'png'), stale),
        menuItem('Save View as SVG…', () => void saveView(store, 'svg'), stale),
        menuItem('Compare with Last Commit', run('changes')),
        menuItem('Export Report…', run('report')),
        h('hr', null),
        floorActions({ store, pen }, scene).map((action) => menuItem(action.label, action.run)),
        h('hr', null),
        menuItem('Optimize Channels, Width and Power', run('tune')),
        menuItem('Compare Criteria', run('compare')),
        menuItem('Calibrate from Survey…', run('calibrate')),
      ),
      iconButton(
        'graph',
        'Figures and properties',
        () => store.choose({ panel: !settings.panel }),
        settings.panel,
      ),
      button(
        'Design',
        () => design(store),
        hasRadios(scene) ? 'secondary' : 'primary',
        'Add access points that meet the requirements with a margin',
      ),
      hasRadios(scene) &&
        button('Optimize', run('optimize'), 'primary', 'Find the best channels and write them into the file'),
    ),
  );
}

function channelPicker(store: Store, scene: Scene): JSX.Element | undefined {
  const { band, layer } = choiceOf(store.state);
  const channels = takes(layer.kind, 'channel') ? scene.channels[band] : [];
  const radios = takes(layer.kind, 'radio') ? scene.radioNames[band] : [];
  if (channels.length + radios.length === 0) return undefined;
  const options = [
    { value: '', label: channels.length > 0 ? 'All channels' : 'All radios' },
    ...channels.map((channel) => ({ value: `c${channel}`, label: `Channel ${channel}` })),
    ...radios.map((label) => ({ value: `r${label}`, label, group: 'One radio' })),
  ];
  const chosen =
    layer.radio !== undefined ? `r${layer.radio}` : layer.channel !== undefined ? `c${layer.channel}` : '';
  return picker('Channel', options, chosen, (value) =>
    store.choose({
      channel: value[0] === 'c' ? Number(value.slice(1)) : undefined,
      radio: value[0] === 'r' ? value.slice(1) : undefined,
    }),
  );
}

function layerChoices(store: Store, scene: Scene): (JSX.Element | false | undefined)[] {
  const { overlays, graph, readings, detail, below } = store.state.settings;
  const overlay = (patch: Partial<Overlays>): void =>
    store.choose({ overlays: { ...store.state.settings.overlays, ...patch } });
  const { hatch = JAMMING } = MAPS[choiceOf(store.state).layer.kind];
  const fade = ({ target }: Event): void => overlay({ opacity: (target as HTMLInputElement).valueAsNumber });
  return [
    h(
      'label',
      null,
      'Opacity',
      h('input', { type: 'range', min: 0, max: 1, step: 0.05, value: overlays.opacity, onInput: fade }),
    ),
    h(
      'label',
      null,
      'Detail',
      picker('Detail', DETAILS, detail, (value) => store.choose({ detail: value as Settings['detail'] })),
    ),
    h('hr', null),
    checkbox(hatch.checkbox, overlays.jammed, (jammed) => overlay({ jammed })),
    checkbox('Names', overlays.labels, (labels) => overlay({ labels })),
    checkbox('Interference graph', graph, (on) => store.choose({ graph: on })),
    scene.hasClients && checkbox('Client links', overlays.links, (links) => overlay({ links })),
    scene.hasSurvey && checkbox('Survey readings', readings, (on) => store.choose({ readings: on })),
    scene.floor.picture && checkbox('Floor picture', overlays.picture, (picture) => overlay({ picture })),
    scene.floor.picture &&
      checkbox('Walls by material', overlays.materials === true, (materials) => overlay({ materials })),
    scene.floorIndex > 0 &&
      checkbox('Floor below, while drawing', below, (on) => store.choose({ below: on })),
  ];
}

/** The browser closes it on Escape and on a click elsewhere. */
function Menu(props: { picture: string; title: string; children?: ComponentChildren }): JSX.Element {
  const id = useId();
  const { picture, title, children } = props;
  const close = ({ target, currentTarget }: MouseEvent): void => {
    if ((target as Element).closest('.item')) (currentTarget as HTMLElement).hidePopover();
  };
  const hang = ({ currentTarget }: MouseEvent): void => {
    const { bottom } = (currentTarget as Element).getBoundingClientRect();
    document.getElementById(id)?.style.setProperty('top', `${bottom + 4}px`);
  };
  return h(
    'span',
    null,
    h(
      'button',
      { class: 'icon', title, 'aria-label': title, popovertarget: id, onClick: hang },
      icon(picture),
    ),
    h('div', { id, popover: 'auto', class: 'menu card', onClick: close }, children),
  );
}

function menuItem(label: string, onClick: () => void, disabled = false): JSX.Element {
  return h('button', { class: 'item', onClick, disabled }, label);
}
