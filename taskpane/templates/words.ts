import type { Phrase } from '../language';

/** By template: its title, and its summary in French. */
export const TEMPLATE_WORDS: Readonly<Record<string, readonly [title: Phrase, summary: string]>> = {
  closing: [
    ['A first closing', 'Un premier arrêté'],
    'Un petit assureur automobile, du triangle et de la courbe à la provision, la meilleure estimation, le SCR, la marge de risque et la CSM',
  ],
  reserving: [
    ['Reserving', 'Provisionnement'],
    'Un triangle, les choix de l’actuaire, les méthodes côte à côte et la distribution de la provision',
  ],
  nonlife: [
    ['Non-life best estimate', 'Meilleure estimation non-vie'],
    'Un portefeuille non-vie, du triangle des règlements aux meilleures estimations brute, cédée et nette, avec leurs états',
  ],
  'standard-formula': [
    ['Standard formula', 'Formule standard'],
    'Un assureur mixte, des placements et des volumes au SCR, au MCR et à la couverture, sous les règles actuelles et celles de 2027',
  ],
  'risk-margin': [
    ['Risk margin', 'Marge de risque'],
    'Un assureur non-vie avec rentes et réassureurs : la marge de risque exacte face à chaque simplification',
  ],
  expenses: [
    ['Expenses', 'Frais'],
    'De la comptabilité au choc de frais, par les clés et les coûts unitaires, et l’effet de sept modèles de frais sur la couverture',
  ],
  protection: [
    ['Protection', 'Prévoyance'],
    'Des affaires nouvelles en temporaire décès sous IFRS 17, du tarif aux états financiers, avec trois chocs',
  ],
  'ifrs17-close': [
    ['IFRS 17 close', 'Clôture IFRS 17'],
    'Une clôture IFRS 17 de groupes sous chaque modèle, avec ses états, ses annexes et son journal',
  ],
  savings: [
    ['Savings', 'Épargne'],
    'Une compagnie d’épargne en euros et en unités de compte : meilleure estimation, SCR, PPB admissible et comptes annuels',
  ],
  orsa: [
    ['ORSA', 'ORSA'],
    'La compagnie d’épargne le long de cinq trajectoires en monde réel, sous dix leviers, face à ses objectifs',
  ],
};
