export const HDL = {};
