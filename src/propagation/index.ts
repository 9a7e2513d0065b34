export {
  Propagator,
  refuseIfTooLarge,
  withPropagator,
  type CoverOptions,
  type PredictionPoint,
  type Sight,
} from './propagator';
export { SolverPool } from './pool';
export { leastGainDbOf } from './sources/link-budget';
