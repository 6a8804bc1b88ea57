import { type Either, Left, Right } from "@upshot/future-either";
import { Resource } from "@upshot/resource";

/** The price is in cents. Of those `onHand`, some are `reserved` for orders that are being paid. */
export interface Item {
  readonly price: number;
  onHand: number;
  reserved: number;
}

/** By SKU. */
export type Stock = ReadonlyMap<string, Item>;

export type StockError = { kind: "unknown item" } | { kind: "sold out" };

export function find(stock: Stock, sku: string, quantity: number): Either<StockError, Item> {
  const item = stock.get(sku);
  if (!item) return Left({ kind: "unknown item" });
  return item.onHand - item.reserved < quantity ? Left({ kind: "sold out" }) : Right(item);
}

/** Sets the items aside. They leave the stock only if the block that holds them ends with a Right. */
export function reserve(item: Item, quantity: number): Resource<undefined> {
  return Resource(function* () {
    item.reserved += quantity;
    try {
      yield;
      item.onHand -= quantity;
    } finally {
      item.reserved -= quantity;
    }
  });
}
