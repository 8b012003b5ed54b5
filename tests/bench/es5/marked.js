// Turns a Markdown document into HTML, mostly by regular expressions.
var marked = require('marked');
var text = require('samples').markdown(12);

module.exports = function () {
  return marked(text);
};
