'use strict';
// The `require` of code that is in no file. It starts from the working directory.

const folder = require('binding:process').cwd().replace(/\/$/, '');

exports.require = require('./commonjs').requireFor(`${folder}/[eval]`);
