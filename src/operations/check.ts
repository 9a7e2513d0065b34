import { checkText } from '../present/wording/requirements';
import { measuredOf, requirementRows, type Measured, type RequirementResult } from './figures';
import { assumptions, diagnosticsJson } from './notes';
import type { Operation } from './operation';
import { requirementJson } from './simulate';

interface Checked {
  requirements: RequirementResult[];
  measured?: Measured;
}

export const check: Operation<{ path: string }, Checked, object> = {
  takesErrors: true,
  run(session, _, context) {
    // Only requirements need the solver.
    if (session.hasErrors || session.plan.requirements.length === 0) return { requirements: [] };
    const requirements = requirementRows(session.analysis({}, context));
    return { requirements, measured: measuredOf(session, false, context) };
  },
  answer({ requirements, measured }, session, { path }) {
    const passed = !session.hasErrors && requirements.every((requirement) => requirement.passed);
    return {
      notes: session.hasErrors ? [] : assumptions(session, measured),
      fails: !passed,
      lines: checkText(path, session.revision.problems, requirements),
      json: {
        passed,
        diagnostics: diagnosticsJson(session),
        requirements: requirements.map(requirementJson),
      },
    };
  },
};
