'use strict';
// https://nodejs.org/api/os.html#osnetworkinterfaces

/** @param {Uint8Array} bytes */
function textOf(bytes) {
  if (bytes.length === 4) return bytes.join('.');
  const view = new DataView(bytes.buffer);
  const groups = Array.from({ length: 8 }, (_, i) => view.getUint16(i * 2).toString(16));
  // The URL parser knows which run of zeros to leave out.
  return new (require('../../web/url').URL)(`http://[${groups.join(':')}]`).hostname.slice(1, -1);
}

function networkInterfaces() {
  /** @type {Record<string, object[]>} */
  const devices = {};
  const all = require('binding:system').addresses();
  all.sort((a, b) => a[1] - b[1] || a[2].length - b[2].length);
  for (const [name, index, bytes, prefix, mac, internal, scoped] of all) {
    const address = textOf(bytes);
    const mask = bytes.map((_, i) => 0xff00 >> Math.min(8, Math.max(0, prefix - i * 8)));
    devices[name] ??= [];
    devices[name].push({
      address,
      netmask: textOf(mask),
      family: bytes.length === 4 ? 'IPv4' : 'IPv6',
      mac,
      internal,
      cidr: `${address}/${prefix}`,
      ...(bytes.length > 4 && { scopeid: scoped ? index : 0 }),
    });
  }
  return devices;
}

module.exports = { networkInterfaces };
