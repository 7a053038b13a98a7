// Lets a process or a worker thread import TypeScript source.
import { register } from "tsx/esm/api";

register();
