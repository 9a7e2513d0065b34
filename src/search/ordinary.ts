// What the searches hold to where a plan does not say.

/** The usual design level for voice and video, and the share of the area that it is asked of. */
export const ORDINARY_DBM = -67;
export const ORDINARY_SHARE = 0.95;
