export type Goal = 'min' | 'max';

/** The factor that turns the student's function into the one that is minimised, and back. */
export const signOf = (goal: Goal): number => (goal === 'min' ? 1 : -1);
