export { compare } from './channels/compare';
export * from './channels/results';
export { design, offersIn } from './placement/design';
export type * from './placement/results';
export { optimize } from './retuning/optimize';
export { explain } from './retuning/explain';
