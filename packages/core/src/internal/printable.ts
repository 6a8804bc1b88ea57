/** Makes `console.log` print what `toString` gives. */
export abstract class Printable {
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
