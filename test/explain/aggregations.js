// Calls whose sheet starts from the charges in their result. The conventions are those of cases.js.
const HOLDINGS = [
  ['Name', 'Kind', 'Value', 'Step', 'Duration', 'Currency'],
  ['Type 1', 'type 1 equity', 1000.5, 2, null, 'EUR'],
  ['Note 2031', 'type 2 equity', 700.5, 3, null, 'USD'],
  ['Assets', 'bond', 2000.5, 3, 6, 'EUR'],
  ['Office', 'property', 900.5, null, null, 'EUR'],
];
const INTEREST = [
  ['Item', 'Gross', 'Net'],
  ['Interest up', 90.5, 20.5],
  ['Interest down', 60.5, 40.5],
];
const PROVISIONS = [
  ['Name', 'Base', 'Mortality', 'Longevity', 'Lapse up', 'Mass lapse', 'Expense'],
  ['Term', 100.5, 130.5, 90.5, 140.5, 160.5, 104.5],
  ['Annuities', 900.5, 880.5, 950.5, 900.5, 900.5, 910.5],
];
const PERILS = [
  ['Peril', 'Country', 'Sum insured', 'Premium'],
  ['windstorm', 'FR', 1000000.5, null],
  ['windstorm', 'BE', 600000.5, null],
  ['windstorm', 'DE', 800000.5, null],
  ['windstorm', 'outside', null, 500.5],
  ['flood', 'DE', 400000.5, null],
  ['flood', 'AT', 300000.5, null],
];
const MAN_MADE = [
  ['Risk', 'Amount'],
  ['Vehicles above limit', 900],
  ['Vessel', 5000.5],
  ['Platform', 3000.5],
  ['Aircraft', 2000.5],
  ['Fire', 4000.5],
  ['Professional liability', 3000.5],
  ['Directors liability', 1000.5],
  ['Non-proportional liability', 500.5],
  ['Credit exposure', 20000.5],
  ['Credit exposure', 10000.5],
  ['Credit premium', 1500.5],
];
const ZONES = [
  ['Zone', 'Property'],
  [4, 150000.5],
  [1, 400000.5],
  [3, 250000.5],
];
const BETWEEN_ZONES = [
  [1, 0.5, 0.25, 0.1],
  [0.5, 1, 0.3, 0.2],
  [0.25, 0.3, 1, 0.6],
  [0.1, 0.2, 0.6, 1],
];
const BENEFITS = [
  ['Country', 'People', 'Death'],
  ['France', 200000, 50.5],
  ['Belgium', 30000, 70.5],
];

export const AGGREGATIONS = [
  ['SCR.EQUITY', [HOLDINGS, 0.02, 2025], ['SCR']],
  ['SCR.CONCENTRATION', [HOLDINGS, 2025], ['SCR']],
  ['SCR.HOLDINGS', [HOLDINGS, 0.02, 2025, 'curve', 0.03], ['SCR']],
  ['SCR.HOLDINGS', [HOLDINGS, 0.02, 2027, 'interest', INTEREST], ['SCR']],
  ['SCR.SCENARIOS', [PROVISIONS, 2025], ['SCR']],
  ['SCR.SCENARIOS', [PROVISIONS, 2025, 'module=health'], ['SCR']],
  ['SCR.NATCAT', [PERILS, 2025], ['SCR']],
  ['SCR.NATCAT', [PERILS, 2027], ['SCR']],
  ['SCR.ZONES', [ZONES, 'earthquake', 'DE', [[2], [1], [0.5], [1.5]], BETWEEN_ZONES, 2025], ['Sum insured']],
  ['SCR.ZONES', [[ZONES[0], ZONES[2]], 'earthquake', 'DE', [[2]], 1, 2025], ['Sum insured']],
  ['SCR.MANMADE', [MAN_MADE, 2025, 'euro=0.001'], ['SCR']],
  ['SCR.MANMADE', [[MAN_MADE[0], MAN_MADE[5]], 2025], ['SCR']],
  ['SCR.ACCIDENT', [BENEFITS, 'mass', 2025], ['SCR']],
];
