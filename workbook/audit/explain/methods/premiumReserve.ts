import { volumes } from '../../../../functions/cells/volumes';
import { premiumReserveRisk, UNDIVERSIFIED_VOLUME } from '../../../../src/solvency/premiumReserve';
import { SEGMENT_CORRELATIONS, type Segment } from '../../../../src/solvency/segments';
import { STANDARD_DEVIATIONS } from '../../../../src/solvency/volumeMeasure';
import type { Column, Shown, Table } from '../page';
import { f, type Entry, type Term } from '../terms';
import type { Method, Work } from '../work';
import { aggregated } from './correlation';
import { volumesOf, type Volumes } from './volumes';

/** The entries are worked out at once, since finding a link may refuse. */
function filled(table: Table, heading: string, shown: Shown, entries: readonly Entry[]): Column {
  return table.add(heading, shown, (row) => entries[row]);
}

/** Art. 117(4) and 148(4). */
function coverFactors(work: Work, covered: readonly Segment[], given: Volumes, multiple: Term): Column {
  const table = work.page.table(
    'Adverse development covers',
    'Art. 117(4) and (5), 148(4) and (5).',
    'Segment',
    covered.map(({ code }) => code),
  );
  const term = (heading: string, key: Parameters<Volumes['parameter']>[1]): Column =>
    filled(
      table,
      heading,
      'amount',
      covered.map((segment) => given.parameter(segment, key) ?? 0),
    );
  const [reserve, attachment, limit] = [
    term('Reserve', 'coverReserve'),
    term('Attachment', 'coverAttachment'),
    term('Limit', 'coverLimit'),
  ];
  const [share, premium] = [term('Share', 'coverShare'), term('Premium', 'coverPremium')];
  const sigma = table.add('Standard reserve sigma', 'rate', (row) => ({ input: covered[row].reserveSigma }));
  const stress = table.add('Stress', 'amount', (row) => f`${multiple}*${sigma.at(row)}*${reserve.at(row)}`);
  const recovery = table.add(
    'Recovery',
    'amount',
    (row) => f`MIN(${reserve.at(row)}+${stress.at(row)}-${attachment.at(row)},${limit.at(row)})`,
  );
  return table.add(
    'Factor',
    'factor',
    (row) => f`MAX(0,1-(${recovery.at(row)}*${share.at(row)}-MAX(0,${premium.at(row)}))/${stress.at(row)})`,
  );
}

type Side = 'premium' | 'reserve';

/** Art. 149: a published deviation counts by the equalised share of the volume. Gives what blends it with a segment's own. */
function equalisation(
  work: Work,
  segments: readonly Segment[],
  given: Volumes,
  whole: Record<Side, Column>,
): (side: Side, own: Term, row: number) => Term {
  const remark = 'Art. 149: the volumes under the system, and the deviations published for it. One of 0 is not given.';
  const table = work.page.table(
    'Risk equalisation',
    remark,
    'Segment',
    segments.map(({ code }) => code),
  );
  const part = given.addEqualisedTo(table);
  const published = (side: Side): Column =>
    filled(
      table,
      `Published ${side} sigma`,
      'rate',
      segments.map((segment) => given.parameter(segment, `${side}Sigma`, true) ?? 0),
    );
  const sigmas = { premium: published('premium'), reserve: published('reserve') };
  return (side, own, row) => {
    const [sigma, share, all] = [sigmas, part, whole].map((columns) => columns[side].at(row));
    return f`${own}+IF(${sigma}*${all}=0,0,(${sigma}-${own})*MIN(1,${share}/${all}))`;
  };
}

export const premiumReserve: Method = {
  options: ['module'],
  write(work) {
    const { page, labels: shown } = work;
    const regime = work.regime();
    const exposures = volumes('')
      .read(work.input('volumes'))
      .filter(({ segment }) => shown.includes(segment.code));
    const risk = premiumReserveRisk(exposures, regime, work.call.note);
    const segments = exposures.map(({ segment }) => segment);
    const codes = segments.map(({ code }) => code);
    const [charged, measured, spread, standard, matrix] =
      risk.module === 'health'
        ? ['Art. 146', 'Art. 147', 'Art. 148', 'Annex XIV', 'Annex XV']
        : ['Art. 115', 'Art. 116', 'Art. 117', 'Annex II', 'Annex IV'];
    const multiple = page.parameter('Standard deviations', STANDARD_DEVIATIONS, 'whole', charged);
    const fixed = page.parameter('Share that no region diversifies', UNDIVERSIFIED_VOLUME, 'rate', `${measured}(2)`);
    const given = volumesOf(work, segments, exposures[0].parts !== undefined);

    const measures = page.table(
      'Volume measures',
      `${measured}. DIV is 1 where Annex III grants no diversification.`,
      'Segment',
      codes,
    );
    const { premium, reserve } = given.addTo(measures);
    const divs = risk.segments.map(
      ({ segment, div }) =>
        (div === 1 ? undefined : (given.parameter(segment, 'div') ?? given.concentration(segment))) ?? { input: 1 },
    );
    const div = filled(measures, 'DIV', 'factor', divs);
    const volume = measures.add(
      'Volume',
      'amount',
      (row) => f`(${premium.at(row)}+${reserve.at(row)})*(${fixed}+(1-${fixed})*${div.at(row)})`,
    );

    const covered = regime.adverseDevelopmentCover.value ? segments.filter((_, row) => exposures[row].cover) : [];
    const cover = covered.length > 0 && coverFactors(work, covered, given, multiple);
    const blend = exposures.some(({ equalised }) => equalised)
      ? equalisation(work, segments, given, { premium, reserve })
      : (_: Side, own: Term): Term => own;
    const table = page.table(
      'Standard deviations',
      `${spread} and ${standard}. Premium and reserve risk correlate 0.5.`,
      'Segment',
      codes,
    );
    const parameter = (
      heading: string,
      key: 'premiumSigma' | 'reserveSigma' | 'np',
      fallback: (row: number) => number,
    ): Column =>
      filled(
        table,
        heading,
        'rate',
        segments.map((segment, row) => given.parameter(segment, key) ?? { input: fallback(row) }),
      );
    const grossSigma = parameter('Gross premium sigma', 'premiumSigma', (row) => segments[row].grossPremiumSigma);
    const np = parameter('NP', 'np', (row) => risk.segments[row].nonProportional);
    const premiumSigma = table.add('Premium sigma', 'rate', (row) =>
      blend('premium', f`${grossSigma.at(row)}*${np.at(row)}`, row),
    );
    const bare = parameter('Unadjusted reserve sigma', 'reserveSigma', (row) => segments[row].reserveSigma);
    const reserveSigma = table.add('Reserve sigma', 'rate', (row) => {
      const place = covered.indexOf(segments[row]);
      return blend('reserve', cover && place >= 0 ? f`${bare.at(row)}*${cover.at(place)}` : bare.at(row), row);
    });
    const p = table.add('On premium', 'amount', (row) => f`${premiumSigma.at(row)}*${premium.at(row)}`);
    const r = table.add('On reserve', 'amount', (row) => f`${reserveSigma.at(row)}*${reserve.at(row)}`);
    const sigma = table.add(
      'Sigma',
      'rate',
      (row) =>
        f`IF(${volume.at(row)}=0,0,SQRT(${p.at(row)}^2+${p.at(row)}*${r.at(row)}+${r.at(row)}^2)/(${premium.at(row)}+${reserve.at(row)}))`,
    );
    const value = table.add('Value', 'amount', (row) => f`${multiple}*${sigma.at(row)}*${volume.at(row)}`);
    table.add('Name', 'text', (row) => segments[row].name);

    const { risks, lower } = SEGMENT_CORRELATIONS[risk.module];
    const { total } = aggregated(page, {
      title: 'The segments together',
      source: `${charged} and ${matrix}`,
      labels: codes,
      charges: codes.map((_, row) => [value.at(row)]),
      correlation(row, column) {
        const places = [row, column].map((each) => risks.indexOf(codes[each]));
        return row === column ? 1 : { input: lower[Math.max(...places)][Math.min(...places)] };
      },
    });
    work.compare('SCR', 'Value', total[0]);
    work.compare('SCR', 'Volume', volume.total());
    work.compareColumns(value, sigma, volume, premium, reserve, div, premiumSigma, reserveSigma);
  },
};
