/** In ms. The first seconds go to starting the threads, and say little of the rest. */
const SETTLING = 3000;

/** From the share that is done and the ms that it took. Nothing, while it is too early to tell. */
export function timeLeft(
  done: number,
  elapsed: number,
  inWords = (time: string): string => `about ${time} left`,
): string {
  if (done < 0.02 || done >= 1 || elapsed < SETTLING) return '';
  const seconds = (elapsed * (1 - done)) / done / 1000;
  return inWords(seconds > 90 ? `${Math.round(seconds / 60)} min` : `${5 * Math.ceil(seconds / 5)} s`);
}
