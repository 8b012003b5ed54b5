// The extend or __assign of ES5 libraries: each argument's own properties are copied by for-in.
function extend(target) {
  for (var k = 1; k < arguments.length; k++) {
    var source = arguments[k];
    for (var key in source) {
      if (Object.prototype.hasOwnProperty.call(source, key)) target[key] = source[key];
    }
  }
  return target;
}
const defaults = { retries: 3, delay: 10, name: 'job', strict: false };

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    const options = extend({}, defaults, { delay: i & 63, limit: total & 7 });
    total = (total + options.retries + options.delay + options.limit) | 0;
  }
  return total;
}
