import { threadJob } from "../jobs/thread-job.ts";
import { project } from "./projection.ts";

export default threadJob(project);
