console.log("a sibling does not wait");
