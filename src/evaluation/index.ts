export { Analysis } from './analysis';
export { BandAnalysis } from './band-analysis';
export type * from './results';
export { retuned, withChannels } from './with-channels';
