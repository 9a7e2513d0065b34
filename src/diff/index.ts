export { differencesOf, mostChangedFloor, pairedFloors, pairedRequirements } from './differences';
export type { Version } from './comparables';
export { differenceRows, shiftOf } from './wording';
