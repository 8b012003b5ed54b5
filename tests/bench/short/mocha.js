// Runs a small suite from Mocha's own command line.
require('../../libraries/mocha');
