export const euros = (cents) => `EUR ${(cents / 100).toFixed(2)}`;
