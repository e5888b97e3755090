/** Works out `compute` once for each shape. Shapes never change, and the laws ask the same of them for every input. */
function once(compute) {
  const results = new WeakMap();
  return (shape) => {
    if (!results.has(shape)) results.set(shape, compute(shape));
    return results.get(shape);
  };
}

module.exports = { once };
