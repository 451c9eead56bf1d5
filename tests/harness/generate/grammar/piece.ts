export type Type = 'string' | 'number' | 'boolean' | 'list';

/**
 * Code that the grammar adds to a component. Its texts are templates:
 *
 * | Mark | Becomes |
 * | --- | --- |
 * | `name$` | The name with a suffix that keeps pieces apart |
 * | `@` | What the piece is given: a string, or for `around` an element |
 * | `«…»` | Its content in TypeScript, and nothing in JavaScript |
 * | `#string`, `#number`, `#boolean`, `#list` | A random expression that an effect may compute |
 * | `#same`, `#again` | One of the state's own type, and the last such one once more |
 * | `#first` | Like `#same`, but render may compute it too |
 * | `#initial`, `#other` | The state's initial value, and a constant that differs from it |
 * | `#type`, `#shown` | The state's type, and the state as a string |
 * | `#trigger`, `#deps` | A dependency, and a list for the effect that it ends |
 * | `#report` | A function that tells the outside |
 */
export interface Piece {
  /** Declarations outside the component, which may end up in another module. */
  top?: string;
  body?: string;
  /** Statements after all hooks, which may leave the render. */
  exit?: string;
  view?: string;
  /** What the parent renders around the component, and the statements that this needs. */
  around?: string;
  parent?: string;
  /** What the parent passes in place of its own props. */
  passes?: Record<string, string>;
  /** The string that the piece hands on. */
  value?: string;
  /** Whole modules by name, and the lines that import them. */
  modules?: Record<string, string>;
  imports?: string;
}
