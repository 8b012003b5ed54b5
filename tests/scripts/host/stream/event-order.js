const { Readable, Writable, Duplex, Transform, PassThrough, finished } = require('node:stream');

const EVENTS = [
  'pipe',
  'unpipe',
  'pause',
  'resume',
  'drain',
  'end',
  'prefinish',
  'finish',
  'error',
  'close',
];
let log = [];

function traced(name, stream) {
  for (const event of EVENTS)
    stream.on(event, (value) =>
      log.push(`${name}:${event}${event === 'error' ? `(${value.code ?? value.message})` : ''}`),
    );
  return stream;
}

function counter(limit, options) {
  let next = 0;
  return new Readable({
    read() {
      this.push(next < limit ? `${next++};` : null);
    },
    ...options,
  });
}

const slowly = (chunk, _encoding, done) => {
  log.push(`write ${chunk}`);
  queueMicrotask(done);
};

const cases = {
  flowing() {
    traced('r', counter(3)).on('data', (chunk) => log.push(`data ${chunk}`));
  },
  paused() {
    const source = traced('r', counter(4, { encoding: 'utf8', highWaterMark: 4 }));
    source.on('readable', () => {
      for (let text = source.read(3); text !== null; text = source.read(3))
        log.push(`read ${text}`);
    });
  },
  backPressure() {
    const upper = new Transform({
      transform: (chunk, _encoding, done) => done(null, `<${chunk}>`),
      flush: (done) => done(null, '.'),
    });
    traced('r', counter(3))
      .pipe(traced('t', upper))
      .pipe(traced('w', new Writable({ write: slowly, highWaterMark: 1 })));
  },
  corked() {
    const writev = (writes, done) =>
      done(void log.push(`writev ${writes.map((write) => write.chunk)}`));
    const final = (done) => done(void log.push('final'));
    const sink = traced('w', new Writable({ writev, final }));
    sink.cork();
    sink.write('a', () => log.push('a written'));
    sink.write(Uint8Array.of(98));
    sink.end('63', 'hex', () => log.push('ended'));
  },
  writeAfterEnd() {
    traced('w', new Writable({ write: slowly }))
      .end('a')
      .write('b', (error) => log.push(error.code));
  },
  failingWrite() {
    const sink = traced(
      'w',
      new Writable({ write: (_chunk, _encoding, done) => done(new Error('full')) }),
    );
    traced('r', counter(2)).pipe(sink);
  },
  destroyed() {
    const source = traced('r', counter(2));
    finished(source, (error) => log.push(error.code));
    source.destroy();
  },
  constructed() {
    const construct = (done) => queueMicrotask(() => done(void log.push('constructed')));
    traced('w', new Writable({ construct, write: slowly })).end('a');
  },
  halfOpen() {
    const both = traced('d', new Duplex({ allowHalfOpen: false, read() {}, write: slowly }));
    both.resume().push(null);
    log.push(both instanceof Writable, both instanceof Readable);
  },
  unshifted() {
    const through = PassThrough({ objectMode: true });
    through.write({ n: 1 });
    through.unshift({ n: 0 });
    log.push(through.readableLength, through.read().n, through.read().n, through.read());
  },
  unimplemented() {
    traced('r', new Readable()).resume();
  },
};

(async () => {
  for (const [name, run] of Object.entries(cases)) {
    log = [];
    run();
    await new Promise(setImmediate);
    console.log(`${name}: ${log.join(' ')}`);
  }
})();
