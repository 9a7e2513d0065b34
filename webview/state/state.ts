import type { SCAN_COMMANDS } from '../../src/formats/scans/commands';
import type { PlanChange } from '../../src/plan/change';
import type { Contents } from '../../src/plan/contents';
import type { DesignSketch } from '../../src/plan/coverage';
import type { Bounds } from '../../src/plan/geometry';
import type { Location, Point } from '../../src/plan/plan';
import type { Band } from '../../src/plan/radio-terms';
import {
  USUAL_OVERLAYS,
  type Box,
  type ChannelChoice,
  type LoadedPicture,
  type MapFrame,
  type MapKind,
  type Overlays,
  type PixelGrid,
  type Probe,
  type RadioRow,
  type Scene,
} from '../../src/present/maps';
import type {
  LastCommitInfo,
  PreviewCommand,
  PreviewMessage,
  ShownDesign,
  ShownProblem,
} from '../../src/present/preview-protocol';
import type { BandComparison } from '../../src/search';
import type { Pen } from '../drawing/pen';
import type { Snap } from '../drawing/snap';
import type { Tool } from '../drawing/tools';

export type Layout = 'single' | 'channels' | 'before-after' | 'criteria' | 'changes';
export type RadioColumn =
  'name' | 'channel' | 'powerDbm' | 'servedAreaM2' | 'jammedAreaM2' | 'users' | 'airtime';

/** How the user looks at the plan. It outlives a reload, and says nothing about the plan itself. */
export interface Settings {
  floor: number;
  band: Band;
  /** Absent until the user chooses. */
  kind?: MapKind;
  channel?: number;
  radio?: string;
  layout: Layout;
  detail: 'smooth' | 'cells' | 'pixels';
  overlays: Overlays;
  graph: boolean;
  readings: boolean;
  /** Whether the floor below shows faintly while drawing. */
  below: boolean;
  /** An index into `Scene.requirements`, since lines shift. */
  requirement?: number;
  /** What is in sight. Absent until the user zooms or draws: then the whole floor is. */
  camera?: Bounds;
  /** Where on the screen the camera is fitted to, in a window of this size. */
  room?: Box & { window: string };
  panel: boolean;
  sort: { column: RadioColumn; descending: boolean };
  /** The last material chosen for each tool. */
  materials: Partial<Record<Tool, string>>;
  before?: ChannelChoice;
  comparison?: { version: number; tables: BandComparison[] };
  /** The rows of the comparison that are shown left and right. */
  sides?: [number, number];
  /** The head count as typed over the map, until it is in the text. */
  needs: { users: string; demandMbps: number };
  /** Whose command for a scan is shown. Absent: that of this computer. */
  system?: keyof typeof SCAN_COMMANDS;
}

export interface Answer {
  id: number;
  version: number;
  frame: MapFrame;
  grids?: PixelGrid[];
  /** It follows a drag, and the next is on its way. */
  isFleeting?: boolean;
  /** One for each layer. */
  titles: string[];
}

export interface PictureFile {
  loaded?: LoadedPicture;
  error?: string;
}

export interface Pointer {
  at: Point;
  /** Which of several maps it is on. */
  pane: number;
  pixelsPerM: number;
  /** Whether the arrow keys put it there. */
  keyboard?: boolean;
  /** Whether Shift is held, to add to the selection. */
  extending?: boolean;
}

/** A place that is open for a scan. */
export interface ScanPoint extends Location {
  /** Those that the survey has there already. */
  readings: number;
  refusal?: string;
}

export interface State {
  settings: Settings;
  version: number;
  scene?: Scene;
  problems: ShownProblem[];
  requestId: number;
  answer?: Answer;
  /** The last frame whose figures are those of the whole plan. */
  figures?: MapFrame;
  /** What its `change` is since. */
  commit?: LastCommitInfo;
  failure?: ShownProblem & { version: number };
  progress?: number;
  /** Whether the answer has been out of date for long enough to fade it. */
  overdue: boolean;
  /** By the path that the plan gives. */
  pictures: Map<string, PictureFile>;
  notice?: string;
  /** Of a design that is being searched for. */
  designing?: DesignSketch;
  /** Shown for as long as the text stays at its version. */
  designed?: { version: number; design: ShownDesign };
  /** Counts changes of the colour theme. */
  themeEpoch: number;

  tool: Tool;
  /** The lines of what is selected. */
  selection: number[];
  /** Whether that is the line of the text cursor, which does not move with an object. */
  byCursor: boolean;
  /** Whether the panel shows the properties, and not the figures. */
  inspecting: boolean;
  /** Whether it shows the networks heard, in place of the figures. */
  listing: boolean;
  clipboard?: { floor: number; contents: Contents };
  /** Two corners of the box that is being dragged around a selection. */
  box?: Point[];
  /** Where the context menu is open: on the screen, and on the plan. */
  menu?: { x: number; y: number; pointer: Pointer };
  pointer?: Pointer;
  probe?: Probe;
  /** Where a click would land. */
  snap?: Snap;
  /** The corners that have been clicked so far. */
  sketch: Point[];
  /** What letting go would do. */
  dragged?: PlanChange;
  /** Changes that the text does not show yet. The first has been sent. */
  pending: PlanChange[];
  /** A picture that is being chosen, or has just been, and has no scale yet. */
  newPicture?: 'awaited' | 'unscaled';
  scanPoint?: ScanPoint;
  /** A surveyed point that is being dragged. */
  movedPoint?: { from: Point; to: Point };
  /** How many changes to the survey are on their way. */
  amending: number;
  /** What the last one did. */
  surveyed?: string;
  /** The access point without a place that the next click drops. Absent: the first. */
  placing?: string;
  /** Whether to save once nothing is pending. */
  saving: boolean;
  /** Counts the times that the map was fitted to its room. */
  fitCount: number;
}

/** The habits of the user, without what only made sense for one plan. */
export function forAnotherPlan(saved?: Settings): Partial<Settings> {
  if (!saved) return {};
  const { band, kind, detail, overlays, panel, sort, materials, below, system } = saved;
  return { band, kind, detail, overlays, panel, sort, materials, below, system };
}

export function initialState(saved: Partial<Settings> = {}): State {
  return {
    settings: {
      floor: 0,
      band: '2.4GHz',
      layout: 'single',
      detail: 'smooth',
      graph: false,
      readings: true,
      below: true,
      panel: true,
      sort: { column: 'name', descending: false },
      materials: {},
      needs: { users: '', demandMbps: 2 },
      ...saved,
      overlays: { ...USUAL_OVERLAYS, materials: true, ...saved.overlays },
    },
    version: -1,
    problems: [],
    pictures: new Map(),
    requestId: 0,
    overdue: false,
    themeEpoch: 0,
    tool: 'select',
    sketch: [],
    pending: [],
    selection: [],
    byCursor: false,
    inspecting: false,
    listing: false,
    amending: 0,
    saving: false,
    fitCount: 0,
  };
}

export type Status = 'empty' | 'working' | 'coarse' | 'partial' | 'current' | 'failed';

/** `current` only if the map on the screen answers the latest request, for the latest text, on the full grid. */
export function statusOf({ scene, answer, failure, version, requestId, pending }: State): Status {
  if (failure) return 'failed';
  if (!scene || answer?.version !== version || answer.id !== requestId || pending.length > 0)
    return 'working';
  if (
    !answer.grids?.some(({ cellCount }) => cellCount > 0) ||
    answer.frame.radios.every(({ neighbour }) => neighbour)
  )
    return 'empty';
  if (answer.frame.partial) return 'partial';
  return answer.frame.coarse ? 'coarse' : 'current';
}

const NAMES = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** `ap2` comes before `ap10`. Neighbours always come last. */
export function sortedRadios(radios: RadioRow[], { column, descending }: Settings['sort']): RadioRow[] {
  const order = (a: RadioRow, b: RadioRow): number =>
    column === 'name' ? NAMES.compare(a.name, b.name) : (a[column] ?? 0) - (b[column] ?? 0);
  return radios.toSorted(
    (a, b) => Number(a.neighbour) - Number(b.neighbour) || (descending ? order(b, a) : order(a, b)),
  );
}

/** A page's one state, and its line to the host. */
export class Observed<State, Message> {
  private readonly listeners: (() => void)[] = [];

  constructor(
    public state: State,
    readonly post: (message: Message) => void,
  ) {}

  set(patch: Partial<State>): void {
    this.state = { ...this.state, ...patch };
    for (const listener of this.listeners) listener();
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }
}

export class Store extends Observed<State, PreviewMessage> {
  run(command: PreviewCommand): void {
    this.post({ type: 'command', command });
  }

  /** Puts the text cursor on the line, and the focus with it. */
  editLine(line: number): void {
    this.post({ type: 'reveal', line, focus: true });
  }

  choose(patch: Partial<Settings>): void {
    this.set({ settings: { ...this.state.settings, ...patch } });
  }
}

/** What most parts of the preview are given. */
export interface Props {
  store: Store;
  pen: Pen;
}
