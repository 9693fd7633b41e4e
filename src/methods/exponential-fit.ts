import { mean, type Observation, sum } from "./lists";

export interface ExponentialFit {
  /** The growth of the logarithm from one point to the next. */
  slope: number;
  /** Of the logarithms. 1 if they are constant. */
  rSquared: number;
  fitted: number[];
}

/** Least squares of ln(value) on 0, 1, 2, ... A gap keeps its place in time. Needs two values, all above 0. */
export function exponentialFit(values: readonly Observation[]): ExponentialFit {
  // Logarithms of ratios to one of the values are exactly 0 for a flat series, where plain ones would leave noise.
  const base = values.find((value) => value !== null) ?? 1;
  const points = values.flatMap((value, x) => (value === null ? [] : [{ x, y: Math.log(value / base) }]));
  const meanX = mean(points.map(({ x }) => x));
  const meanY = mean(points.map(({ y }) => y));
  const xx = sum(points.map(({ x }) => (x - meanX) ** 2));
  const yy = sum(points.map(({ y }) => (y - meanY) ** 2));
  const xy = sum(points.map(({ x, y }) => (x - meanX) * (y - meanY)));
  const slope = xy / xx;
  return {
    slope,
    rSquared: yy === 0 ? 1 : Math.min(1, xy ** 2 / (xx * yy)),
    fitted: values.map((_, x) => base * Math.exp(meanY + slope * (x - meanX))),
  };
}
