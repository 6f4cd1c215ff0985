/** Sets are alike if the largest has at most this many times the points of the smallest. */
const LIKE_SIZE = 1.25;

/** The most sets of like size. Where final sets were asked for, one of them must be among these. */
export function alikeAmong<Sized extends { kind: string; size: number }>(sets: Sized[]): Sized[] {
  const isSubset = ({ kind }: Sized): boolean => kind === 'subset';
  return sets
    .map((least) => sets.filter(({ size }) => size >= least.size && size <= LIKE_SIZE * least.size))
    .filter((group) => group.some(isSubset) === sets.some(isSubset))
    .reduce((most, group) => (group.length > most.length ? group : most), []);
}
