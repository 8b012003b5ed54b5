require('./command-line')('mocha/bin/mocha.js', '--no-color', 'suites/mocha-suite.js');
