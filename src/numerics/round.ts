/** As Excel's ROUND: the value is cut to 15 significant digits, and a half goes away from zero. */
export function roundAsExcel(value: number, decimals: number): number {
  const shifted = Number((Math.abs(value) * 10 ** decimals).toPrecision(15));
  return (Math.sign(value) * Math.round(shifted)) / 10 ** decimals;
}
