import { BASIC, RULES, type Wordings } from './common';

const EXISTING =
  'Les flux de meilleure estimation des contrats existants, avec leurs frais et hors rentes. Les lignes d’un même segment et d’une même année s’additionnent';
const REFERENCE_SCR =
  'Le SCR de l’entreprise de référence en année 0 : sans risque de marché évitable ni absorption par l’impôt';

export const rm: Wordings = {
  'RM.ALLOCATE': {
    summary:
      'Répartit la marge de risque entre les lignes d’activité, selon la contribution de chacune au SCR sur sa durée de vie.',
    args: {
      lines: 'Le SCR de chaque ligne à chaque date, tel que le donne RM.EXACT avec show=euler ou show=standalone',
      curve: BASIC,
      rules: RULES,
    },
  },
  'RM.COMPARE': {
    summary: 'La marge de risque exacte en regard de chaque simplification de l’EIOPA, sur le même portefeuille.',
    args: { flows: EXISTING, curve: BASIC, rules: RULES },
  },
  'RM.DRIVERS': {
    summary:
      'La marge de risque lorsque chaque module ou sous-module s’écoule selon son inducteur, avec une nouvelle agrégation chaque année.',
    args: {
      charges: 'Les capitaux requis de l’entreprise de référence en année 0, par module entier ou par sous-module',
      drivers:
        'L’inducteur de chaque capital : la colonne de son nom, à défaut celle de son module, à défaut Best estimate',
      curve: BASIC,
      rules: RULES,
    },
  },
  'RM.DURATION': {
    summary: 'La marge de risque à partir du SCR actuel et de la duration des engagements nets.',
    args: { scr: REFERENCE_SCR, flows: 'Les flux par année, nets de réassurance', curve: BASIC, rules: RULES },
  },
  'RM.EXACT': {
    summary: 'La marge de risque sans simplification : le SCR de l’entreprise de référence à chaque date future.',
    args: { flows: EXISTING, curve: BASIC, rules: RULES },
  },
  'RM.MARGIN': {
    summary: 'La marge de risque : le coût actualisé de l’immobilisation du SCR jusqu’à l’extinction des engagements.',
    args: {
      scr: 'Le SCR de l’entreprise de référence par année, à partir de l’année 0, la date d’évaluation',
      curve: BASIC,
      rules: RULES,
    },
  },
  'RM.PERCENT': {
    summary:
      'La marge de risque en pourcentage de la meilleure estimation nette, pour un assureur à une seule ligne d’activité.',
    args: {
      provisions: 'La meilleure estimation, nette de réassurance',
      percent: 'Le pourcentage, que l’assureur doit justifier',
      rules: RULES,
    },
  },
  'RM.PROPORTIONAL': {
    summary: 'La marge de risque lorsque tout le SCR s’écoule proportionnellement à la meilleure estimation nette.',
    args: {
      scr: REFERENCE_SCR,
      provisions: 'La meilleure estimation nette de réassurance à chaque date, ou le résultat de CURVE.RUNOFF',
      curve: BASIC,
      rules: RULES,
    },
  },
};
