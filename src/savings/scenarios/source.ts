import type { Curve } from '../../curves/curve';
import { GeneratedScenarios } from './generator';
import { checkFit, ImportedScenarios, type ScenarioSet } from './imported';
import { Path, type Needs, type Scenarios } from './path';
import type { ScenarioSettings } from './settings';

/** Plain data, which can be sent to another thread. */
export type ScenarioSource = ScenarioSettings | ScenarioSet;

/** `curve` is the unshocked one, which an imported set must have been fitted to. For any other, use `on`. */
export function openScenarios(source: ScenarioSource, curve: Curve, needs: Needs): Scenarios {
  if (source.kind === 'generated') return new GeneratedScenarios(source, curve, needs);
  checkFit(source, curve, new Path(needs).terms[0]);
  return new ImportedScenarios(source, curve, needs);
}
