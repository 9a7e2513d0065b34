/** The colours of what surrounds a map. */
export interface Theme {
  background: string;
  foreground: string;
  muted: string;
  accent: string;
}

/** For pictures that leave the editor. */
export const PAPER: Theme = {
  background: '#ffffff',
  foreground: '#1f2430',
  muted: '#667085',
  accent: '#0969da',
};

/** The colours of what lies on a map, which looks the same in every theme. */
export const INK = '#14171f';
export const CHALK = '#ffffff';
export const ALARM = '#ff5470';
export const CAUTION = '#ffb020';
