console.info("info");
console.debug("debug");
console.warn("to standard error");
console.error("to standard error");
console.assert(true, "never shown");

console.group("outer %d", 1);
console.log("two\nlines");
console.groupCollapsed();
console.log({ a: 1 });
console.groupEnd();
console.groupEnd();
console.groupEnd();
console.log("flush left");

console.count();
console.count("named");
console.count();
console.countReset();
console.count();

const { log } = console;
log("detached", String(console));
