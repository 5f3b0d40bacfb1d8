/** A mean with its 95% confidence interval, which one sample does not give. */
export interface Estimate {
  readonly mean: number;
  readonly low: number | null;
  readonly high: number | null;
  readonly samples: number;
}

const CONFIDENCE = 0.95;

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Student's interval for the mean of independent samples. */
export function estimateOf(values: readonly number[]): Estimate {
  const samples = values.length;
  const mean = meanOf(values);
  if (samples < 2) return { mean, low: null, high: null, samples };
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (samples - 1);
  const reach = studentQuantile(samples - 1) * Math.sqrt(variance / samples);
  return { mean, low: mean - reach, high: mean + reach, samples };
}

const quantiles = new Map<number, number>();

/** The t within which, on either side of zero, 95% of Student's distribution lies. */
export function studentQuantile(freedom: number): number {
  let quantile = quantiles.get(freedom);
  if (quantile !== undefined) return quantile;
  let [below, above] = [0, Math.PI / 2];
  while (above - below > 1e-13) {
    const angle = (below + above) / 2;
    if (shareWithin(angle, freedom) < CONFIDENCE) below = angle;
    else above = angle;
  }
  quantile = Math.sqrt(freedom) * Math.tan(above);
  quantiles.set(freedom, quantile);
  return quantile;
}

/** P(|T| < √freedom · tan(angle)), by the finite series for whole degrees of freedom. */
function shareWithin(angle: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  const cosine = Math.cos(angle);
  let sum = 0;
  for (let power = isOdd ? 1 : 0, term = cosine ** power; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cosine ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}
