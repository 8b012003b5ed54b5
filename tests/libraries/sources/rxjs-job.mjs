export default async function job(rx) {
  const seen = [];
  const scheduler = new rx.VirtualTimeScheduler();
  const replay = new rx.ReplaySubject(2);
  rx.interval(10, scheduler)
    .pipe(
      rx.take(6),
      rx.mergeMap((n) => rx.of(n, -n).pipe(rx.delay(25 - n * 4, scheduler))),
      rx.groupBy((n) => n % 2 === 0),
      rx.mergeMap((group) =>
        group.pipe(
          rx.scan((sum, n) => sum + n * n, 0),
          rx.bufferCount(3),
        ),
      ),
      rx.tap((value) => seen.push([scheduler.frame, value])),
    )
    .subscribe(replay);
  scheduler.flush();
  console.log(JSON.stringify(seen));
  console.log(JSON.stringify(await rx.lastValueFrom(replay.pipe(rx.materialize(), rx.toArray()))));
  console.log(
    await rx.firstValueFrom(rx.EMPTY).catch((error) => `${error.name}: ${error.message}`),
  );
  console.log(
    Object.keys(rx)
      .filter((name) => !/^(default|__esModule|module\.exports)$/.test(name))
      .join(' '),
  );
}
