import { type Either, Left, Right } from "@upshot/future-either";
import { Resource } from "@upshot/resource";

/** By SKU, with prices in cents. Of those `onHand`, some are `reserved` for orders that are being paid. */
export type Stock = ReadonlyMap<string, { readonly price: number; onHand: number; reserved: number }>;

export type StockError = { kind: "unknown item" } | { kind: "sold out" };

/** Sets the items aside, and gives their price. They leave the stock only if the block that holds them succeeds. */
export function reserve(stock: Stock, sku: string, quantity: number): Resource<Either<StockError, number>> {
  return Resource(function* (): Generator<Either<StockError, number>, unknown> {
    const item = stock.get(sku);
    if (!item) return yield Left({ kind: "unknown item" });
    if (item.onHand - item.reserved < quantity) return yield Left({ kind: "sold out" });

    item.reserved += quantity;
    try {
      yield Right(item.price * quantity);
      item.onHand -= quantity;
    } finally {
      item.reserved -= quantity;
    }
  });
}
