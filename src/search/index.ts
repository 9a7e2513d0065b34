export { compare } from './channels/compare';
export * from './channels/results';
export { design } from './placement/design';
export { offersIn } from './placement/offers';
export type * from './placement/results';
export { optimize } from './retuning/optimize';
export { explain } from './retuning/explain';
