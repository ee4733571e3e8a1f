/**
 * An obstacle that binds a signature only for as long as other code keeps its own:
 *
 * - `automock`: a bare `mock('./store')`, which would also mock a new export. Waiving `mock` waives it;
 * - `barrel`: a loader that gets a module of nothing but re-exports, and so can replace no export at its source;
 * - `contract`: an override, or a member of an interface of the project's;
 * - `decorator`: a decorator on the class, which may do no more than register it;
 * - `mock`: a test's mock, spy or double;
 * - `never`: a return type of `never`, on which the code after its calls relies.
 */
export type Tie = 'automock' | 'barrel' | 'contract' | 'decorator' | 'mock' | 'never';

/** The ties that a caller has seen to itself, and that are no obstacle. */
export type Waived = ReadonlySet<Tie>;

export const NONE_WAIVED: Waived = new Set();
