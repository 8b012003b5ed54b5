async function attempt(action) {
  try {
    console.log(await action());
  } catch (error) {
    console.log(error.name, error.message);
  }
}

async function main() {
  const headers = new Headers({ B: ' 1 ', 'Set-Cookie': 'x=1' });
  headers.append('b', '2');
  headers.append('set-cookie', 'y=2');
  headers.set('A', '0');
  console.log([...headers], headers.get('B'), headers.getSetCookie(), headers.has('c'));
  await attempt(() => headers.set('a', 'one\r\ntwo'));
  await attempt(() => headers.append('a\nb', 'c'));

  const request = new Request('http://example.org/a b', {
    method: 'post',
    body: new URLSearchParams({ q: 'é' }),
  });
  console.log(request.method, request.url, request.redirect, request.headers.get('content-type'));
  console.log(
    await request.clone().text(),
    [...(await new Request(request).formData())],
    request.bodyUsed,
  );
  await attempt(() => request.text());
  await attempt(() => new Request('/relative'));
  await attempt(() => new Request('http://example.org', { body: 'x' }));

  const json = Response.json({ a: 1 }, { status: 201 });
  console.log(
    json.ok,
    json.status,
    [...json.headers],
    await json.clone().json(),
    await json.blob(),
  );
  console.log(
    Response.error().type,
    Response.redirect('http://example.org', 307).headers.get('location'),
  );
  console.log(await new Response(new Blob(['streamed']).stream()).clone().text());
  await attempt(() => new Response('', { status: 99 }));
  await attempt(() => Response.error().headers.set('a', 'b'));

  const form = new FormData();
  form.append('quo"te', 'é\nline');
  form.append('file', new Blob(['content'], { type: 'a/b' }), 'name.txt');
  const parsed = await new Response(form).formData();
  console.log(
    [...parsed.keys()],
    parsed.getAll('quo"te'),
    parsed.get('file').name,
    parsed.get('file').type,
    await parsed.get('file').text(),
  );

  const objectUrl = URL.createObjectURL(new Blob(['kept'], { type: 'a/b' }));
  for (const url of [objectUrl, 'data:,a%20b', 'data:text/html;base64,PGI+']) {
    const response = await fetch(url);
    console.log(response.status, response.headers.get('content-type'), await response.text());
  }
  await attempt(() => fetch('data:,', { signal: AbortSignal.abort() }));
  await attempt(() => fetch('unknown:x'));
  URL.revokeObjectURL(objectUrl);
  await attempt(() => fetch(objectUrl));
}
main();
