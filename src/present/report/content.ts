import type { BandFigures, ClientLink, RadioFigures, RadioLoad, UserFigures } from '../../evaluation';
import type { Plan, UserGroup } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import type { SurveyComparison } from '../../survey';
import type { RequirementRow } from '../maps';

/** All that a report shows. The SVG is trusted: it comes from `src/present/maps`, which keeps names text. */
export interface ReportContent {
  title: string;
  date: Date;
  plan: Plan;
  /** For each floor, the steps of its grids. */
  stepsM: number[][];
  bands: ReportBand[];
  /** Absent in a plan without users. */
  users?: UserFigures;
  groups: (UserFigures & UserGroup)[];
  requirements: RequirementRow[];
  /** Floor by floor. */
  maps: ReportMap[];
  survey?: SurveyComparison & { scatterSvg: string };
  measured?: { bands: { band: Band; offsetDb: number }[]; notes: string[] };
  /** Lines count from 0. */
  problems: { severity: 'error' | 'warning'; message: string; line: number }[];
}

export interface ReportBand extends BandFigures {
  radios: (RadioFigures & RadioLoad)[];
  clients: (ClientLink & { demandMbps?: number; throughputMbps: number })[];
  users?: UserFigures;
  spectrumSvg: string;
}

export interface ReportMap {
  floor: number;
  svg: string;
  /** The requirement whose failing area it marks. */
  failed?: string;
  /** Whether it is the bare plan with numbered access points. */
  isForMounting?: boolean;
}
