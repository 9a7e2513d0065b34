export { Analysis } from './analysis';
export { BandAnalysis, type RadioChannel } from './band-analysis';
export type * from './results';
export { retuned, withChannels } from './with-channels';
