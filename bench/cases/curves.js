const { call } = require('../../dist/node');

module.exports = [
  {
    name: '10,000 discount factors, a call each, on one 150-point curve',
    yardsticks: 10,
    prepare(run) {
      const curve = Array.from({ length: 150 }, (_, index) => [index + 1, 0.02 + 1e-4 * index + 1e-7 * run]);
      return () => {
        for (let index = 0; index < 10_000; index++) call('ACT.CURVE.DF', curve, 1 + index / 70);
      };
    },
  },
];
