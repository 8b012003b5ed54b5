process.env.NO_COLOR = '1';
require('./command-line')('qunit/bin/qunit.js', 'suites/qunit-suite.js');
