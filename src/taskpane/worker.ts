import { InputError } from "../common/problem";
import { runTask } from "../use-cases/calculations";
import type { Order, Reply } from "./state/worker-engine";

const reply = (message: Reply): void => postMessage(message);

// Any other error is left uncaught, and reaches the page as the worker's error event.
addEventListener("message", ({ data: { name, args } }: MessageEvent<Order>) => {
  try {
    reply({ result: runTask(name, args, (fraction) => reply({ fraction })) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ problems: error.problems });
  }
});
