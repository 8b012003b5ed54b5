// Parses a library's source, and counts the nodes of each type.
var acorn = require('acorn');
var source = require('source');

function count(node, counts) {
  if (node.type) counts[node.type] = (counts[node.type] || 0) + 1;
  for (var key in node) {
    var child = node[key];
    if (child && typeof child === 'object') count(child, counts);
  }
  return counts;
}

module.exports = function () {
  return JSON.stringify(count(acorn.parse(source, { ecmaVersion: 5 }), {}));
};
