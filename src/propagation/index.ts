export {
  Propagator,
  refuseIfTooLarge,
  withPropagator,
  type CoverOptions,
  type PredictionPoint,
  type Sight,
} from './propagator';
export { SolverPool } from './workshop';
export { leastGainDbOf } from './sources/link-budget';
