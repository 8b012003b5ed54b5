// Turns a Markdown document into HTML, mostly by scanning characters.
var markdown = require('markdown-it')({ typographer: true });
var text = require('samples').markdown(12);

module.exports = function () {
  return markdown.render(text);
};
