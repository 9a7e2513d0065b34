const ROUNDS = 12;
/** Rivals that do not hear each other partly send at once, so beyond the busiest group they count this much. */
const OVERLAP = 0.5;

/**
 * An estimate of `Shares` for a cluster without a diagram. Again and again, each radio claims time in the proportion of
 * its last claim to what its rivals take, which starves one between two others as CSMA does.
 */
export function roughShares(
  radios: number[],
  rivals: number[][],
  needOf: (radio: number) => number,
  { own, claim, quiet }: Record<'own' | 'claim' | 'quiet', Float64Array>,
): void {
  const sets = new Map(
    radios.map((radio) => [radio, new Set(rivals[radio].filter((rival) => needOf(rival) > 0))]),
  );
  const groups = radios.map((radio) => {
    const found: number[][] = [];
    for (const rival of sets.get(radio) ?? []) {
      const group = found.find((members) => members.every((member) => sets.get(rival)?.has(member)));
      if (group) group.push(rival);
      else found.push([rival]);
    }
    return found;
  });
  const takenFrom = (index: number): number => {
    const shares = groups[index].map((members) => members.reduce((sum, member) => sum + own[member], 0));
    const most = Math.max(0, ...shares);
    return most + OVERLAP * (shares.reduce((sum, share) => sum + share, 0) - most);
  };

  radios.forEach((radio, index) => (claim[radio] = 1 / (1 + groups[index].flat().length)));
  const take = (): void => radios.forEach((radio) => (own[radio] = Math.min(claim[radio], needOf(radio))));
  for (let round = 0; round < ROUNDS; round++) {
    take();
    radios.forEach((radio, index) => (claim[radio] /= claim[radio] + takenFrom(index)));
  }
  take();
  radios.forEach((radio, index) => (quiet[radio] = Math.max(0, 1 - own[radio] - takenFrom(index))));
}
