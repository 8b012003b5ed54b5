// Node has no XMLHttpRequest. The expected output is Node's with that of the npm package xhr2 0.2.1
// as the global: node -r ./define-xhr.js jquery.mjs, where that file assigns it.
import { jQueryFactory } from 'jquery/factory';
import { parseHTML } from 'linkedom';
import withServer from './server.js';

await withServer(async (origin) => {
  const { document } = parseHTML('<!doctype html><html><body><ul></ul></body></html>');
  document.implementation ??= { createHTMLDocument: () => parseHTML('<html></html>').document };
  const location = new URL(origin);
  const $ = jQueryFactory({
    document,
    location,
    XMLHttpRequest,
    setTimeout,
    clearTimeout,
    FormData,
  });

  const reply = await $.ajax(`${origin}/echo`, {
    data: { q: 'a b' },
    headers: { 'X-Test': 'yes' },
  });
  console.log(reply);
  const posted = await $.post(`${origin}/echo`, { list: [1, 2] });
  console.log(posted.method, posted.body);
  await $.getJSON(`${origin}/missing`).catch((request, status) =>
    console.log(status, request.status, request.responseJSON),
  );
  await $.ajax(`${origin}/silent`, { timeout: 50 }).catch((_, status) => console.log(status));

  $('<li>').addClass('reply').text(reply.url).appendTo('ul');
  console.log(document.body.innerHTML);
});
