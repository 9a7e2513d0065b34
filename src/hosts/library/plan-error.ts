import type { Diagnostic } from '../../operations/published';

/** The plan is at fault. The message gives the first error, and `diagnostics` has them all. */
export class PlanError extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
    super(`Line ${first.line}: ${first.message}${others.length > 0 ? ` (and ${others.length} more)` : ''}`);
    this.name = 'PlanError';
    this.diagnostics = diagnostics;
  }
}
