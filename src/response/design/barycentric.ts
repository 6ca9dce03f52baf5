/** Running products are brought back by this factor before they can overflow or vanish. */
const RESCALE = 2 ** 200;

/** `1 / product(x[k] - x[j])` over every other `j`, for each `k`, up to a common factor. */
export function barycentricWeights(nodes: Float64Array): Float64Array {
  const exponents = new Int32Array(nodes.length);
  const products = nodes.map((node, k) => {
    let product = 1;
    let exponent = 0;
    for (let j = 0; j < nodes.length; j++) {
      if (j !== k) product *= 2 * (node - (nodes[j] ?? 0));
      if (Math.abs(product) > RESCALE) {
        product /= RESCALE;
        exponent++;
      } else if (Math.abs(product) < 1 / RESCALE) {
        product *= RESCALE;
        exponent--;
      }
    }
    exponents[k] = exponent;
    return product;
  });
  const least = exponents.reduce((a, b) => Math.min(a, b));
  return products.map((product, k) => RESCALE ** (least - (exponents[k] ?? 0)) / product);
}

/** The polynomial that takes `values` at `nodes`. */
export function interpolant(
  nodes: Float64Array,
  weights: Float64Array,
  values: Float64Array,
): (x: number) => number {
  return (x) => {
    let above = 0;
    let below = 0;
    for (let k = 0; k < nodes.length; k++) {
      const distance = x - (nodes[k] ?? 0);
      if (distance === 0) return values[k] ?? 0;
      const term = (weights[k] ?? 0) / distance;
      above += term * (values[k] ?? 0);
      below += term;
    }
    return above / below;
  };
}

/**
 * The indices of `count` weighted Leja points among `nodes`: each is as far, by the product of its
 * distances, from those before it as can be. Interpolation through them is well conditioned.
 */
export function lejaPoints(nodes: Float64Array, weights: Float64Array, count: number): number[] {
  const products = Float64Array.from(weights);
  const chosen: number[] = [];
  let best = products.indexOf(products.reduce((a, b) => Math.max(a, b)));
  while (chosen.length < count) {
    chosen.push(best);
    const node = nodes[best] ?? 0;
    const scale = 1 / (products[best] ?? 1);
    let largest = -1;
    for (let k = 0; k < nodes.length; k++) {
      const product = (products[k] ?? 0) * scale * Math.abs((nodes[k] ?? 0) - node);
      products[k] = product;
      if (product > largest) {
        largest = product;
        best = k;
      }
    }
  }
  return chosen.sort((a, b) => a - b);
}
