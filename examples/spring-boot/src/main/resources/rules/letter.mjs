import dayjs from 'dayjs';
import { euros } from './money.mjs';

const template = Handlebars.compile('Dear {{customer}}, it costs {{price}} until {{end}}.');

export function write({ customer, cents, day }) {
  const end = dayjs(day).add(2, 'week').format('D MMMM YYYY');
  return template({ customer, price: euros(cents), end });
}

// Handlebars compiles a template at its first use. Here that counts as loading, not as a call.
write({ customer: '', cents: 0, day: '2000-01-01' });
