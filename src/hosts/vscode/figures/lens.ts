import type { View } from '../preview/view';

export type LensAction =
  | { kind: 'show'; view: View }
  | { kind: 'explain' | 'useReadingsAsIs'; radio: string }
  /** Its title is finished by `adviceTitle` once it is in view. */
  | { kind: 'advise'; radio: string }
  | { kind: 'designNetwork' | 'optimizeChannels' | 'calibrate' };

export interface Lens {
  line: number;
  title: string;
  tooltip: string;
  action: LensAction;
}
