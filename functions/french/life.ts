import { TABLE, TECHNICAL, type Wordings } from './common';

const AGES = 'Les âges atteints, entiers ou non';

export const life: Wordings = {
  'LIFE.ANNUITY': {
    summary: 'La valeur actuelle probable d’une rente viagère de 1 par an, sur une ou deux têtes, à chaque âge.',
    args: { table: TABLE, ages: AGES, curve: TECHNICAL },
  },
  'LIFE.ASSURANCE': {
    summary: 'La valeur actuelle probable d’un capital décès de 1, vie entière ou temporaire, à chaque âge.',
    args: { table: TABLE, ages: AGES, curve: TECHNICAL },
  },
  'LIFE.BLEND': {
    summary: 'Le mélange de deux tables, par exemple une table unisexe à partir de celles des hommes et des femmes.',
    args: { table: TABLE, other: 'Une seconde table du même type', weight: 'La part de la première table' },
  },
  'LIFE.CLOSE': {
    summary: 'Une table fermée à l’âge choisi, tronquée ou prolongée jusqu’à cet âge.',
    args: { table: TABLE, age: 'L’âge de fermeture, auquel q vaut 1' },
  },
  'LIFE.COMMUTATION': {
    summary: 'La table de survie et les nombres de commutation sur une tête.',
    args: { table: TABLE, curve: TECHNICAL },
  },
  'LIFE.ENDOWMENT': {
    summary: 'La valeur actuelle probable d’une assurance mixte de 1 ou, avec pure=true, d’un capital différé.',
    args: { table: TABLE, ages: AGES, curve: TECHNICAL, term: 'La durée jusqu’au terme, en années' },
  },
  'LIFE.EXPECTANCY': {
    summary: 'L’espérance de vie résiduelle abrégée, en années entières, ou complète avec complete=true.',
    args: { table: TABLE, ages: AGES },
  },
  'LIFE.EXPERIENCE': {
    summary:
      'Les décès observés rapportés à ceux qu’attend une table, par âge, avec l’intervalle de confiance du ratio.',
    args: { records: 'Les expositions et les décès observés', table: TABLE },
  },
  'LIFE.IMPROVE': {
    summary: 'Une table projetée depuis son année de base selon une échelle d’amélioration ou une tendance.',
    args: {
      table: TABLE,
      scale: 'La baisse annuelle des taux de mortalité',
      base: 'L’année à laquelle se rapportent les taux de la table',
    },
  },
  'LIFE.MAKEHAM': {
    summary:
      'La table de la loi de Makeham, dont la force de mortalité est A + B c^x. Avec A = 0, c’est la loi de Gompertz.',
    args: {
      constant: 'A, la part indépendante de l’âge',
      level: 'B, l’autre part à l’âge 0',
      ageing: 'c, qui multiplie cette part chaque année',
    },
  },
  'LIFE.QX': {
    summary: 'La probabilité de décéder dans l’année, ou sur une autre durée, à chaque âge.',
    args: { table: TABLE, ages: AGES },
  },
  'LIFE.SCALE': {
    summary: 'Une table dont les taux de mortalité sont multipliés par un coefficient, ou majorés d’une surmortalité.',
    args: { table: TABLE, factors: 'Le coefficient qui multiplie chaque taux' },
  },
  'LIFE.SHIFT': {
    summary:
      'Une table lue à d’autres âges : un rajeunissement, les décalages d’âge des TH et TF 00-02, ou ceux de la DAV par génération.',
    args: { table: TABLE, shifts: 'Les années ajoutées à chaque âge avant de lire son taux' },
  },
  'LIFE.SURVIVAL': {
    summary: 'La probabilité d’être en vie dans un certain nombre d’années.',
    args: { table: TABLE, ages: AGES, times: 'Les durées en années à partir d’aujourd’hui' },
  },
  'LIFE.TABLE': {
    summary: 'Les taux de mortalité par âge d’une génération, d’un âge à la sélection ou d’une année civile.',
    args: { table: TABLE },
  },
};
