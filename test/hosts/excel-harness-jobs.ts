// Use cases for the harness page. They are loaded only when a test asks for one.
import { calculateHere } from "../../src/use-cases/calculations";
import { checkExcel } from "../../src/use-cases/check-excel";

export const check = (host, job) => checkExcel(host, calculateHere, job);
