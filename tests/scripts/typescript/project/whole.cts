import path = require('node:path');
export = twice;
function twice(this: unknown, x: number) { return [x * 2, this, path.sep.length]; }
namespace twice { export const extra = 'extra'; }
