// XTemplate compiles and renders a template with a loop, a macro and a command of its own.
const loaded = require('xtemplate');

const XTemplate = loaded.default ?? loaded;
const template = new XTemplate(
  '{{#macro("tag", "text")}}<b>{{text}}</b>{{/macro}}' +
    '{{#each(items)}}{{xindex + 1}}. {{macro("tag", shout(name))}}{{#if(n > 1)}} x{{n}}{{/if}}\n{{/each}}',
  { commands: { shout: (_scope, { params }) => params[0].toUpperCase() } },
);
const items = [
  { name: 'tea & milk', n: 2 },
  { name: '<jam>', n: 1 },
];
console.log(template.render({ items }));
