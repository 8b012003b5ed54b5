exports.priceOf = () => {
  throw new Error('The prices are not loaded');
};
