import { percentOf } from './coupons.mjs';

export async function quote(coupon, lines) {
  const percent = percentOf(coupon);
  const fees = await Promise.all(lines.map(({ item }) => shipping(item)));
  const goods = lines.reduce((sum, { cents }) => sum + cents, 0);
  await new Promise((done) => setTimeout(done, 1));
  return {
    cents: fees.reduce((sum, fee) => sum + fee, (goods * (100 - percent)) / 100),
    items: lines.map(({ item }) => item).sort((a, b) => a.localeCompare(b)),
  };
}
