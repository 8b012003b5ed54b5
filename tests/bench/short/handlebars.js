// Compiles a page and fills it.
const Handlebars = require('handlebars');

Handlebars.registerHelper('money', (cents) => (cents / 100).toFixed(2));
Handlebars.registerPartial('line', '<td>{{name}}</td><td>{{money cents}}</td>');
const page = Handlebars.compile(`<h1>{{title}}</h1>
<table>{{#each products}}
  <tr class="{{#if inStock}}stocked{{else}}gone{{/if}}">{{> line}}{{#each tags}}<i>{{this}}</i>{{/each}}</tr>
{{/each}}</table>`);
console.log(page({ title: 'Fruit & <nuts>', products: require('./inputs').products(200) }));
