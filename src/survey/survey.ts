import type { Control, Place } from '../base';
import type { HeardChannel, Level, Measurements, Mounting } from '../plan/measurements';
import type { Plan, Point } from '../plan/plan';

/** A radio, and a place where it was listened for. In metres. */
export interface SurveyPoint extends Point {
  /** An index into `Plan.floors`. */
  floor: number;
  /** The radio's name as the plan has it. */
  radio: string;
  /** False where only a strong prediction is of interest. */
  heard?: boolean;
}

export interface Reading extends SurveyPoint {
  /** Where `heard` is false, not a level but a bound: the signal was weaker than this. */
  levelDbm: number;
  heard: boolean;
  place: Place;
  /** How its radio hung at the time, where the survey says so. */
  mounting?: Mounting;
}

/** What a row says of the network that it is of. */
export interface RowNetwork extends HeardChannel {
  /** Its address, or else the row's cell under `ap`. */
  name: string;
  isAddress: boolean;
  ssid: string;
}

/** Any row that can be read. Without a radio in the plan, `radio` is empty. */
export interface SurveyRow extends Reading {
  network?: RowNetwork;
  /** Why it is no reading of a radio in the plan: that is gone or off, is to be ignored, or is someone else's. */
  stranger?: 'former' | 'ignored' | 'foreign';
  /** The tool's scale ended here, so the signal may have been any stronger. */
  isSaturated?: boolean;
}

/** The networks that one radio sends. */
export interface ScannedRadio extends HeardChannel {
  /** The same from one reading of the survey to the next. */
  id: string;
  addresses: string[];
  ssids: string[];
  /** The radio of the plan that it is. */
  radio?: string;
  stranger?: SurveyRow['stranger'];
  rows: SurveyRow[];
}

/** The readings that anchor one radio, as it hung at one time. */
export interface Series {
  /** Empty where it is no longer in the plan. */
  radio: string;
  mounting?: Mounting;
  levels: Level[];
}

/** Rows, or cells of a table with a column per radio, that were left out for one reason. */
export interface Unusable {
  /** A whole sentence that names the cause and the fix. */
  reason: string;
  count: number;
  /** The first few of them. */
  places: Place[];
  /** Addresses that seem to be those of a radio's other networks. Stating them would bring these readings in. */
  siblings?: { radio: string; addresses: string[] };
}

/** Something that was assumed while reading, and that the user should check. */
export interface SurveyWarning {
  message: string;
  place: Place;
}

export interface Survey {
  readings: Reading[];
  /** The largest cause first. */
  unusable: Unusable[];
  warnings: SurveyWarning[];
}

/** With what its scans heard, and what its options ask for. It depends on no place or power in the plan. */
export interface WholeSurvey extends Survey, Pick<Measurements, 'scans' | 'neighbours'> {
  rows: SurveyRow[];
  /** Loudest first. */
  scanned: ScannedRadio[];
  series: Series[];
}

/** The part of `Propagator` that surveys need. */
export interface Predictor {
  /** In dBm; NaN off the grid. */
  predict(plan: Plan, points: SurveyPoint[], control?: Control): Float64Array;
}
