import { square } from '../numbers/math.ts';
import { countOf, range, squaredDistance, type Points } from '../points/points.ts';
import { Dendrogram } from './dendrogram.ts';
import { SubsetTree } from './subset-tree.ts';
import { Tournament } from './tournament.ts';

const LEAF_SIZE = 16;
/** Covers the rounding in a centroid of points in the unit cube. */
const SLACK = 1e-12;
const NONE = -1;

/**
 * Merges the two clusters with the least average distance until `k` remain, with no matrix of distances. Two facts make
 * it quick. A merged cluster is no nearer to a third than the nearer of its parts was, so old distances to a nearest
 * cluster stay lower bounds. And centroids are never farther apart than their clusters, so a k-d tree of centroids finds
 * the few clusters worth measuring. A cluster goes by its lowest index, which also breaks ties.
 */
export function averageLinkage(points: Points, k: number): Int32Array[] {
  const { dimension } = points;
  const count = countOf(points);
  const dendrogram = new Dendrogram(points);
  const tree = new SubsetTree(points, LEAF_SIZE);
  const centroids = points.data.slice();
  const clusterAt = range(count);
  const nearest = new Int32Array(count);
  /** The cluster that stood at `nearest` when it was found. */
  const nearestCluster = new Int32Array(count).fill(NONE);
  const closest = new Tournament(new Float64Array(count));
  let least = Infinity;

  function scan(leaf: number, from: number): void {
    for (let slot = tree.start[leaf]; slot < tree.end[leaf]; slot++) {
      const other = tree.indexAt[slot];
      const bound = squaredDistance(tree.data, slot * dimension, centroids, from * dimension, dimension);
      if (other === from || bound > square(least + SLACK)) continue;
      const distance = dendrogram.averageDistance(clusterAt[from], clusterAt[other]);
      if (distance < least || (distance === least && other < nearest[from])) {
        least = distance;
        nearest[from] = other;
      }
    }
  }

  function visit(node: number, from: number): void {
    if (tree.distanceToBox(node, centroids, from * dimension) > square(least + SLACK)) return;
    if (node >= tree.firstLeaf) return scan(node, from);
    visit(2 * node, from);
    visit(2 * node + 1, from);
  }

  function findNearest(from: number): void {
    least = Infinity;
    scan(tree.leafOf[from], from);
    for (let node = tree.leafOf[from]; node > 1; node >>= 1) visit(node ^ 1, from);
    nearestCluster[from] = clusterAt[nearest[from]];
    closest.update(from, least);
  }

  function merge(stays: number, goes: number): void {
    const merged = dendrogram.merge(clusterAt[stays], clusterAt[goes]);
    const share = dendrogram.sizes[clusterAt[goes]] / dendrogram.sizes[merged];
    for (let m = 0, at = stays * dimension; m < dimension; m++, at++) {
      centroids[at] += share * (centroids[goes * dimension + m] - centroids[at]);
    }
    clusterAt[stays] = merged;
    clusterAt[goes] = NONE;
    nearestCluster[stays] = NONE;
    closest.remove(goes);
    tree.remove(goes);
    tree.move(stays, centroids, stays * dimension);
  }

  for (let left = count; left > k;) {
    const from = closest.winner;
    const to = nearest[from];
    if (nearestCluster[from] === NONE || nearestCluster[from] !== clusterAt[to]) findNearest(from);
    else {
      merge(Math.min(from, to), Math.max(from, to));
      left--;
    }
  }
  return Array.from(
    clusterAt.filter((cluster) => cluster !== NONE),
    (cluster) => dendrogram.members(cluster),
  );
}
