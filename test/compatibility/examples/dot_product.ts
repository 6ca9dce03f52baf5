import { design, dotProduct } from "tapline";

// a0 * b0 + ... + a7 * b7 in binary32, with a new pair of vectors on every clock.
const product = dotProduct({ length: 8, form: "direct" });

export default design("dot_product", { device: "GX 2800" }, product);
