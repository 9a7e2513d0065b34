import type { BandComparison, Spread } from '../../search';
import { paragraphs, table } from '../table';

/** The paper's Table II for each band. */
export function criteriaText(bands: BandComparison[], carrierSenseDbm: number): string[] {
  if (bands.length === 0) return ['The plan has no access point.'];
  return paragraphs(...bands.map((band) => bandText(band, carrierSenseDbm)));
}

function bandText({ band, rows }: BandComparison, carrierSenseDbm: number): string[] {
  const spread = ({ mean, deviation }: Spread, runs: number, unit: '%' | ''): string => {
    const [middle, width] = [mean, deviation].map((value) => (unit ? 100 * value : value).toFixed(1));
    return (middle + unit).padStart(unit ? 6 : 5) + (runs > 1 ? ` ± ${width}` : '');
  };
  return [
    `${band}, carrier sense at ${carrierSenseDbm} dBm (mean ± standard deviation)`,
    ...table(rows, [
      ['Channels', ({ label }) => label, 'left'],
      ['Runs', ({ runs }) => String(runs)],
      ['C_ref', ({ referenceCost, runs }) => spread(referenceCost, runs, ''), 'left'],
      ['Jammed (C_QoS)', ({ jammed, runs }) => spread(jammed, runs, '%'), 'left'],
      ['SINR > 10 dB', ({ sinrAbove10, runs }) => spread(sinrAbove10, runs, '%'), 'left'],
      ['Throughput lost', ({ throughputLoss, runs }) => spread(throughputLoss, runs, '%'), 'left'],
      ['', ({ provenOptimal }) => (provenOptimal ? "proven optimal by the plan's criterion" : ''), 'left'],
    ]),
  ];
}
