console.log("throws runs once");
throw new RangeError("at once");
