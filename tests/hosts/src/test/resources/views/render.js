var views = {
  item: function (text) '<li>' + text + '</li>',
  render: function (template, model, rendering) {
    var values = { url: rendering.url };
    for (var key in model) {
      values[key] = model[key];
      if (model[key] instanceof Java.type('java.lang.Iterable')) {
        values[key] = '';
        for each (var each in model[key]) values[key] += this.item(each);
      }
    }
    for (var key in values) template = template.replaceAll('\\{\\{' + key + '}}', values[key]);
    return template;
  }
};
