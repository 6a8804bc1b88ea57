import { type Run, repeat, type Workload } from "../workload.js";

type Event =
  | { type: "click"; at: { x: number; button: "left" | "right" } }
  | { type: "key"; key: { code: number; shift: boolean } }
  | { type: "scroll"; by: { y: number } }
  | { type: "resize"; to: { width: number } }
  | { type: "focus"; on: { id: number } }
  | { type: "blur"; on: { id: number } }
  | { type: "drop"; file: { size: number } }
  | { type: "close"; why: { code: number } };

const events: Event[] = [
  { type: "click", at: { x: 1, button: "left" } },
  { type: "key", key: { code: 2, shift: true } },
  { type: "scroll", by: { y: 3 } },
  { type: "resize", to: { width: 4 } },
  { type: "click", at: { x: 5, button: "right" } },
  { type: "focus", on: { id: 6 } },
  { type: "blur", on: { id: 7 } },
  { type: "key", key: { code: 8, shift: false } },
  { type: "drop", file: { size: 9 } },
  { type: "close", why: { code: 10 } },
];

function overEvents(handle: (event: Event) => number): Run {
  return repeat((n) => handle(events[n % events.length] as Event), Number);
}

async function native(): Promise<Run> {
  return overEvents((event) => {
    switch (event.type) {
      case "click":
        return event.at.button === "left" ? event.at.x : -event.at.x;
      case "key":
        return event.key.shift ? event.key.code * 2 : event.key.code;
      case "scroll":
        return event.by.y;
      case "resize":
        return event.to.width;
      case "focus":
        return event.on.id;
      case "blur":
        return -event.on.id;
      case "drop":
        return event.file.size;
      default:
        return event.why.code;
    }
  });
}

export const matchInline: Workload = {
  title: "Inline `match`, 8 tags with nested fields",
  size: 200_000,
  targets: [{ peers: ["ts-pattern"], ratio: 0.25 }],
  candidates: {
    async upshot() {
      const { match } = await import("@upshot/match");
      return overEvents((event) =>
        match(event)
          .case({ type: "click", at: { button: "left" } }, ({ at }) => at.x)
          .case({ type: "click", at: { button: "right" } }, ({ at }) => -at.x)
          .case({ type: "key", key: { shift: true } }, ({ key }) => key.code * 2)
          .case({ type: "key", key: { shift: false } }, ({ key }) => key.code)
          .case({ type: "scroll" }, ({ by }) => by.y)
          .case({ type: "resize" }, ({ to }) => to.width)
          .case({ type: "focus" }, ({ on }) => on.id)
          .case({ type: "blur" }, ({ on }) => -on.id)
          .case({ type: "drop" }, ({ file }) => file.size)
          .case({ type: "close" }, ({ why }) => why.code)
          .exhaustive(),
      );
    },
    async "ts-pattern"() {
      const { match } = await import("ts-pattern");
      return overEvents((event) =>
        match(event)
          .with({ type: "click", at: { button: "left" } }, ({ at }) => at.x)
          .with({ type: "click", at: { button: "right" } }, ({ at }) => -at.x)
          .with({ type: "key", key: { shift: true } }, ({ key }) => key.code * 2)
          .with({ type: "key", key: { shift: false } }, ({ key }) => key.code)
          .with({ type: "scroll" }, ({ by }) => by.y)
          .with({ type: "resize" }, ({ to }) => to.width)
          .with({ type: "focus" }, ({ on }) => on.id)
          .with({ type: "blur" }, ({ on }) => -on.id)
          .with({ type: "drop" }, ({ file }) => file.size)
          .with({ type: "close" }, ({ why }) => why.code)
          .exhaustive(),
      );
    },
    native,
  },
};

export const matchPrebuilt: Workload = {
  title: "The same as a prebuilt `matcher`",
  size: 1_000_000,
  targets: [{ peers: ["effect"], ratio: 0.25 }],
  candidates: {
    async upshot() {
      const { matcher } = await import("@upshot/match");
      return overEvents(
        matcher<Event>()
          .case({ type: "click", at: { button: "left" } }, ({ at }) => at.x)
          .case({ type: "click", at: { button: "right" } }, ({ at }) => -at.x)
          .case({ type: "key", key: { shift: true } }, ({ key }) => key.code * 2)
          .case({ type: "key", key: { shift: false } }, ({ key }) => key.code)
          .case({ type: "scroll" }, ({ by }) => by.y)
          .case({ type: "resize" }, ({ to }) => to.width)
          .case({ type: "focus" }, ({ on }) => on.id)
          .case({ type: "blur" }, ({ on }) => -on.id)
          .case({ type: "drop" }, ({ file }) => file.size)
          .case({ type: "close" }, ({ why }) => why.code)
          .exhaustive(),
      );
    },
    async effect() {
      const { Match } = await import("effect");
      return overEvents(
        Match.type<Event>().pipe(
          Match.when({ type: "click", at: { button: "left" } }, ({ at }) => at.x),
          Match.when({ type: "click", at: { button: "right" } }, ({ at }) => -at.x),
          Match.when({ type: "key", key: { shift: true } }, ({ key }) => key.code * 2),
          Match.when({ type: "key", key: { shift: false } }, ({ key }) => key.code),
          Match.when({ type: "scroll" }, ({ by }) => by.y),
          Match.when({ type: "resize" }, ({ to }) => to.width),
          Match.when({ type: "focus" }, ({ on }) => on.id),
          Match.when({ type: "blur" }, ({ on }) => -on.id),
          Match.when({ type: "drop" }, ({ file }) => file.size),
          Match.when({ type: "close" }, ({ why }) => why.code),
          Match.orElseAbsurd,
        ),
      );
    },
    async arktype() {
      const { match } = await import("arktype");
      return overEvents(
        match
          .in<Event>()
          .case({ type: "'click'", at: { button: "'left'" } }, ({ at }) => at.x)
          .case({ type: "'click'", at: { button: "'right'" } }, ({ at }) => -at.x)
          .case({ type: "'key'", key: { shift: "true" } }, ({ key }) => key.code * 2)
          .case({ type: "'key'", key: { shift: "false" } }, ({ key }) => key.code)
          .case({ type: "'scroll'" }, ({ by }) => by.y)
          .case({ type: "'resize'" }, ({ to }) => to.width)
          .case({ type: "'focus'" }, ({ on }) => on.id)
          .case({ type: "'blur'" }, ({ on }) => -on.id)
          .case({ type: "'drop'" }, ({ file }) => file.size)
          .case({ type: "'close'" }, ({ why }) => why.code)
          .default("assert"),
      );
    },
    native,
  },
};
