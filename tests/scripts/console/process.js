console.log(process.argv.length, process.argv[1].endsWith("process.js"), process.exitCode);
process.stdout.write("no line break, ");
process.stdout.write(new Uint8Array([111, 107, 10]));

for (const misuse of [() => process.stdout.write(1), () => queueMicrotask(), () => process.exit("x")]) {
  try {
    misuse();
  } catch (error) {
    console.log(error.name);
  }
}

Promise.resolve().then(() => console.log("first job"));
queueMicrotask(() => {
  console.log("second job");
  try {
    process.exit(0);
  } finally {
    console.log("never reached");
  }
});
console.log("end of script");
