import { answer } from "./slow.mjs";

console.log("its importer sees", answer);
