// Strings collected, forwarded behind a prefix, and read.
const names = ['id', 'name', 'address', 'country', 'zip', 'telephone', 'email', 'note'];
function width(...parts) { let w = 0; for (const part of parts) w += part.length + (part.charCodeAt(0) & 3); return w; }
function labelled(...parts) { return width('field', ...parts); }

function run(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    total = (total + labelled(names[i & 7]) + labelled(names[total & 7], ': ', names[(i >> 3) & 7])) | 0;
  }
  return total;
}
