export const count = "clashes with the counter";
