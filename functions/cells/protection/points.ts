import { MissingDataError } from '../../../src/errors';
import { OLDEST_AGE, type MortalityTable } from '../../../src/mortality/table';
import {
  shortenedPremiumTerm,
  type Costs,
  type InsuredLife,
  type ModelPoint,
} from '../../../src/protection/modelPoint';
import { PERIODS_PER_YEAR } from '../../../src/curves/flows';
import { isBlankOrZero, isError, type Cell } from '../cell';
import type { Input } from '../input';
import { isNamed, listed } from '../labels';
import { AGE } from '../mortality/ages';
import { CALENDAR_YEAR, isWords, notNegative, positive, type Bounds } from '../numbers';
import { keysOf, readRecords, type RecordRow, type Records } from '../records';
import { COST_BOUNDS, costsOf, LOAN_RATE, type BasisOptions } from './basis';
import { FACTOR, riskClasses, type RiskClasses } from './classes';
import {
  COST_COLUMNS,
  COVERS,
  HABITS,
  JOINT,
  LIVES,
  POINT_COLUMNS,
  PRICE_WORKING,
  SEXES,
  wordIn,
  type PointColumn,
} from './columns';

export type PointRow = RecordRow<PointColumn>;

const TERM: Bounds = {
  wanted: `a number of years above 0 and at most ${OLDEST_AGE}`,
  allows: (years) => years > 0 && years <= OLDEST_AGE,
};

/** In months. A twelfth of a year that is typed to two decimals is this near to a whole one. */
const TYPED_MONTH = 0.05;

/** The cell's number where that is plainly right, and otherwise 0, which calls for the full reading. */
const above0 = (cell: Cell, most = Infinity): number =>
  typeof cell === 'number' && cell > 0 && cell <= most ? cell : 0;

/** Model points are read one at a time and not kept, so that a million of them take no more memory than their cells. */
export class Points {
  readonly records: Records<PointColumn>;
  readonly #classes: RiskClasses;
  readonly #perYear: number;
  readonly #sharedCosts: Costs;
  readonly #ownCosts: readonly (keyof Costs)[];
  readonly #has: Readonly<Partial<Record<PointColumn, true>>>;
  /** Where the columns are that most lists have. Looking each up in every row is slow. */
  readonly #at: Readonly<Record<'age' | 'term' | 'sumInsured' | 'premium' | 'policies' | 'cover', number>>;
  readonly #noted = new Set<string>();

  /** Pricing is as at issue, and reads neither the premium nor the time that has elapsed. */
  constructor(
    readonly input: Input,
    table: MortalityTable,
    private readonly options: BasisOptions,
    private readonly purpose: 'pricing' | 'projection',
  ) {
    const classes = (this.#classes = riskClasses(table, options));
    const required: PointColumn[] = ['age', 'sumInsured', 'term'];
    if (purpose === 'projection') required.push('premium');
    if (classes.bySex) required.push('sex');
    if (classes.byHabit) required.push('smoker');
    const { has, position } = (this.records = readRecords(
      input,
      POINT_COLUMNS,
      required.map((key) => [key]),
    ));
    this.#has = Object.fromEntries(keysOf(POINT_COLUMNS).flatMap((key) => (has(key) ? [[key, true]] : [])));
    this.#at = {
      age: position('age'),
      term: position('term'),
      sumInsured: position('sumInsured'),
      premium: position('premium'),
      policies: position('policies'),
      cover: position('cover'),
    };
    this.#perYear = PERIODS_PER_YEAR[options.period];
    this.#sharedCosts = costsOf(options);
    this.#ownCosts = keysOf(COST_COLUMNS).filter(has);
    this.#checkColumns();
  }

  #checkColumns(): void {
    const { input, records } = this;
    const { has } = records;
    const { note } = input.call;
    const twice = this.#ownCosts.find((key) => this.#sharedCosts[key] !== 0);
    if (twice)
      input.refuse(`it has a column ${COST_COLUMNS[twice][0]}, and there is the option of that name too. Keep one.`);
    if (has('elapsed') && has('elapsedMonths')) input.refuse('it has both Elapsed and Elapsed months. Keep one.');
    if (has('lives') && has('joint')) input.refuse('it has both Lives and Joint. Keep one.');
    if (has('sex') && !this.#classes.bySex) note('both sexes have the same death rates; see female and factors.');
    if (has('smoker') && !this.#classes.byHabit) note('smokers have the same death rates; see smoker and factors.');
    // Words count too: a column of them may say that some of the cover is decreasing.
    const known = [...Object.values(POINT_COLUMNS).flat(), ...PRICE_WORKING];
    const header = records.grid
      .slice(0, records.lines[0])
      .find((cells) => isNamed(cells[records.position('age')], POINT_COLUMNS.age));
    const skipped = header?.filter((heading) => isWords(heading) && !isNamed(heading, known)) ?? [];
    if (skipped.length > 0) note(`${input.name}: nothing is read from ${listed(skipped, 'and')}.`);
  }

  /** Whatever stops a point, such as a table or a curve that is too short, is told with its row. */
  each(visit: (point: ModelPoint, row: PointRow, index: number) => void): void {
    const { lines, rowAt } = this.records;
    for (let index = 0; index < lines.length; index++) {
      const row = rowAt(lines[index]);
      const point = this.#read(row);
      try {
        visit(point, row, index);
      } catch (error) {
        if (!(error instanceof MissingDataError) || error.message.startsWith(`${this.input.name}:`)) throw error;
        this.input.missing(`${this.describe(row)} goes beyond ${error.message}`);
      }
    }
  }

  describe(row: PointRow): string {
    const label = row.cell('point');
    return `row ${row.rowNumber}${isBlankOrZero(label) ? '' : ` (point ${label})`}`;
  }

  /** A label as the user wrote it; `""` for a blank one. */
  label(row: PointRow, key: PointColumn): Exclude<Cell, null> {
    const cell = row.cell(key);
    if (isError(cell)) this.input.reject(cell, row.place(key), 'a label');
    return cell === null || isBlankOrZero(cell) ? '' : cell;
  }

  /** The first row that it is true of stands for them all. */
  #noteOnce(row: PointRow, text: string): void {
    if (this.#noted.has(text)) return;
    this.#noted.add(text);
    this.input.call.note(`${text}, first in row ${row.rowNumber}.`);
  }

  #read(row: PointRow): ModelPoint {
    const has = this.#has;
    const at = this.#at;
    const { cells } = row;
    const term = this.#steps(row, 'term', 12 * (above0(cells[at.term], OLDEST_AGE) || row.number('term', TERM)));
    const loanRate = has.cover || has.loanRate || this.options.loanrate ? this.#loanRate(row) : undefined;
    const first = this.#firstLife(row);
    const second = has.age2 || has.lives || has.joint ? this.#secondLife(row, first) : undefined;
    const oldest = Math.max(first.age, second?.age ?? 0) + term / this.#perYear;
    if (oldest > OLDEST_AGE + 1)
      this.input.missing(`${this.describe(row)} is covered to age ${oldest}, past any table. Give the Term in years.`);
    const premiumTerm = this.#premiumTerm(row, term, loanRate !== undefined);
    const costs = this.#costs(row);
    const isProjected = this.purpose === 'projection';
    const premium = isProjected ? above0(cells[at.premium]) || row.amount('premium', notNegative) : 0;
    const policies = has.policies ? above0(cells[at.policies]) || row.amount('policies', notNegative) : 1;
    if (isProjected && premium === 0) this.#noteOnce(row, 'a blank or 0 Premium is taken as none');
    if (isProjected && policies === 0) this.#noteOnce(row, 'a blank or 0 under Policies is taken as none');
    if (premiumTerm < term && costs.expense > 0 && costs.paidUpExpense === 0 && !has.paidUpExpense)
      this.#noteOnce(row, 'expenses stop with the premiums, as paidupexpense is 0');
    const elapsed = isProjected && (has.elapsed || has.elapsedMonths) ? this.#elapsed(row, term) : 0;
    const sumInsured = above0(cells[at.sumInsured]) || row.number('sumInsured', positive);
    return { policies, first, second, sumInsured, loanRate, term, premiumTerm, elapsed, premium, costs };
  }

  #steps(row: PointRow, key: PointColumn, months: number): number {
    const whole = Math.round(months);
    const isWhole = Math.abs(months - whole) < TYPED_MONTH && (whole > 0 || months === 0);
    const steps = (whole * this.#perYear) / 12;
    if (isWhole && Number.isInteger(steps)) return steps;
    const remedy = isWhole ? 'Round it, or add period=month.' : 'Round it.';
    return this.input.refuse(
      `${row.place(key)} is ${row.cell(key)}, which is no whole number of steps of a ${this.options.period}. ${remedy}`,
    );
  }

  #elapsed(row: PointRow, term: number): number {
    const key = this.#has.elapsed ? 'elapsed' : 'elapsedMonths';
    const elapsed = this.#steps(row, key, (this.#has.elapsed ? 12 : 1) * row.amount(key, notNegative));
    if (elapsed >= term)
      this.input.refuse(`${row.place(key)} is ${row.cell(key)}, so its cover has ended. Give the Term from issue.`);
    if (elapsed > 0) this.#noteOnce(row, 'Age, Sum insured and Term of policies in force are taken as at issue');
    return elapsed;
  }

  #premiumTerm(row: PointRow, term: number, isDecreasing: boolean): number {
    const years = this.#has.premiumTerm ? row.override('premiumTerm', TERM) : undefined;
    if (years === undefined) {
      if (!isDecreasing || this.options.premiumterm === 'full') return term;
      this.#noteOnce(row, 'premiums on decreasing cover stop early, for want of a Premium term');
      return Math.round(shortenedPremiumTerm(term / this.#perYear) * this.#perYear);
    }
    const steps = this.#steps(row, 'premiumTerm', 12 * years);
    if (steps > term) this.input.refuse(`${row.place('premiumTerm')} is ${years}, longer than the Term. Shorten it.`);
    return steps;
  }

  #loanRate(row: PointRow): number | undefined {
    const { input, options } = this;
    if (!this.#has.cover) input.refuse('there is a loan rate, but no column Cover. Add one, with level or decreasing.');
    const cover = COVERS.meaningOf(row.cells[this.#at.cover]) ?? wordIn(input, row, 'cover', COVERS);
    if (cover !== 'decreasing') return cover === 'linear' ? 0 : undefined;
    const own = this.#has.loanRate && row.override('loanRate', LOAN_RATE);
    if (own !== undefined) {
      if (options.loanrate && options.loanrate !== own) this.#noteOnce(row, 'the column Loan rate overrules loanrate');
      return own;
    }
    if (options.loanrate === undefined) {
      input.missing(
        `${this.describe(row)} has decreasing cover and no Loan rate. Enter one, or add loanrate; for a rate of 0, write the Cover as linear.`,
      );
    }
    if (this.#has.loanRate) this.#noteOnce(row, 'a blank or 0 Loan rate is taken from loanrate');
    return options.loanrate;
  }

  #costs(row: PointRow): Costs {
    if (this.#ownCosts.length === 0) return this.#sharedCosts;
    const costs = { ...this.#sharedCosts };
    for (const key of this.#ownCosts) costs[key] = row.amount(key, COST_BOUNDS[key]);
    return costs;
  }

  #firstLife(row: PointRow): InsuredLife {
    const cell = row.cells[this.#at.age];
    const age = typeof cell === 'number' && AGE.allows(cell) ? cell : row.number('age', AGE);
    if (age === 0 && !this.input.isZeroData(row.place('age'))) this.input.reject(null, row.place('age'), AGE.wanted);
    return this.#life(row, age, 'sex', 'smoker', 'born');
  }

  #secondLife(row: PointRow, first: InsuredLife): InsuredLife | undefined {
    const { input } = this;
    const has = this.#has;
    const age = row.override('age2', AGE);
    const said = has.joint ? wordIn(input, row, 'joint', JOINT) : wordIn(input, row, 'lives', LIVES);
    if (age === undefined && said !== 'joint') return undefined;
    if (said === 'single') input.refuse(`${this.describe(row)} is on one life, and has an Age 2. Clear one of them.`);
    if (age === undefined && has.age2) input.reject(null, row.place('age2'), 'the age of the second life');
    if (age === undefined) this.#noteOnce(row, "the second life has the first's age, for want of Age 2");
    if (this.#classes.byHabit && !has.smoker2)
      this.#noteOnce(row, 'the second life smokes as the first does, for want of Smoker 2');
    const born = has.born2 || has.age2 ? 'born2' : 'born';
    return this.#life(row, age ?? first.age, 'sex2', has.smoker2 ? 'smoker2' : 'smoker', born);
  }

  #life(row: PointRow, age: number, sexKey: PointColumn, habitKey: PointColumn, bornKey: PointColumn): InsuredLife {
    const { input } = this;
    const classes = this.#classes;
    const sex = classes.bySex ? wordIn(input, row, sexKey, SEXES) : 'Male';
    const habit = classes.byHabit ? wordIn(input, row, habitKey, HABITS) : 'Non-smoker';
    const { name, table, tableName, factor } = classes.of[sex][habit];
    if (factor === undefined)
      throw new MissingDataError(`factors: it has none for ${name}, which ${this.describe(row)} needs. Add it.`);
    const born = table.kind === 'aggregate' || table.kind === 'select' ? undefined : row.number(bornKey, CALENDAR_YEAR);
    const own = this.#has.factor ? (row.override('factor', FACTOR) ?? 1) : 1;
    return { table, tableName, age, born, factor: factor * own };
  }
}
