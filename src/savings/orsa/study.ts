import type { Note } from '../../errors';
import { chainJobs } from '../../numerics/chain';
import { mapJob, type Job } from '../../numerics/job';
import type { Company } from '../company';
import type { ScenarioSource } from '../scenarios/source';
import { solvencyJob, type SolvencyBasis } from '../valuation/solvency';
import { indicatorsOf, type Indicators } from './indicators';
import type { Lever } from './levers';
import type { Market } from './market';
import type { RealPath } from './paths';
import { nextPosition, openingPosition, type Position, type RollRules } from './roll';

export interface Study {
  company: Company;
  market: Market;
  /** The euro fund's premiums of the last two years. */
  premium: number;
  priorPremium: number;
  rules: RollRules;
  /** Every date has the same random numbers, so that two ratios differ by little noise. */
  scenarios: ScenarioSource;
  basisAt(position: Position): SolvencyBasis;
  paths: readonly RealPath[];
  levers: readonly Lever[];
}

/** One path under one lever. */
export interface Run {
  path: string;
  lever: string;
  /** From year 0. */
  dates: Indicators[];
}

/** One valuation. Paths that start alike share theirs. */
interface Node {
  index: number;
  year: number;
  position(): Position;
}

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

function treeOf(study: Study): { nodes: Node[]; routes: { path: string; lever: string; nodes: Node[] }[] } {
  const { company, market, premium, priorPremium, rules } = study;
  const known = new Map<string, Node>();
  const routes = study.levers.flatMap(({ name: lever, actions }) =>
    study.paths.map(({ name: path, moves }) => {
      let last: Node | undefined;
      const nodes = moves.map((move, year) => {
        const before = last;
        const key = JSON.stringify([before?.index, actions, move]);
        const position = (): Position =>
          before
            ? nextPosition(before.position(), move, actions, rules)
            : openingPosition({ company, market, premium, priorPremium }, move, actions, rules);
        last = known.get(key) ?? { index: known.size, year, position: once(position) };
        known.set(key, last);
        return last;
      });
      return { path, lever, nodes };
    }),
  );
  return { nodes: [...known.values()], routes };
}

export function valuationsIn(study: Study): number {
  return treeOf(study).nodes.length;
}

/** Article 45 of Directive 2009/138: the company along each path under each lever, valued in run-off at every date. */
export function studyJob(study: Study, note: Note): Job<Run[]> {
  const { nodes, routes } = treeOf(study);
  function valuation(node: Node): Job<Indicators> {
    const position = node.position();
    const job = solvencyJob(position.company, study.scenarios, study.basisAt(position), note);
    return mapJob(job, (solvency) => indicatorsOf(position, solvency));
  }
  // The valuations of a year are all of one size. Making one of each also refuses bad input before any scenario runs.
  const pieces: number[] = [];
  const links = nodes.map((node) => ({
    pieces: (pieces[node.year] ??= valuation(node).pieces),
    make: () => valuation(node),
  }));
  return mapJob(chainJobs(links), (all) =>
    routes.map(({ path, lever, nodes: own }) => ({ path, lever, dates: own.map(({ index }) => all[index]) })),
  );
}
