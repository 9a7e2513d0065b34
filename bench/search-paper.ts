// The paper's Table II and its uplink figure on the laboratory, at two carrier-sense levels.
import { compare, type Spread } from '../src/search';
import { BandAnalysis, withChannels } from '../src/evaluation';
import { covered, percent } from './searches/covered';

const CARRIER_SENSE_LEVELS_DBM = [-82, -92];

function spread({ mean, deviation }: Spread, scale: number): string {
  return `${(scale * mean).toFixed(1)} ± ${(scale * deviation).toFixed(1)}`;
}

export async function run(): Promise<void> {
  const { plan: lab, coverage, band } = covered('lab', true);
  for (const carrierSenseDbm of CARRIER_SENSE_LEVELS_DBM) {
    const plan = { ...lab, carrierSenseDbm };
    const rows = compare(plan, coverage)[0].rows.map((row) => {
      const best = new BandAnalysis(withChannels(plan, row.best), coverage, band);
      const figures = {
        C_ref: spread(row.referenceCost, 1),
        'C_QoS, %': spread(row.jammed, 100),
        'SINR > 10, %': spread(row.sinrAbove10, 100),
        'best: downlink < 10, %': percent(1 - best.figures().sinrAbove10),
        'best: uplink < 10, %': percent(best.uplink().sinrBelow10 ?? NaN),
        proven: row.provenOptimal,
      };
      return [row.label, figures];
    });
    console.log(`lab.wlan, carrier sense ${carrierSenseDbm} dBm`);
    console.table(Object.fromEntries(rows));
  }
}
