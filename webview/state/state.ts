import {
  USUAL_OVERLAYS,
  type ChannelChoice,
  type CriteriaTable,
  type LoadedPicture,
  type MapFrame,
  type MapKind,
  type Overlays,
  type PixelGrid,
  type Probe,
  type Scene,
} from '../../src/maps';
import type { PlanChange } from '../../src/plan/change';
import type { DesignSketch } from '../../src/plan/design-sketch';
import type { Bounds } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import type { Band } from '../../src/plan/radio-terms';
import type { Snap } from '../drawing/snap';
import type { Tool } from '../drawing/tools';
import type { Problem, ShownDesign } from '../protocol';

export type Layout = 'single' | 'channels' | 'before-after' | 'criteria';
export type RadioColumn = 'name' | 'channel' | 'powerDbm' | 'servedAreaM2' | 'jammedAreaM2';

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
  /** An index into `Scene.requirements`, since lines shift. */
  requirement?: number;
  /** What is in sight. Absent until the user zooms or draws: then the whole floor is. */
  camera?: Bounds;
  panel: boolean;
  sort: { column: RadioColumn; descending: boolean };
  /** The last material chosen for each tool. */
  materials: Partial<Record<Tool, string>>;
  before?: ChannelChoice;
  comparison?: { version: number; tables: CriteriaTable[] };
  /** The rows of the comparison that are shown left and right. */
  sides?: [number, number];
}

export interface Answer {
  id: number;
  version: number;
  frame: MapFrame;
  grid?: PixelGrid;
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
}

export interface State {
  settings: Settings;
  version: number;
  scene?: Scene;
  problems: Problem[];
  requestId: number;
  answer?: Answer;
  failure?: Problem & { version: number };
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
  selectedLine?: number;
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
  awaitingPicture: boolean;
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
      panel: true,
      sort: { column: 'name', descending: false },
      materials: {},
      ...saved,
      overlays: { ...USUAL_OVERLAYS, ...saved.overlays },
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
    awaitingPicture: false,
  };
}
