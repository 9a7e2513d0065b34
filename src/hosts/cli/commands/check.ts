import { counted } from '../../../base/counted';
import { problemJson, requirementJson, type Problem, type RequirementResult } from '../../../runtime';
import { inFile } from '../../files';
import { EXIT } from '../failure';
import {
  hasErrors,
  noteMissingChannels,
  noteAnchoring,
  noteSurvey,
  readPlan,
  reportProblems,
} from '../open-plan';
import { requirementsText } from '../output/simulation-text';
import { paragraphs } from '../output/table';
import { printJson, printLines, terminalControl } from '../terminal';

export async function run(
  path: string,
  { json, allow }: { json?: boolean; allow?: string[] },
): Promise<void> {
  const { session, problems } = await readPlan(path, { allow });
  reportProblems(path, problems);
  if (!hasErrors(problems)) {
    noteMissingChannels(path, session);
    noteSurvey(path, session);
  }

  // Only requirements need the solver.
  const tested = !hasErrors(problems) && session.plan.requirements.length > 0;
  const requirements = tested ? inFile(path, () => session.requirements(terminalControl())) : [];
  if (tested) noteAnchoring(path, session, session.measured(terminalControl()));
  const passed = !hasErrors(problems) && requirements.every((requirement) => requirement.passed);
  if (!passed) process.exitCode = EXIT.input;

  if (!json)
    return printLines(
      paragraphs(requirementsText(requirements), [`${path}: ${verdict(problems, requirements)}`]),
    );
  const diagnostics = problems.map(problemJson);
  return printJson({ passed, diagnostics, requirements: requirements.map(requirementJson) });
}

function verdict(problems: Problem[], requirements: RequirementResult[]): string {
  const counts = ['error', 'warning'].flatMap((kind) => {
    const count = problems.filter(({ severity }) => severity === kind).length;
    return count === 0 ? [] : counted(count, kind);
  });
  const allMet = requirements.every(({ passed, isAtRisk }) => passed && !isAtRisk);
  const faults = counts.join(', ') || (allMet ? 'no problems' : 'no errors');
  if (requirements.length === 0) return faults;
  const met = requirements.filter(({ passed }) => passed).length;
  const atRisk = requirements.filter(({ isAtRisk }) => isAtRisk).length;
  return `${faults}; requirements met: ${met} of ${requirements.length}${atRisk > 0 ? `, ${atRisk} at risk` : ''}`;
}
