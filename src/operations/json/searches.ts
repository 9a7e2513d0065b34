import { spotAt } from '../../plan/mounting-places';
import type { Location, Plan } from '../../plan/plan';
import type { Design, Optimization } from '../results';
import type { ChangeResult, DesignResult, OptimizeResult, Place } from './outputs';
import { areaJson, figuresJson } from './simulation';

/** Without the fields that every search adds in the same way. */
type Own<Result> = Omit<Result, keyof ChangeResult | 'diagnostics'>;

export function optimizationJson(result: Optimization): Own<OptimizeResult> {
  const { before, after, bands, retuned, nonOverlapping, interrupted, summary, warnings, advice } = result;
  const figures = figuresJson(after);
  return {
    ...figures,
    bands: figures.bands.map((band, index) => ({
      ...band,
      provenOptimal: bands[index].provenOptimal,
      before: areaJson(before.bands[index]),
      capacity: bands[index].capacity,
    })),
    changes: retuned.map((each) => ({
      radio: each.radio,
      from: each.previous ?? null,
      to: each.channel ?? null,
      width: each.widthMhz && { from: each.previousWidthMhz, to: each.widthMhz },
      power: each.powerDbm === undefined ? undefined : { from: each.previousPowerDbm, to: each.powerDbm },
      off: each.off,
    })),
    nonOverlapping: nonOverlapping && figuresJson(nonOverlapping.after),
    interrupted,
    summary,
    warnings,
    advice,
  };
}

export function designJson(plan: Plan, design: Design): Own<DesignResult> {
  const { after, placed, atLeast, met, model, candidates, ladder, failures, notes, interrupted } = design;
  const placeJson = ({ floor, at: { x, y } }: Location): Place => ({ floor: after.floors[floor].name, x, y });
  return {
    ...figuresJson(after),
    placed: placed.map((each) => ({
      name: each.name,
      ...placeJson(each),
      spot: spotAt(plan, each)?.name ?? null,
    })),
    atLeast,
    onPaper: design.onPaper ?? null,
    met,
    keepsMargin: design.keepsMargin,
    model,
    candidates,
    counts: ladder.map(({ places, coverage, marginDb, airtime, met, passes }) => ({
      count: places.length,
      coverage,
      marginDb: marginDb ?? null,
      airtime,
      met,
      passesOnPaper: passes,
    })),
    failures: failures.map(({ line, band, reason, holes }) => ({
      line: line + 1,
      band: band ?? null,
      reason,
      places: holes.map((hole) => ({ ...placeJson(hole), area: hole.areaM2, room: hole.room ?? null })),
    })),
    headline: design.headline,
    notes,
    interrupted,
  };
}
