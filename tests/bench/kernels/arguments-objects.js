// Objects, long-lived and fresh, forwarded by apply and read from the arguments object.
const boxes = [];
for (let k = 0; k < 16; k++) boxes.push({ width: k + 1, height: 20 - k });
function area() { var s = 0; for (var k = 0; k < arguments.length; k++) s += arguments[k].width * arguments[k].height; return s; }
function padded() { return area.apply(this, arguments) + arguments.length; }

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total = (total + padded(boxes[i & 15]) + padded(boxes[total & 15], { width: i & 7, height: 2 }, boxes[3])) | 0;
  }
  return total;
}
