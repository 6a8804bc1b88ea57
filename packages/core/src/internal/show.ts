const MAX_DEPTH = 4;
const MAX_ITEMS = 20;

// Not a parameter, because a cycle may pass through a container's own `toString`.
let depth = 0;

function list<T>(items: T[], showItem: (item: T) => string): string {
  return items.slice(0, MAX_ITEMS).map(showItem).join(", ") + (items.length > MAX_ITEMS ? ", …" : "");
}

/** One short line for any value. It never throws. */
export function show(value: unknown): string {
  try {
    depth++;
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return `[function ${value.name}]`;
    if (typeof value !== "object" || !value) return String(value);
    if (depth > MAX_DEPTH) return "…";
    if (Array.isArray(value)) return `[${list(value, show)}]`;
    if (value instanceof Map || value instanceof Set) return `${value.constructor.name}(${list([...value], show)})`;
    const text = value.toString?.();
    if (text && text !== "[object Object]") return `${text}`;
    const fields = list(Object.entries(value), ([key, field]) => `${key}: ${show(field)}`);
    return fields ? `{ ${fields} }` : "{}";
  } catch {
    return "[unprintable]";
  } finally {
    depth--;
  }
}
