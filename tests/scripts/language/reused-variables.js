// Minified code keeps values of several types in one variable.
function inTurn(points) {
  let a = 0;
  let total = 0;
  for (let i = 0; i < points.length; i++) {
    a = points[i];
    total += a.x;
    a = total * 0.5;
    total += a;
    a = i > 1;
    if (a) total += 1;
    a = i;
    total += points[a].x;
  }
  return [total, a];
}

function merged(kind) {
  let value;
  if (kind === 0) value = 7;
  else if (kind === 1) value = -0;
  else if (kind === 2) value = true;
  else if (kind === 3) value = 'text';
  else if (kind === 4) value = 2.5;
  return value;
}

function overflowing(count) {
  let sum = 2 ** 31 - 3;
  let best = null;
  for (let i = 0; i < count; i++) {
    sum += 1;
    if (best === null || sum / 2 > best) best = sum / 2;
  }
  return [sum, best];
}

function* suspended() {
  let a = 1;
  yield a;
  a = { a };
  yield a;
  a = a.a + 0.5;
  yield a;
  a = yield a > 1;
  yield a;
}

const seen = new Set();
for (let round = 0; round < 300; round++) {
  const results = [inTurn([{ x: 1 }, { x: 2.5 }, { x: -4 }]), overflowing(round % 5), [...suspended()]];
  seen.add(JSON.stringify(results));
  merged(round % 6);
}
console.log([...seen].join('\n'));
console.log([0, 1, 2, 3, 4, 5].map(merged));
