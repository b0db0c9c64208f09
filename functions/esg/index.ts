export { calibrate, equityVolatility, realRates, volatility } from './calibration';
export { scenarios } from './scenarios';
export { martingale, reprice } from './tests';
