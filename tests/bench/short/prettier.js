// Formats one file.
require('prettier')
  .format(require('./inputs').plain(12), { parser: 'babel', singleQuote: true })
  .then(console.log);
