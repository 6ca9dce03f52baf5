export const BLOCKS = {};
