import type { HostMessage } from '../../../present/preview-protocol';

/** What a preview can be asked to open. */
export type View = Omit<Extract<HostMessage, { type: 'show' }>, 'type'>;
