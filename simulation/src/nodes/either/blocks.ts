import type { Choices, Chosen, Node } from "../../program/program.js";
import type { Binds, Place } from "../../run/place.js";
import { type Body, bindInTurn, bindWithDefer, bindWithFinally, type Inner, stepsOf } from "../blocks.js";
import { define, type Kind } from "../kind.js";
import { bindWithResources, RESOURCES } from "../resources.js";
import { type AnyFutureEither, refuse } from "./support.js";

/** Whether the block binds a Left of its own after its child. */
const REFUSES = { refuses: [false, false, true] } as const satisfies Choices;

function eitherBlock(outside: Place, body: Body): AnyFutureEither {
  return outside.library.FutureEither.do((context) => stepsOf(outside.with({ context, stopsAtLeft: true }), body));
}

function* bindLeft(place: Place): Binds {
  yield* place.library.Left(refuse(place));
}

function binding(child: Node, { refuses }: Chosen<typeof REFUSES>): Inner {
  return function* (place) {
    yield* place.bind(child);
    if (refuses) yield* bindLeft(place);
  };
}

export const blocks: Kind[] = [
  define("either", "either.do", {
    form: "either",
    arity: 2,
    weight: 3,
    choices: { catches: [false, true] },
    run: (outside, { catches }, ...children) => eitherBlock(outside, (place) => bindInTurn(place, catches, children)),
  }),

  define("either", "either.finally", {
    form: "either",
    arity: 1,
    weight: 3,
    choices: { ms: [0, 0, 1], ...REFUSES, finallyRefuses: [false, false, true] },
    run: (outside, options, child) =>
      eitherBlock(outside, (place) =>
        bindWithFinally(place, options.ms, binding(child, options), options.finallyRefuses ? bindLeft : undefined),
      ),
  }),

  define("either", "either.defer", {
    form: "either",
    arity: 1,
    choices: { ms: [0, 1], count: [1, 2], ...REFUSES },
    run: (outside, options, child) =>
      eitherBlock(outside, (place, context) => bindWithDefer(place, context, options, binding(child, options))),
  }),

  define("either", "either.resource", {
    form: "either",
    arity: 1,
    weight: 4,
    choices: { ...RESOURCES, ...REFUSES },
    run: (outside, options, child) =>
      eitherBlock(outside, (place) => bindWithResources(place, options, binding(child, options))),
  }),
];
