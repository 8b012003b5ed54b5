'use strict';
// The `require` and `module` of code that is in no file. It starts from the working directory.

const folder = require('binding:process').cwd().replace(/\/$/, '');

const { Module, locate, requireOf } = require('./commonjs');

const unit = locate(new Module('[eval]'), `${folder}/[eval]`);

module.exports = { exports: unit.exports, module: unit, require: requireOf(unit) };
