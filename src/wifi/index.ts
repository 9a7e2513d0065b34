export { BAND_CHANNELS, bandsBetween, centreMhz, channelAt } from './bands';
export * from './blocks';
export * from './choice';
export { DATABASE_DATE, REGION_NAMES, regionNamed } from './countries';
export * from './legality';
export { goodputMbps, noiseDbmIn, rateAt, ratesOf } from './rates';
export { MAIN_REGIONS, regionBands, regionChannels } from './regions';
export { rejectionFactor } from './rejection';
export { BAND_STANDARDS, defaultCriterion, standardIn, widthsOf, type RadioKind } from './standards';
