import { rateOf } from './lib/rates.js';

export const tax = (country, price) => (price * rateOf(country)).toFixed(2);

export function clean(order) {
  if (!order.email.includes('@')) throw new Error(`"${order.email}" is no address`);
  return { id: order.id, email: order.email.trim().toLowerCase() };
}

export const domains = {
  start: () => new Set(),
  add: (seen, email) => seen.add(email.split('@')[1]),
  merge: (a, b) => a.union(b),
  finish: (seen) => [...seen].sort(),
};
