import type { Offer } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import type { Analysis } from '../../evaluation';
import type { MapFrame, SurveyReading } from './frame';
import type { Figures, LayerRequest } from './layer';
import type { Scale, ScaleSource } from './scale';
import type { Scene } from './scene';

/** All that is particular to one map. The preview loads the rows, so they may import only types from the evaluation. */
export interface MapRow {
  title: string;
  /** The legend's heading, where that is not the title. */
  legend?: string;
  unit?: string | ((units: Plan['units']) => string);
  /** In that unit, for each cell of the floor. NaN is left blank. */
  values(source: ValueSource): Float32Array;
  /** A factor that fits the values to `quantise`, where one decimal from -200 to 6353 does not suit them. */
  magnified?(values: Float32Array, units: Plan['units']): number;
  scale(source: ScaleSource): Scale;
  /** The figures under the title. Absent or undefined: those of interference. */
  caption?(figures: Figures): string | undefined;
  /** The value under the pointer. Absent: a number with the unit. */
  readout?(value: number, frame?: MapFrame): string;
  /** Whether the readout says enough without the map's title. */
  readsAlone?: boolean;
  /** What the map can be limited to. */
  options?: MapOption[];
  hatch?: Hatching;
  /** Whether the hatch also shows in a report. */
  isHatchedInReport?: boolean;
  /** The map's value as measured at one place, which colours its dot. Absent: dots only mark the places. */
  measured?(readings: SurveyReading[]): number | undefined;
  /** Present where its change between two versions can be drawn. */
  change?: {
    /** Lower values are no worse, and count as this one. */
    floor: number;
    /** The scale reaches at least this far to each side. */
    leastSpan: number;
    decimals: number;
  };
  isOfAllBands?: boolean;
  /** The band to draw where none is asked for. Absent: the lowest. */
  usualBand?(plan: Plan): Band | undefined;
  /**
   * What has to be worked out beside the downlink. `load` is that of all users at once, and so never pixel by pixel.
   * `clients` are their uplink fields, `survey` its readings, and `anchors` the uncertainty that those leave.
   */
  needs?: 'load' | 'clients' | 'survey' | 'anchors' | 'offers';
  /** Why the command and the library cannot draw it for this plan. */
  refusal?(plan: Plan): string | false;
  warning?(plan: Plan, band: Band): string | false;
  /** Whether the preview lists it. Absent: always. */
  isOffered?(scene: Scene): boolean;
}

export type MapOption = 'channel' | 'radio';

export interface Hatching {
  /** A bit of `MapLayer.marks`. */
  mark: number;
  legend: string;
  checkbox: string;
}

/** The optional parts are there where the row `needs` them. */
export interface ValueSource {
  analysis: Analysis;
  floor: number;
  band: Band;
  request: LayerRequest;
  readings?: SurveyReading[];
  offers?: Offer[];
  /** For each cell of the floor. */
  uncertaintyDb?: Float32Array;
}
