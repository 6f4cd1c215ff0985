// AssemblyScript: the loops over all pairs in SPEA2's and IBEA's survival.
export { begin } from './parts/columns.as';
export { dividedTerms, eliminate, quotientTerms } from './parts/indicator-fitness.as';
export { kthNearest, sumStrengths } from './parts/strength.as';
