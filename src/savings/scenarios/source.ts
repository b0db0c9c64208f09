import { constantForwardCurve, type Curve } from '../../curves/curve';
import { sequence } from '../../numerics/vector';
import { GeneratedScenarios } from './generator';
import { checkFit, ImportedScenarios, type ScenarioSet } from './imported';
import { initialPrices, Path, type Needs, type Scenarios } from './path';
import type { ScenarioSettings } from './settings';

/** Plain data, which can be sent to another thread. */
export type ScenarioSource = ScenarioSettings | ScenarioSet;

/** `curve` is the unshocked one, which an imported set must have been fitted to. For any other, use `on`. */
export function openScenarios(source: ScenarioSource, curve: Curve, needs: Needs): Scenarios {
  if (source.kind === 'generated') return new GeneratedScenarios(source, curve, needs);
  if (source.fitted) return new ImportedScenarios(source, constantForwardCurve(source.fitted), needs, curve);
  checkFit(source, curve, new Path(needs).terms[0]);
  return new ImportedScenarios(source, curve, needs);
}

/** The source, made ready to be opened on the curves of later dates. `curve` is today's. */
export function tiedTo(source: ScenarioSource, curve: Curve, needs: Needs): ScenarioSource {
  if (source.kind === 'generated') return source;
  const shape = new Path(needs);
  checkFit(source, curve, shape.terms[0]);
  const maturities = sequence(initialPrices(curve, shape).length - 1, 1);
  return { ...source, fitted: { maturities, rates: maturities.map((maturity) => curve.spot(maturity)) } };
}
