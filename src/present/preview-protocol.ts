// Everything that the extension host and the preview say to each other. No DOM here: the host imports it.
import type { Design } from '../operations/design';
import type { PlanChange } from '../plan/change';
import type { DesignSketch } from '../plan/coverage';
import type { Band } from '../plan/radio-terms';
import type { BandComparison, DesignOptions } from '../search';
import type { SurveyAction } from '../survey';
import type { ChannelChoice, FrameRequest, MapFrame, Probe, ProbeRequest } from './maps';

export interface ShownProblem {
  severity: 'error' | 'warning';
  message: string;
  /** From 0. */
  line?: number;
}

export interface ShownDesign extends Pick<
  Design,
  'headline' | 'notes' | 'ladder' | 'placed' | 'model' | 'met' | 'failures'
> {
  /** It lacks some of the margin, or users go short. */
  isAtRisk: boolean;
  /** What to look at: the band of a requirement, and the index of the first that fails. */
  band?: Band;
  requirement?: number;
  /** Whether that is one on throughput or airtime. */
  isOfLoad?: boolean;
}

export type HeadCount = Extract<PlanChange, { kind: 'addUsers' }> | 'invalid';

export interface LastCommitInfo {
  id: string;
  subject: string;
  /** The files that its plan names and that it does not hold. */
  uncommitted: string[];
}

/** `version` is that of the text document from which the message was made. */
export type HostMessage =
  /** After `ready`, each edit, and each request for another floor. Bytes cost the host less than objects. */
  | { type: 'scene'; version: number; sceneJson: Uint8Array; problems: ShownProblem[] }
  /** Answers the latest `request`, and again after each edit. A coarse or partial frame is followed by the full one. */
  | { type: 'frame'; version: number; id: number; frame: MapFrame; commit?: LastCommitInfo }
  /** Instead of a frame. */
  | { type: 'failure'; version: number; id: number; problem: ShownProblem }
  | { type: 'progress'; fraction: number; message: string }
  /** When the scene names a picture that was not sent yet, or whose file changed. `path` is as in the plan. */
  | { type: 'picture'; path: string; bytes?: Uint8Array; error?: string }
  /** Answers each `probe`; without `probe` where nothing is known. */
  | { type: 'probe'; id: number; probe?: Probe }
  /** The text cursor moved. `floor` is that of the line, where it has one. */
  | { type: 'cursor'; line: number; floor?: number }
  /** The channels that the plan had before they were optimised, of all bands. Absent where more than those changed. */
  | { type: 'optimized'; before?: ChannelChoice }
  /** While a design is searched for; without `sketch` once that is over. */
  | { type: 'sketch'; sketch?: DesignSketch }
  /** `version` is that of the text with the design in it. */
  | { type: 'designed'; version: number; design: ShownDesign }
  | { type: 'comparison'; version: number; tables: BandComparison[] }
  /** Opens a map, as after a click on a lens. */
  | {
      type: 'show';
      floor?: number;
      band?: Band;
      layer?: FrameRequest['layers'][number];
      requirement?: number;
      beforeAndAfter?: boolean;
      /** Compares with the last commit. */
      changes?: boolean;
      /** Takes the tool for scans. */
      scanning?: boolean;
      /** Lists those that were heard. */
      networks?: boolean;
    }
  /** Answers each `survey`. Unless it is `done`, `summary` says why not. */
  | { type: 'surveyed'; done: boolean; summary: string; warnings: string[] }
  /** Does what the button for a floor picture does. */
  | { type: 'choosePicture' }
  /** A `change` was not made. */
  | { type: 'refused'; reason: string };

export type PreviewCommand =
  | 'design'
  | 'optimize'
  | 'tune'
  | 'compare'
  | 'changes'
  | 'calibrate'
  | 'import'
  | 'importFloor'
  | 'report'
  | 'tutorial'
  | 'undo'
  | 'redo'
  | 'save';

export type PreviewMessage =
  /** The page has (re)loaded and holds nothing: no grid and no picture. A `request` follows. */
  | { type: 'ready' }
  /** Stands until the next one. With no layers, the frame still has its grid, radios and requirements. */
  | { type: 'request'; id: number; request: FrameRequest }
  | { type: 'probe'; id: number; request: ProbeRequest }
  /** One undoable edit, refused unless the document is still at `version`. A `scene` or `refused` always follows. */
  | { type: 'change'; version: number; change: PlanChange }
  /** Stands until the next one. A design writes it into the text first, however it is started. */
  | { type: 'headCount'; typed?: HeadCount }
  | { type: 'survey'; action: SurveyAction }
  | { type: 'copy'; text: string }
  /** Shows the line in the text. The focus stays in the preview unless `focus` is set. */
  | { type: 'reveal'; line: number; focus?: boolean }
  /** Asks for a file, and gives the floor that picture. The preview then offers to scale it. */
  | { type: 'choosePicture'; floor: number }
  | { type: 'findWalls'; floor: number }
  | { type: 'command'; command: PreviewCommand }
  /** Adds access points at these places, with channels, instead of those named in `without`. */
  | { type: 'place'; options: Pick<DesignOptions, 'places' | 'without' | 'model'> }
  /** Asks where to save. `name` has the extension, `.png` or `.svg`. */
  | { type: 'save'; name: string; bytes: Uint8Array };

/**
 * What the preview keeps with `setState`. It takes `uri` from the `data-uri` attribute of the body,
 * and with `data-afresh` it drops what it kept for another one.
 */
export interface SavedState {
  uri: string;
}

/** What a preview can be asked to open. */
export type View = Omit<Extract<HostMessage, { type: 'show' }>, 'type'>;
