export { BAND_CHANNELS, bandsBetween, centreMhz, channelAt } from './bands';
export {
  blockCentredOn,
  blockOf,
  bondFor,
  bondTowards,
  centreChannel,
  hasChoiceOfBlocks,
  occupiedBlock,
  overlapMhz,
  type Block,
} from './blocks';
export { bondOn, CHANNEL_SETS, channelChoices, channelsOfSet, isScanned, unlistedInBlock } from './choice';
export type { ChannelRules, ChannelSet, TunedRadio } from './choice';
export { DATABASE_DATE, REGION_NAMES, regionNamed } from './countries';
export {
  channelFault,
  clientLimitDbm,
  exceeds,
  legalChannels,
  needsDfs,
  powerLimit,
  RADAR_RISKS,
  radarRisk,
  type ChannelFault,
} from './legality';
export { goodputMbps, noiseDbmIn, rateAt, ratesOf } from './rates';
export { MAIN_REGIONS, regionBands, regionChannels } from './regions';
export { rejectionFactor } from './rejection';
export { BAND_STANDARDS, defaultCriterion, standardIn, widthsOf, type RadioKind } from './standards';
