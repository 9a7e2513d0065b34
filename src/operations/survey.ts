import { parseMacAddress, UsageError, type Control } from '../base';
import type { ListedRadio, Owner } from '../plan/measurements';
import type { Plan, Point } from '../plan/plan';
import { servedBands } from '../plan/radios';
import { networksText } from '../present/wording/survey';
import type { Session } from '../runtime/session';
import type { SurveyAction } from '../survey';
import { followedBy, surveyChange, type WholeChange } from './change';
import { uncertaintyOf } from './maps/frame';
import { surveyNotes } from './notes';
import type { Note, Operation } from './operation';
import { listOf, option, TEXT, toggle } from './options';

interface Input {
  write?: boolean;
  /** Each is `RADIO=NETWORK`. */
  ours?: readonly string[];
  theirs?: readonly string[];
  ignore?: readonly string[];
  asSurveyed?: readonly string[];
}

/** As they are once `change` is made. */
interface Networks {
  listed: ListedRadio[];
  /** Where to measure, best first on each floor. */
  next: (Point & { floor: string })[];
  notes: Note[];
  change?: WholeChange;
}

type Owners = { id: string; owner: Owner }[];

/** Lists the networks that the scans heard, and marks whose they are. */
export const survey: Operation<Input, Networks, object> = {
  options: {
    write: toggle('mark those that seem to be ours, and note in the survey how the radios hang'),
    ours: option(
      listOf(TEXT),
      'radio=network',
      'mark one as this radio; a network is an address, a name or a #number',
    ),
    theirs: option(listOf(TEXT), 'network', 'mark as a neighbour'),
    ignore: option(listOf(TEXT), 'network', 'mark as neither, such as one that will be taken down'),
    asSurveyed: option(listOf(TEXT), 'radio', 'this radio was as the plan has it now while it was measured'),
  },
  async run(written, input, context) {
    if (written.plan.surveys.length === 0)
      throw new UsageError('The plan names no survey. Start one with `wilde scan`.');
    let session = written;
    let change: WholeChange | undefined;
    const amend = async (action: SurveyAction): Promise<void> => {
      const step = await surveyChange(session, action);
      change = change ? followedBy(change, step) : step;
      session = await session.after(step);
    };
    const { write, ours, theirs, ignore, asSurveyed } = input;
    const heard = session.networks(context);
    const isTold = [ours, theirs, ignore, asSurveyed].some(Boolean);
    const owners = isTold ? toldOwners(heard, input, session.plan) : write ? guessedOwners(heard) : [];
    if (owners.length > 0) await amend({ kind: 'assign', owners });
    if (asSurveyed) await amend({ kind: 'asSurveyed', radios: [...asSurveyed] });
    if (write && session.revision.drift?.missing.length) await amend({ kind: 'record' });
    const [listed, notes] = [session.networks(context), surveyNotes(session)];
    if (!write && listed.some(({ guess }) => guess))
      notes.push({ severity: 'note', message: 'Add --write to mark those that seem to be yours.' });
    return { listed, next: nextPlaces(session, context), notes, change };
  },
  answer({ listed, next, notes, change }, session) {
    const networks = listed.map((radio) => ({
      names: radio.ssids,
      addresses: radio.addresses,
      band: radio.band,
      channel: radio.channel,
      width: radio.widthMhz ?? null,
      loudestDbm: radio.loudestDbm,
      places: radio.places,
      radio: typeof radio.owner === 'string' ? null : radio.owner.radio,
      ignored: radio.owner === 'ignored',
      guess: radio.guess ?? null,
    }));
    return { notes, change, lines: networksText(session.plan, listed, next), json: { networks, next } };
  },
};

function nextPlaces(session: Session, control: Control): Networks['next'] {
  const { plan } = session;
  // The highest band has the shortest reach, so places that suit it suit the lower ones too.
  const band = servedBands(plan).findLast((each) =>
    plan.measurements?.anchors.some((anchor) => anchor.band === each),
  );
  if (!band) return [];
  const analysis = session.analysis({}, control);
  return plan.floors.flatMap(({ name }, floor) => {
    const places = uncertaintyOf(session, analysis, { floor, band }, control)?.next ?? [];
    return places.map((at) => ({ floor: name, ...at }));
  });
}

function guessedOwners(listed: ListedRadio[]): Owners {
  return listed.flatMap(({ id, guess }) => (guess ? { id, owner: { radio: guess } } : []));
}

function toldOwners(listed: ListedRadio[], told: Input, plan: Plan): Owners {
  const called = (word: string, among = listed): ListedRadio[] => {
    const found = among.filter(
      (radio) =>
        word === `#${listed.indexOf(radio) + 1}` ||
        radio.addresses.includes(parseMacAddress(word) ?? '') ||
        radio.ssids.includes(word),
    );
    if (found.length > 0) return found;
    throw new UsageError(
      `The survey heard no network "${word}" that fits. Give an address, a name or a #number from the list.`,
    );
  };
  const ours = (told.ours ?? []).flatMap((pair) => {
    const [name, ...rest] = pair.split('=');
    const radios = plan.accessPoints.flatMap((accessPoint) =>
      accessPoint.radios.filter((radio) => [radio.name, accessPoint.name].includes(name)),
    );
    if (rest.length === 0 || radios.length === 0)
      throw new UsageError(
        `--ours takes one of the plan's radios and a network, as in lobby=02:00:00:00:00:01, not "${pair}".`,
      );
    const found = called(
      rest.join('='),
      listed.filter(({ band }) => radios.some((radio) => radio.band === band)),
    );
    return found.map(({ id, band }) => {
      const [radio, ...others] = radios.filter((each) => each.band === band);
      if (others.length === 0 && found.filter((each) => each.band === band).length === 1)
        return { id, owner: { radio: radio.name } };
      throw new UsageError(
        `"${pair}" fits several radios at ${band}. Give the radio's name, and an address or a #number.`,
      );
    });
  });
  const all = (words: readonly string[] = [], owner: Owner): Owners =>
    words.flatMap((word) => called(word).map(({ id }) => ({ id, owner })));
  return [...ours, ...all(told.theirs, 'neighbour'), ...all(told.ignore, 'ignored')];
}
