export const PACKING = {};
