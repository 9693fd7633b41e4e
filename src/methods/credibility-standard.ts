/** The claims needed to be within `tolerance` of the mean with the given probability: 1,082 for 90% and 5%. */
export function fullCredibilityStandard(probability: number, tolerance: number, severityFactor = 1): number {
  return (twoSidedQuantile(probability) / tolerance) ** 2 * severityFactor;
}

/** Beyond nine standard deviations, no double can tell the probability from 1. */
const WIDEST = 9;

/** By bisection, to the last bit. The usual rational approximations are out by enough to move a standard by a claim. */
export function twoSidedQuantile(probability: number): number {
  let [low, high] = [0, WIDEST];
  for (let z = high / 2; low < z && z < high; z = (low + high) / 2) {
    if (probabilityWithin(z) < probability) low = z;
    else high = z;
  }
  return high;
}

/** That a standard normal variable lies between -z and z: twice the density, times z + z³/3 + z⁵/(3·5) + ... */
function probabilityWithin(z: number): number {
  let series = 0;
  for (let term = z, divisor = 3; series + term > series; term *= (z * z) / divisor, divisor += 2) series += term;
  return series * Math.exp((-z * z) / 2) * Math.sqrt(2 / Math.PI);
}
