import { BASIC, RULES, SPOT, type Wordings } from './common';

const FLOWS = 'Les flux de trésorerie, la période 1 commençant à la date d’évaluation';
const TIMING = 'Le moment où chaque flux est payé dans sa période, ou l’échéance ou la date de chacun';
const TIMES = 'Les durées en années depuis la date d’évaluation';
const QUOTES = 'Les taux de marché aux seules maturités liquides, sans combler les trous';
const UFR = 'Le taux à terme ultime (UFR), à capitalisation annuelle';

export const curve: Wordings = {
  'CURVE.AVERAGE': {
    summary:
      'La moyenne pondérée de plusieurs courbes, telle que la courbe figée d’un groupe souscrit au fil d’une année.',
    args: {
      curves: 'Plusieurs courbes côte à côte',
      weights: 'Le poids de chaque courbe, dans leur ordre : des parts, ou des montants tels que les primes',
    },
  },
  'CURVE.CONVERT': {
    summary:
      'Convertit entre taux zéro-coupon, taux à terme, taux au pair et facteurs d’actualisation, et entre modes de capitalisation.',
    args: {
      rates: 'Les valeurs à convertir',
      from: 'Leur nature. Un taux à terme part de la maturité qui précède la sienne',
      to: 'La nature voulue',
    },
  },
  'CURVE.CONVEXITY': {
    summary: 'La convexité de flux de trésorerie, pour une translation des taux zéro-coupon à capitalisation annuelle.',
    args: { flows: FLOWS, curve: SPOT, timing: TIMING },
  },
  'CURVE.DF': {
    summary: 'Les facteurs d’actualisation à toute échéance, à partir de taux zéro-coupon à capitalisation annuelle.',
    args: { curve: SPOT, times: TIMES },
  },
  'CURVE.DURATION': {
    summary: 'La duration de flux de trésorerie, en années.',
    args: { flows: FLOWS, curve: SPOT, timing: TIMING },
  },
  'CURVE.EXTRAPOLATE': {
    summary:
      'Une courbe sans risque selon la méthode de 2027 : construite de proche en proche jusqu’au premier point de lissage, puis extrapolée vers l’UFR.',
    args: { quotes: QUOTES, ufr: UFR },
  },
  'CURVE.FORWARD': {
    summary: 'Les taux à terme à capitalisation annuelle, à toute date de départ.',
    args: { curve: SPOT, times: 'Le départ de chaque taux à terme, en années depuis la date d’évaluation' },
  },
  'CURVE.PV': {
    summary: 'La valeur actuelle de flux annuels, mensuels ou datés.',
    args: { flows: FLOWS, curve: SPOT, timing: TIMING },
  },
  'CURVE.REBUILD': {
    summary: 'La courbe de l’EIOPA sans arrondi, à toute maturité, à partir des paramètres de Smith-Wilson publiés.',
    args: { parameters: 'Le vecteur Qb d’une courbe, avec son UFR et son alpha' },
  },
  'CURVE.ROLL': {
    summary: 'La courbe vue d’une date future, telle que l’impliquent les taux à terme d’aujourd’hui.',
    args: { curve: SPOT, years: 'Le décalage, en années' },
  },
  'CURVE.RUNOFF': {
    summary: 'Une valeur actuelle année par année jusqu’à son extinction, aux taux à terme de la courbe.',
    args: { flows: FLOWS, curve: SPOT, timing: TIMING },
  },
  'CURVE.SHOCK': {
    summary: 'La courbe sans risque après le choc à la hausse ou à la baisse de la formule standard.',
    args: { curve: BASIC, direction: 'Le sens du choc', rules: RULES },
  },
  'CURVE.SMITHWILSON': {
    summary:
      'Une courbe sans risque ajustée par Smith-Wilson à des taux zéro-coupon ou de swap, comme le fait l’EIOPA jusqu’en 2027.',
    args: { quotes: QUOTES, ufr: UFR },
  },
  'CURVE.SPOT': {
    summary: 'Les taux zéro-coupon à capitalisation annuelle, à toute échéance.',
    args: { curve: SPOT, times: TIMES },
  },
  'CURVE.SPREAD': {
    summary: 'Une courbe dont les taux zéro-coupon sont majorés d’un spread ou d’une prime d’illiquidité.',
    args: { curve: SPOT, spread: 'Le spread, en décimal, unique ou par maturité' },
  },
  'CURVE.YIELD': {
    summary: 'Le taux actuariel auquel des flux de trésorerie valent un prix donné.',
    args: {
      flows: FLOWS,
      price:
        'Leur valeur aujourd’hui : un prix de marché, le résultat de CURVE.PV, ou 0 pour un taux de rendement interne',
      timing: TIMING,
    },
  },
};
