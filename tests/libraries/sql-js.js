require('sql.js')().then(({ Database }) => {
  const db = new Database();
  db.run('CREATE TABLE sales (item TEXT, cents INTEGER)');
  const insert = db.prepare('INSERT INTO sales VALUES (?, ?)');
  for (let i = 0; i < 500; i++) insert.run([['tea', 'café', 'cup'][i % 3], i * 7]);
  insert.free();
  const copy = new Database(db.export());
  console.log(
    copy.exec('SELECT item, sum(cents), avg(cents) FROM sales GROUP BY 1 ORDER BY 2')[0].values,
  );
  copy.create_function('shout', (text) => text.toUpperCase());
  console.log(copy.exec('SELECT shout(item) FROM sales LIMIT 2')[0].values);
  try {
    copy.run('SELECT * FROM absent');
  } catch (error) {
    console.log(error.message);
  }
});
