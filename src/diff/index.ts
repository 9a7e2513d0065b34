export { differencesOf, mostChangedFloor, pairedFloors, pairedRequirements } from './differences';
export type { Version } from './things';
export { differenceRows, shiftOf } from './wording';
