export const simplex = {};
