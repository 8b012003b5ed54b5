const failure = (name) => import(`./lib/${name}.mjs`).then(null, (error) => error);

for (const name of ["throws", "after-rejects", "rejects"]) {
  const error = await failure(name);
  console.log(error.message, error === (await failure(name)));
}
console.log(String(await failure("missing-export")));
for (const name of ["ambiguous-export", "malformed"]) console.log((await failure(name)).name);

const { message } = await failure("absent");
console.log(message.replaceAll(import.meta.dirname, "."));
