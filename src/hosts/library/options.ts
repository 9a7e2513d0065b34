import type {
  DesignInput,
  OptimizeInput,
  PredictInput,
  RenderInput,
  SimulateInput,
} from '../../operations/json/inputs';

/** What every function takes. */
export interface Options {
  /** Where the paths of the plan's surveys, pictures and antennas start. By default, the working directory. */
  directory?: string;
  /** Further folders in which they may lie, beside `directory` and the project that holds it. */
  allow?: string[];
  /** Reads those files in place of the disk. It gets a path as the plan states it. */
  readFile?: (path: string) => Uint8Array | Promise<Uint8Array>;
  /** Ends the work at once. The call then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** `fraction` runs from 0 to 1 in each stage of the work, which `message` names. */
  onProgress?: (fraction: number, message: string) => void;
}

export interface SimulateOptions extends Options, SimulateInput {}
export interface OptimizeOptions extends Options, OptimizeInput {}
export interface DesignOptions extends Options, DesignInput {}
export interface PredictOptions extends Options, PredictInput {}
export interface RenderOptions extends Options, RenderInput {}
