export const optimality = {};
