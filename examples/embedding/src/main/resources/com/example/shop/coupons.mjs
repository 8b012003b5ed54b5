export const percentOf = (coupon) => Number(/^SAVE(\d+)$/.exec(coupon)?.[1] ?? 0);
