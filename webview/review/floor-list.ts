import { h, type JSX } from 'preact';
import type { Review } from '../../src/formats/import/types';
import { checkbox, iconButton } from '../ui/toolkit';
import { choosePages, chooseParts, chosenPages, chosenParts } from './answers';
import type { ReviewStore } from './store';
import { section } from '../ui/widgets';

interface Candidate {
  number: number;
  description: string;
}

/** The pages that show a plan, and the plans that lie side by side, to be ticked. Several become floors. */
export function floorLists(store: ReviewStore, review: Review): (JSX.Element | false)[] {
  const [pages, parts] = [chosenPages(store.state), chosenParts(store.state)];
  const plans = review.pages.filter(({ number, showsPlan }) => showsPlan || pages.includes(number));
  const takePages = (numbers: number[], touched: number): void =>
    choosePages(store, numbers, numbers.includes(touched) ? touched : numbers[0]);
  // The walls of a floor's own picture all go to that floor.
  const isImport = store.state.outcome === 'newPlan' || store.state.outcome === 'addFloors';
  const takeParts = (numbers: number[]): void => chooseParts(store, isImport ? numbers : numbers.slice(-1));
  const advice = isImport
    ? 'Tick one to take it alone, or several as the floors of one building.'
    : 'Tick one to take it alone.';
  return [
    plans.length > 1 &&
      list('Page', 'Tick several to make them the floors of one building.', plans, pages, takePages),
    review.parts.length > 0 && pages.length === 1 && list('Part', advice, review.parts, parts, takeParts),
  ];
}

function list(
  noun: 'Page' | 'Part',
  advice: string,
  candidates: Candidate[],
  chosen: number[],
  choose: (numbers: number[], touched: number) => void,
): JSX.Element {
  const rows = candidates.map(({ number, description }) => {
    const storey = chosen.indexOf(number);
    const name = `${noun} ${number}`;
    const tick = (on: boolean): void =>
      choose(on ? [...chosen, number] : chosen.filter((other) => other !== number), number);
    const lower = (): void => choose(chosen.toSpliced(storey - 1, 2, number, chosen[storey - 1]), number);
    const readOnly = noun === 'Page' && storey === 0 && chosen.length === 1;
    return h(
      'li',
      { key: number },
      checkbox(name, storey >= 0, tick, { readOnly }),
      storey > 0 && iconButton('arrow-down', `Move ${name} one floor down`, lower),
      storey >= 0 &&
        chosen.length > 1 &&
        h('span', { class: 'badge' }, storey ? `Floor ${storey + 1}` : 'Lowest floor'),
      h('small', null, description),
    );
  });
  return section(
    noun === 'Page' ? 'Pages' : 'Plans side by side',
    '',
    h('p', { class: 'muted' }, advice),
    h('ul', { class: 'choices' }, rows),
  );
}
