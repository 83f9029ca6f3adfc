import { expose } from "comlink";
import { WORKER_CALCULATIONS } from "../../use-cases/calculations";

expose(WORKER_CALCULATIONS);
