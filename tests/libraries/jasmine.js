const options = ['--no-color', '--random=false'];
require('./command-line')('jasmine/bin/jasmine.js', ...options, 'suites/jasmine-suite.js');
