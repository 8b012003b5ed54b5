const RATES = new Map([
  ['DE', 0.19],
  ['FR', 0.2],
]);

export const rateOf = (country) => RATES.get(country) ?? 0;
