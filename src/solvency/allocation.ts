import { eulerShares, type Correlations } from './aggregation';

/** A charge, and the charges that were aggregated into it where they are known. */
export interface RiskTree {
  label: string;
  charge: number;
  source: string;
  parts?: { lower: Correlations<string>['lower']; trees: readonly RiskTree[] };
}

export interface Contribution {
  /** From the module down to the risk itself. */
  path: readonly RiskTree[];
  amount: number;
}

export function partsOf<Risk extends string>(
  { risks, lower }: Correlations<Risk>,
  treeOf: (risk: Risk) => RiskTree,
): RiskTree['parts'] {
  return { lower, trees: risks.map(treeOf) };
}

/**
 * Euler's principle, level by level. Every aggregation is homogeneous of degree one, so by the chain rule a risk's
 * contribution is its charge times the derivative of the whole, and the contributions add up to `amount`.
 */
export function allocate({ parts }: Pick<RiskTree, 'parts'>, amount: number): Contribution[] {
  if (!parts) return [{ path: [], amount }];
  const charges = parts.trees.map(({ charge }) => charge);
  const shares = eulerShares(parts.lower, charges);
  return parts.trees.flatMap((tree, index) =>
    allocate(tree, amount * shares[index]).map(({ path, amount }) => ({ path: [tree, ...path], amount })),
  );
}
