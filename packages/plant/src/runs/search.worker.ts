import { threadJob } from "../jobs/thread-job.ts";
import { search } from "./search.ts";

export default threadJob(search);
