console.log("slow starts");
export const answer = await Promise.resolve(42);
console.log("slow ends");
