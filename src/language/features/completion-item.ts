import type { Range } from '../text';

export interface Suggestion {
  label: string;
  kind: 'statement' | 'option' | 'value' | 'material' | 'antenna' | 'model' | 'zone' | 'channel' | 'snippet';
  /** Plain text, shown beside the label. */
  detail?: string;
  /** Markdown. */
  documentation?: string;
  /** Absent: the label. */
  insertText?: string;
  /** What the typed letters are matched against. Absent: the label. */
  filterText?: string;
  /** Whether `insertText` is in the editor's snippet syntax. */
  isSnippet?: boolean;
  /** Whether it ends where there is more to suggest, so that the list should open again. */
  suggestNext?: boolean;
}

export interface Completion extends Suggestion {
  insertText: string;
  /** The word being typed, which the completion replaces. */
  range: Range;
}
