import type { Plan } from '../../plan/plan';
import { heardRadios } from '../../plan/radios';
import type { ReportContent } from './content';

/** What a report calls other people's access points and radios, by their names. Those often tell who they are. */
export function neighbourLabels(plan: Plan): Map<string, string> {
  const placed = plan.accessPoints.filter(({ neighbour }) => neighbour);
  const names = [
    ...placed.map(({ name, radios }) => [name, ...radios.map((radio) => radio.name)]),
    ...heardRadios(plan).map(({ radio }) => [radio.name]),
  ];
  return new Map(names.flatMap((own, index) => own.map((name) => [name, `Neighbour ${index + 1}`] as const)));
}

/** With those labels in place of the names. Sentences have a name in quotes. */
export function anonymous(content: ReportContent): ReportContent {
  const { plan, survey, measured, problems } = content;
  const labels = neighbourLabels(plan);
  const label = (name: string): string => labels.get(name) ?? name;
  const renamed = <Named extends { name: string }>(named: Named): Named => ({
    ...named,
    name: label(named.name),
  });
  const sentence = (text: string): string =>
    [...labels].reduce((left, [name, own]) => left.replaceAll(`"${name}"`, own), text);
  const told = <Told extends { message: string }>(each: Told): Told => ({
    ...each,
    message: sentence(each.message),
  });
  return {
    ...content,
    plan: {
      ...plan,
      accessPoints: plan.accessPoints.map((each) => renamed({ ...each, radios: each.radios.map(renamed) })),
      measurements: plan.measurements && {
        ...plan.measurements,
        neighbours: heardRadios(plan).map((heard) => ({ ...heard, radio: renamed(heard.radio) })),
      },
    },
    survey: survey && {
      ...survey,
      radios: survey.radios.map((each) => ({
        ...each,
        radio: label(each.radio),
        suspicion: each.suspicion && told(each.suspicion),
      })),
    },
    measured: measured && { ...measured, notes: measured.notes.map(sentence) },
    problems: problems.map(told),
  };
}
