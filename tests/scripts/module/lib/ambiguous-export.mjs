import { count } from "./reexports.mjs";
